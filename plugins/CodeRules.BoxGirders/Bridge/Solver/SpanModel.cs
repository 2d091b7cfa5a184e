namespace CodeRules.BoxGirders;

/// <summary>One span of the solved bridge: its influence lines, and the bridge under its permanent loads.</summary>
internal sealed record SpanModel(SpanMesh Mesh, Combination Loads)
{
    public required SpanInfluence Bending { get; init; }

    public required SpanInfluence Torsion { get; init; }

    /// <summary>Bending under g_k.</summary>
    public required PermanentLoad LongTerm { get; init; }

    /// <summary>Bending under g_a.</summary>
    public required PermanentLoad SteelAlone { get; init; }

    /// <summary>Torsion and distortion under g_k.</summary>
    public required PermanentLoad Twisted { get; init; }

    public required bool StartsAtPier { get; init; }

    public required bool EndsAtPier { get; init; }

    public static SpanModel[] Solve(Girder girder, SpanMesh[] meshes, Combination loads)
    {
        var eta = girder.Section.eta;
        var bending = SpanInfluence.OfBridge(meshes, at => at.ShortTerm.Beam, onV: 1, onT: 0, K_frame: 0);
        var torsion = SpanInfluence.OfBridge(meshes, at => at.Torsion, onV: eta, onT: 1, girder.K_frame);
        var longTerm = PermanentLoad.Solve(meshes, at => new(at.LongTerm.Beam, at.g_k), K_frame: 0);
        var steelAlone = PermanentLoad.Solve(meshes, at => new(at.SteelAlone.Beam, at.g_a), K_frame: 0);
        var twisted = PermanentLoad.Solve(meshes, at => new(at.Torsion, eta * at.m_T, at.m_T), girder.K_frame);
        return
        [
            .. meshes.Select((mesh, i) => new SpanModel(mesh, loads)
            {
                Bending = bending[i],
                Torsion = torsion[i],
                LongTerm = longTerm,
                SteelAlone = steelAlone,
                Twisted = twisted,
                StartsAtPier = i > 0,
                EndsAtPier = i < meshes.Length - 1,
            }),
        ];
    }
}
