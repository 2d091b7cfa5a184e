using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>Two equal tubes with bolted blank end plates. An RHS has a row of bolts along each face h_1.</summary>
[Inputs]
public sealed partial record HollowFlangeSpliceInput : ICheckInput<HollowFlangeSpliceResult>
{
    /// <summary>The tube from the catalogue. Its first dimension lies along the rows of bolts.</summary>
    [Symbol("brace_1", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>Steel of the tubes and the plates, such as S355.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Size of the bolts, such as M20. It fills d, d_0 and A_s.</summary>
    [Symbol("bolt", Catalogue = Catalogues.Bolt)] public string? Bolt { get; init; }

    /// <summary>Class of the bolts, such as 8.8. It fills f_ub.</summary>
    [Symbol("bolt_class", Catalogue = Catalogues.BoltClass)] public string? BoltClass { get; init; }

    /// <summary>Section of the tubes.</summary>
    [Symbol("shape", Default = "rhs")] public BraceShape? Shape { get; init; }

    /// <summary>Width of an RHS, between the rows of bolts.</summary>
    [Symbol("b_1"), Positive] public Length? Width { get; init; }

    /// <summary>Depth of an RHS, along the rows of bolts.</summary>
    [Symbol("h_1"), Positive] public Length? Depth { get; init; }

    /// <summary>Diameter of a CHS.</summary>
    [Symbol("d_1"), Positive] public Length? Diameter { get; init; }

    /// <summary>Wall thickness of the tube.</summary>
    [Symbol("t_1", Required = true), Positive] public Length? Thickness { get; init; }

    /// <summary>Yield strength of the tube.</summary>
    [Symbol("f_y1", Required = true), Positive] public Pressure? YieldStrength { get; init; }

    /// <summary>Tensile strength of the tube, for its weld.</summary>
    [Symbol("f_u1"), Positive] public Pressure? TensileStrength { get; init; }

    /// <summary>Hot-finished or cold-formed. It sets the corner radii.</summary>
    [Symbol("finish", Default = "cold")] public Finish? Finish { get; init; }

    /// <summary>Whether cold-formed corners are normalised or tested for welding.</summary>
    [Symbol("corners_weldable")] public bool AreCornersWeldable { get; init; }

    /// <summary>Area of the tube. If left out, it follows from the dimensions.</summary>
    [Symbol("A_1"), Positive] public Area? Area { get; init; }

    /// <summary>Throat of the tube's fillet weld. Leave it out for a full-penetration butt weld.</summary>
    [Symbol("a_w1"), Positive] public Length? WeldThroat { get; init; }

    /// <summary>Correlation factor of the weld (Table 4.1). If left out, it follows from the strengths.</summary>
    [Symbol("beta_w"), Positive] public double? CorrelationFactor { get; init; }

    /// <summary>Thickness of each plate.</summary>
    [Symbol("t_p"), Positive] public required Length PlateThickness { get; init; }

    /// <summary>Yield strength of the plates.</summary>
    [Symbol("f_yp", Required = true), Positive] public Pressure? PlateYieldStrength { get; init; }

    /// <summary>Tensile strength of the plates.</summary>
    [Symbol("f_up", Required = true), Positive] public Pressure? PlateTensileStrength { get; init; }

    /// <summary>Diameter of a bolt.</summary>
    [Symbol("d", Required = true), Positive] public Length? BoltDiameter { get; init; }

    /// <summary>Diameter of a hole. If left out, the normal one.</summary>
    [Symbol("d_0"), Positive] public Length? HoleDiameter { get; init; }

    /// <summary>Tensile stress area of a bolt. If left out, that of the metric size d.</summary>
    [Symbol("A_s", Required = true), Positive] public Area? StressArea { get; init; }

    /// <summary>Ultimate strength of the bolts.</summary>
    [Symbol("f_ub", Required = true), Positive] public Pressure? BoltStrength { get; init; }

    /// <summary>Number of all the bolts. It is even for an RHS.</summary>
    [Symbol("n_b"), Bounds(Min = 2, Max = 400)] public required int BoltCount { get; init; }

    /// <summary>Distance from the centre of a bolt to the face of the tube.</summary>
    [Symbol("e_1"), Positive] public required Length DistanceToTube { get; init; }

    /// <summary>Distance from the centre of a bolt to the edge of the plate.</summary>
    [Symbol("e_2"), Positive] public required Length EdgeDistance { get; init; }

    /// <summary>Pitch of the bolts along an RHS. The plate is n_b p/2 long.</summary>
    [Symbol("p"), Positive] public Length? Pitch { get; init; }

    /// <summary>Design force in the tubes, positive in tension.</summary>
    [Symbol("N_Ed")] public Force? Force { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        var section = inputs.FillSection("brace_1", "b_1=b, h_1=h, d_1=d, t_1=t, finish, shape", JointCatalogue.Hollow);
        if (section is not null && section["shape"].Word != inputs.Text("shape"))
        {
            inputs.Refuse("brace_1", $"{section.Name} does not suit the given shape", "b_1", "h_1", "d_1");
        }

        JointCatalogue.FillBraceProperties(inputs, 1, ("A_1", "A"));
        inputs.FillGrade("grade", "f_y1=f_y, f_u1=f_u", "t_1");
        inputs.FillGrade("grade", "f_yp=f_y, f_up=f_u", "t_p");
        inputs.FillBolt("bolt", "d, d_0, A_s");
        inputs.FillBoltClass("bolt_class", "f_ub");
        if (inputs.Number("A_s") is null && inputs.Number("d") is { } d
            && Bolts.FindSize("M" + Numbers.Format(d.In(mm).Number, 9), out _) is { } size)
        {
            inputs.Set("A_s", size["A_s"], size.ToString());
        }
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        TubeErrors.Validate(x.shape.Value, (x.b_1, x.h_1, x.d_1, x.t_1), "shape", "1", errors);
        BraceErrors.ValidateWeld(x.a_w1, x.f_u1, 1, errors);
        errors.Unless((x.f_u1 ?? x.f_y1) >= x.f_y1, "f_u1", "must not be less than f_y1");
        errors.Unless(x.f_up >= x.f_yp, "f_up", "must not be less than f_yp");
        errors.Unless(x.A_s <= Pi * Square(x.d) / 4, "A_s", "must not exceed the area of the shank, of diameter d");
        var d_0 = x.d_0 ?? BoltLayout.NormalHole(default, x.d);
        errors.Unless(d_0 >= x.d, "d_0", "must not be less than d");
        errors.Unless(x.e_1 > d_0 / 2, "e_1", "must exceed half of the hole's diameter");
        errors.Unless(x.e_2 > d_0 / 2, "e_2", "must exceed half of the hole's diameter");
        if (x.shape.Value == BraceShape.Rhs)
        {
            errors.Unless(Floor(x.n_b / 2).Is(x.n_b / 2), "n_b", "must be even: an RHS has two equal rows of bolts");
            errors.Require("p");
            errors.Unless(x.p.OrZero() > d_0, "p", "must exceed the hole's diameter");
        }
        else if (x.d_1 is { } d_1)
        {
            errors.Unless(FlangeModels.PitchOnCircle(x, d_1) > d_0, "n_b", "is so great that the holes run together");
        }
    }
}

/// <summary>The resistances of a bolted flange splice.</summary>
[JsonQuantities]
public sealed record HollowFlangeSpliceResult
{
    /// <summary>Design resistance N_Rd to tension.</summary>
    public required Force Resistance { get; init; }

    /// <summary>What gives it: <c>plate</c>, <c>prying</c>, <c>bolts</c> or <c>tube</c>.</summary>
    public required string Mode { get; init; }

    /// <summary>Least throat a_w1_req of a fillet weld; null without the tube's tensile strength.</summary>
    public Length? RequiredThroat { get; init; }
}
