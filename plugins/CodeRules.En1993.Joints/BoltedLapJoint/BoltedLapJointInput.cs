using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>
/// Flat plates joined by a rectangular group of bearing-type bolts, under a concentric force.
/// All plies are taken to have the same steel, width and distances: give the worst.
/// </summary>
[Inputs]
public sealed partial record BoltedLapJointInput : ICheckInput<BoltedLapJointResult>
{
    /// <summary>Size of the bolts, such as M20. It fills d, d_0 and A_s.</summary>
    [Symbol("bolt", Catalogue = Catalogues.Bolt)] public string? Bolt { get; init; }

    /// <summary>Class of the bolts, such as 8.8. It fills f_ub and alpha_v.</summary>
    [Symbol("bolt_class", Catalogue = Catalogues.BoltClass)] public string? BoltClass { get; init; }

    /// <summary>Steel of the plies, such as S355. It fills f_y and f_u.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Diameter of a bolt.</summary>
    [Symbol("d", Required = true), Positive] public Length? BoltDiameter { get; init; }

    /// <summary>Diameter of a hole. If left out, the normal one.</summary>
    [Symbol("d_0"), Positive] public Length? HoleDiameter { get; init; }

    /// <summary>Tensile stress area of a bolt. If left out, that of the metric size d.</summary>
    [Symbol("A_s"), Positive] public Area? StressArea { get; init; }

    /// <summary>Ultimate strength of the bolts.</summary>
    [Symbol("f_ub", Required = true), Positive] public Pressure? BoltStrength { get; init; }

    /// <summary>Shear factor of the thread. 0.6 for classes 4.6, 5.6 and 8.8, else 0.5.</summary>
    [Symbol("alpha_v", Default = "0.5")] public double? ShearFactor { get; init; }

    /// <summary>Whether a shear plane passes through the thread.</summary>
    [Symbol("threads_in_shear_plane", Default = "true")] public bool? ThreadsInShearPlane { get; init; }

    /// <summary>Whether the thread is cut, and not to EN 1090.</summary>
    [Symbol("cut_threads")] public bool CutThreads { get; init; }

    /// <summary>Number of shear planes. 1 for a single lap, 2 for a plate between two covers.</summary>
    [Symbol("n_s", Default = "1"), Bounds(Min = 1, Max = 2)] public int? ShearPlanes { get; init; }

    /// <summary>Thickness of the plate.</summary>
    [Symbol("t"), Positive] public required Length PlateThickness { get; init; }

    /// <summary>Thickness of the other plate, or of each cover.</summary>
    [Symbol("t_2", Default = "t"), Positive] public Length? CoverThickness { get; init; }

    /// <summary>Yield strength of the plies.</summary>
    [Symbol("f_y", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Ultimate strength of the plies.</summary>
    [Symbol("f_u", Required = true), Positive] public Pressure? UltimateStrength { get; init; }

    /// <summary>Number of bolts along the force, on one side of the joint.</summary>
    [Symbol("n_1", Default = "1"), Bounds(Min = 1)] public int? BoltsAlong { get; init; }

    /// <summary>Number of bolts across the force.</summary>
    [Symbol("n_2", Default = "1"), Bounds(Min = 1)] public int? BoltsAcross { get; init; }

    /// <summary>End distance, from the centre of a hole along the force.</summary>
    [Symbol("e_1"), Positive] public required Length EndDistance { get; init; }

    /// <summary>Edge distance, from the centre of a hole across the force.</summary>
    [Symbol("e_2"), Positive] public required Length EdgeDistance { get; init; }

    /// <summary>Pitch along the force. Needed if n_1 is above 1.</summary>
    [Symbol("p_1"), NonNegative] public Length? PitchAlong { get; init; }

    /// <summary>Pitch across the force. Needed if n_2 is above 1.</summary>
    [Symbol("p_2"), NonNegative] public Length? PitchAcross { get; init; }

    /// <summary>Thickness of the packing. With packing on both sides of the plate, the thicker.</summary>
    [Symbol("t_p", Default = "0 mm"), NonNegative] public Length? PackingThickness { get; init; }

    /// <summary>Whether the joint is open to weather or corrosion.</summary>
    [Symbol("exposed")] public bool Exposed { get; init; }

    /// <summary>Design force, positive in tension.</summary>
    [Symbol("F_Ed", Default = "0 kN")] public Force? Force { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        inputs.FillBolt("bolt", "d, d_0, A_s");
        inputs.FillBoltClass("bolt_class", "f_ub, alpha_v");
        inputs.FillGrade("grade", "f_y, f_u", "t, t_2");
        if (inputs.Number("A_s") is null && inputs.Number("d") is { } d && Bolts.FindSize("M" + Numbers.Format(d.In(mm).Number, 9), out _) is { } size)
        {
            inputs.Set("A_s", size["A_s"], size.ToString());
        }
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(x.alpha_v.Is(0.5) | x.alpha_v.Is(0.6), "alpha_v", "must be 0.5 or 0.6");
        errors.Unless(x.f_u >= x.f_y, "f_u", "must not be less than f_y");
        if (x.A_s is { } A_s)
        {
            errors.Unless(A_s <= Pi * Square(x.d) / 4, "A_s", "must not exceed the area of the shank, of diameter d");
        }
        else if (x.d.SI > 0)
        {
            errors.Unless(!x.threads_in_shear_plane, "A_s", "is missing: d is no metric size from M12 to M36, and the thread is in the shear plane");
        }

        var d_0 = x.d_0 ?? BoltLayout.NormalHole(default, x.d);
        errors.Unless(d_0 >= x.d, "d_0", "must not be less than d");
        errors.Unless(x.e_1 > d_0 / 2, "e_1", "must exceed d_0/2, or the hole cuts the end");
        errors.Unless(x.e_2 > d_0 / 2, "e_2", "must exceed d_0/2, or the hole cuts the edge");
        Pitch("p_1", x.p_1, x.n_1, "is missing: it is needed if n_1 is above 1");
        Pitch("p_2", x.p_2, x.n_2, "is missing: it is needed if n_2 is above 1");

        void Pitch(string name, Value? pitch, Value count, string missing) =>
            errors.Unless(count <= 1 | (pitch ?? 0) > d_0, name, pitch is null ? missing : "must exceed d_0, or the holes run together");
    }
}

/// <summary>The resistances of a bolted lap joint. Those of the plies are null if the holes are too near the edges or each other to bear at all.</summary>
[JsonQuantities]
public sealed record BoltedLapJointResult
{
    /// <summary>Design resistance F_Rd: the least of those that apply, to tension if there is no force.</summary>
    public Force? Resistance { get; init; }

    /// <summary>Shear resistance of one bolt in one plane, F_v_Rd.</summary>
    public required Force BoltShearResistance { get; init; }

    /// <summary>Resistance of the bolt group in shear and bearing, F_group_Rd.</summary>
    public Force? GroupResistance { get; init; }

    /// <summary>Resistance of the gross section, N_pl_Rd.</summary>
    public Force? GrossSectionResistance { get; init; }

    /// <summary>Resistance of the net section, N_u_Rd.</summary>
    public Force? NetSectionResistance { get; init; }

    /// <summary>Resistance to block tearing, V_eff_1_Rd. Null for one line of bolts.</summary>
    public Force? BlockTearingResistance { get; init; }

    /// <summary>Resistance of the outer plies to buckling between the bolts, N_b_Rd. Null in tension or for a short pitch.</summary>
    public Force? BucklingResistance { get; init; }
}
