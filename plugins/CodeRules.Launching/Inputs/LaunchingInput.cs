using UnitsNet;

namespace CodeRules.Launching;

/// <summary>Which partial factors a launched girder takes.</summary>
public enum LaunchedStructure
{
    /// <summary>Those of EN 1993-2.</summary>
    Bridge,

    /// <summary>Those of EN 1993-1-1, as for a roof that is slid into place.</summary>
    Building,
}

/// <summary>One girder with a nose, pushed in the direction of x. Its position is the x of its front end.</summary>
[Inputs]
public sealed partial record LaunchingInput : ICheckInput<LaunchingResult>
{
    /// <summary>The segments of the girder, from the front to the rear.</summary>
    [Symbol("segments"), Bounds(Min = 1, Max = 200)]
    public required IReadOnlyList<LaunchingSegment> Segments { get; init; }

    /// <summary>The longitudinal stiffeners, each in one segment.</summary>
    [Symbol("stiffeners"), Bounds(Max = 2400)] public IReadOnlyList<LaunchingStiffener>? Stiffeners { get; init; }

    /// <summary>The supports, in any order.</summary>
    [Symbol("supports"), Bounds(Min = 2, Max = 100)]
    public required IReadOnlyList<LaunchingSupport> Supports { get; init; }

    /// <summary>Length of the nose, whose soffit is flush with the girder's.</summary>
    [Symbol("L_nose", Unit = "m", Default = "0 m"), Bounds(Min = 0, Max = 5000)]
    public Length? NoseLength { get; init; }

    /// <summary>Characteristic weight per length of the nose.</summary>
    [Symbol("g_nose", Action = true), NonNegative] public ForcePerLength? NoseWeight { get; init; }

    /// <summary>Second moment of area of the nose, which is of steel.</summary>
    [Symbol("I_nose"), Positive] public AreaMomentOfInertia? NoseSecondMoment { get; init; }

    /// <summary>Resistance of the nose and its joint to bending, buckling included.</summary>
    [Symbol("M_Rd_nose"), Positive] public Torque? NoseMomentResistance { get; init; }

    /// <summary>Resistance of the nose and its joint to shear.</summary>
    [Symbol("V_Rd_nose"), Positive] public Force? NoseShearResistance { get; init; }

    /// <summary>Resistance of the nose to a reaction.</summary>
    [Symbol("F_Rd_nose"), Positive] public Force? NoseReactionResistance { get; init; }

    /// <summary>First position of the girder's front end, where the nose is joined.</summary>
    [Symbol("x_start", Unit = "m"), Bounds(Min = -1e6, Max = 1e6)] public required Length Start { get; init; }

    /// <summary>Last position. It may equal the first.</summary>
    [Symbol("x_end", Unit = "m")] public required Length End { get; init; }

    /// <summary>Factor on the weight of the plates, for transverse stiffeners, bracing and welds.</summary>
    [Symbol("weight_factor", Default = "1"), Positive] public double? WeightFactor { get; init; }

    /// <summary>Unit weight of steel.</summary>
    [Symbol("unit_weight", Unit = "kN/m^3", Default = "78.5 kN/m^3"), Positive]
    public SpecificWeight? UnitWeight { get; init; }

    /// <summary>Effective length for shear lag in sagging (EN 1993-1-5, Figure 3.1).</summary>
    [Symbol("L_e_sagging", Unit = "m"), Positive] public Length? SaggingLength { get; init; }

    /// <summary>Effective length for shear lag in hogging.</summary>
    [Symbol("L_e_hogging", Unit = "m"), Positive] public Length? HoggingLength { get; init; }

    /// <summary>Kind of structure. A bridge takes its partial factors from EN 1993-2.</summary>
    [Symbol("structure", Default = "bridge")] public LaunchedStructure? Structure { get; init; }

    /// <summary>Generation of EN 1993-1-5, for the reactions on the web.</summary>
    [Symbol("edition", Default = "2006")] public Edition? Edition { get; init; }

    /// <summary>Whether to verify a reaction with the shear beside it. Edition 2024 and annex DE always do.</summary>
    [Symbol("force_with_shear", Default = "true")] public bool? ForceWithShear { get; init; }

    /// <summary>Which resistance to a reaction is taken where both values of m_2 hold.</summary>
    [Symbol("m_2_choice", Default = "lower")] public WebTermChoice? WebTermChoice { get; init; }

    /// <summary>
    /// Whether to print the research models of patch loading beside the standard's. They change no verdict.
    /// </summary>
    [Symbol("research_models", Default = "false")] public bool? ResearchModels { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(x.x_end >= x.x_start, "x_end", "must not be less than x_start");
        errors.Unless(x.x_end <= x.x_start + 5000 * m, "x_end", "must not be more than 5000 m beyond x_start");
        if (x.L_nose.SI > 0)
        {
            errors.Require("g_nose", "I_nose");
        }

        if (!errors.Any)
        {
            ValidateIds(x, errors);
            ValidateSupports(x, errors);
            ValidateStiffeners(x, errors);
        }
    }

    private static void ValidateIds(Symbols x, InputErrors errors)
    {
        HashSet<string> taken = ["nose", "overturning"];
        var segments = x.segments.Select((segment, row) => (List: "segments", Row: row, Id: segment.id));
        var supports = x.supports.Select((support, row) => (List: "supports", Row: row, Id: support.id));
        foreach (var (list, row, _) in segments.Concat(supports).Where(one => !taken.Add(one.Id)))
        {
            errors.Add(
                list, row, "id", "must differ from those of all segments and supports, and from nose and overturning");
        }
    }

    private static void ValidateSupports(Symbols x, InputErrors errors)
    {
        var rows = Enumerable.Range(0, x.supports.Count).OrderBy(row => x.supports[row].x.SI).ToList();
        for (var i = 1; i < rows.Count; i++)
        {
            var behind = x.supports[rows[i - 1]];
            var ahead = x.supports[rows[i]];
            var distance = ahead.x.SI - behind.x.SI;
            if (distance < 0.001)
            {
                errors.Add("supports", rows[i], "x", $"is the place of {behind.id} too");
            }
            else if (distance < ((behind.s_s.SI + ahead.s_s.SI) / 2) - Bridge.Same)
            {
                errors.Add("supports", rows[i], "x", $"is so near to {behind.id} that their bearings overlap");
            }
        }
    }

    private static void ValidateStiffeners(Symbols x, InputErrors errors)
    {
        var segments = x.segments.ToDictionary(segment => segment.id);
        foreach (var rows in Enumerable.Range(0, x.stiffeners.Count).GroupBy(row => x.stiffeners[row].segment))
        {
            if (!segments.TryGetValue(rows.Key, out var segment))
            {
                errors.Add("stiffeners", rows.First(), "segment", $"is '{rows.Key}', which is the id of no segment");
            }
            else if (rows.Count() > PlateGirder.MostStiffeners)
            {
                errors.Add(
                    "stiffeners", rows.Last(), "segment", $"has more than {PlateGirder.MostStiffeners} stiffeners");
            }
            else
            {
                WebStiffener.ValidatePlaces(
                    rows.Select(row => (row, x.stiffeners[row].Stiffener)), segment.Plates.h_w, errors);
            }
        }
    }
}
