using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>A FUSEIS beam splice whose plates are fixed with preloaded bolts.</summary>
[Inputs]
public sealed partial record FuseisBoltedSpliceInput : ICheckInput<FuseisBoltedSpliceResult>
{
    /// <summary>The plates, the bars and the actions.</summary>
    public required FuseisSplice Splice { get; init; }

    /// <summary>Hole diameter less bolt diameter.</summary>
    [Symbol("Delta", Default = "2 mm"), NonNegative] public Length? HoleClearance { get; init; }

    /// <summary>Number of flange-plate bolts on one side of the cut.</summary>
    [Symbol("n_b", Group = "bolts"), Positive] public int? Bolts { get; init; }

    /// <summary>Bolt size, such as M22. It fills A_bolt.</summary>
    [Symbol("bolt", Catalogue = "bolt", Needs = "n_b")] public string? Bolt { get; init; }

    /// <summary>Bolt class, such as 10.9. It fills f_yb and f_ub.</summary>
    [Symbol("bolt_class", Catalogue = "bolt_class", Needs = "n_b")] public string? BoltClass { get; init; }

    /// <summary>Stress area of one bolt.</summary>
    [Symbol("A_bolt", Group = "bolts"), Positive] public Area? BoltStressArea { get; init; }

    /// <summary>Yield strength of the bolts.</summary>
    [Symbol("f_yb", Group = "bolts"), Positive] public Pressure? BoltYieldStrength { get; init; }

    /// <summary>Tensile strength of the bolts.</summary>
    [Symbol("f_ub", Group = "bolts"), Positive] public Pressure? BoltTensileStrength { get; init; }

    /// <summary>Number of shear planes of a bolt.</summary>
    [Symbol("n_s", Default = "1"), Positive] public int? ShearPlanes { get; init; }

    /// <summary>Slip factor.</summary>
    [Symbol("mu", Group = "slip", Needs = "n_b"), Positive, Usual(Max = 0.9)] public double? SlipFactor { get; init; }

    /// <summary>Moment at the splice in the serviceability limit state.</summary>
    [Symbol("M_Ed_ser", Group = "slip"), NonNegative] public Torque? ServiceMoment { get; init; }

    /// <summary>Net area of the flange plate at the holes. With widened ends it may exceed b_f t_f.</summary>
    [Symbol("A_net"), Positive] public Area? NetArea { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        inputs.FillBolt("bolt", "A_bolt=A_s");
        inputs.FillBoltClass("bolt_class", "f_yb, f_ub");
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x is { f_yb: { } f_yb, f_ub: { } f_ub })
        {
            errors.Unless(f_yb <= f_ub, "f_yb", "must not exceed f_ub");
        }
    }
}
