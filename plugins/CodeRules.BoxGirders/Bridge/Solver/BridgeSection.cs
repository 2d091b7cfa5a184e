namespace CodeRules.BoxGirders;

/// <summary>The section that bends in one stage of loading, in SI units.</summary>
internal sealed record BendingStage(double z_G, double I_y, DistortionBeam Beam)
{
    public static BendingStage Of(Value E, Value z_G, Value I_y) =>
        new(z_G.SI, I_y.SI, new(BeamConstants.OfBending(E.SI * I_y.SI)));

    /// <summary>The stress of a unit sagging moment at the depth z below the deck.</summary>
    public double StressAt(double z) => (z - z_G) / I_y;
}

/// <summary>A section of the bridge with its steel and its permanent loads, in SI units.</summary>
internal sealed record BridgeSection
{
    /// <summary>Bending under traffic.</summary>
    public required BendingStage ShortTerm { get; init; }

    /// <summary>Bending under g_k.</summary>
    public required BendingStage LongTerm { get; init; }

    /// <summary>Bending under g_a.</summary>
    public required BendingStage SteelAlone { get; init; }

    /// <summary>The equations of torsion and distortion.</summary>
    public required DistortionBeam Torsion { get; init; }

    public required bool IsComposite { get; init; }

    public required bool IsCracked { get; init; }

    public required double h { get; init; }

    public required double b_t { get; init; }

    public required double t_w { get; init; }

    public required double eta { get; init; }

    public required double I_D { get; init; }

    public required Pattern omega_D { get; init; }

    /// <summary>The transverse bending stress for gamma = 1.</summary>
    public required double sigma_tr_1 { get; init; }

    public Value f_d { get; init; }

    public double g_k { get; init; }

    public double g_a { get; init; }

    /// <summary>The torque of g_k.</summary>
    public double m_T { get; init; }

    /// <summary>The warping ordinate of the outermost steel at the top.</summary>
    public double TopSteelOrdinate => IsComposite ? omega_D.Top.SI : omega_D.Tip.SI;
}
