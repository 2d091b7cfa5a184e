using UnitsNet;

namespace CodeRules.En1993.Plates;

/// <summary>The section of a longitudinal stiffener.</summary>
public enum StiffenerShape
{
    /// <summary>One plate.</summary>
    Flat,

    /// <summary>A stem with a flange at its outer edge.</summary>
    Tee,

    /// <summary>A closed trough: two legs and a face.</summary>
    Trapezoid,
}

/// <summary>A continuous longitudinal stiffener on one face of a web.</summary>
[Inputs(Shared = true)]
public sealed partial record WebStiffener
{
    /// <summary>Height of its centre line above the web's lower edge.</summary>
    [Symbol("z"), Positive] public required Length Position { get; init; }

    /// <summary>Its section.</summary>
    [Symbol("shape", Default = "flat")] public StiffenerShape? Shape { get; init; }

    /// <summary>Outstand from the web's face. A tee: overall. A trapezoid: to the centre of its face.</summary>
    [Symbol("h"), Positive] public required Length Outstand { get; init; }

    /// <summary>Thickness of the flat, the stem or the wall.</summary>
    [Symbol("t"), Positive] public required Length Thickness { get; init; }

    /// <summary>Width of a tee's flange, or of a trapezoid's face between centre lines.</summary>
    [Symbol("b"), Positive] public Length? Width { get; init; }

    /// <summary>Thickness of a tee's flange.</summary>
    [Symbol("t_f"), Positive] public Length? FlangeThickness { get; init; }

    /// <summary>Width of a trapezoid on the web, between centre lines.</summary>
    [Symbol("b_root"), Positive] public Length? RootWidth { get; init; }

    /// <summary>For rules: the same stiffener, to hand on to a part.</summary>
    public static WebStiffener Of(Symbols x) => new()
    {
        Position = x.z,
        Shape = x.shape.Value,
        Outstand = x.h,
        Thickness = x.t,
        Width = x.b,
        FlangeThickness = x.t_f,
        RootWidth = x.b_root,
    };

    /// <summary>For contracts: refuses the stiffeners of one web that touch a flange or each other.</summary>
    /// <param name="stiffeners">Each with its row in the list <c>stiffeners</c>.</param>
    /// <param name="h_w">The depth of the web.</param>
    /// <param name="errors">Takes the errors.</param>
    public static void ValidatePlaces(
        IEnumerable<(int Row, Symbols Stiffener)> stiffeners, Value h_w, InputErrors errors)
    {
        var edge = 0 * mm;
        foreach (var (row, x) in stiffeners.OrderBy(one => one.Stiffener.z.SI))
        {
            var foot = x.shape.Value == StiffenerShape.Trapezoid ? x.b_root.OrZero(mm) : x.t;
            if ((x.z <= edge + foot / 2 | x.z + foot / 2 >= h_w).Unlogged)
            {
                errors.Add(
                    "stiffeners", row, "z", "leaves no web between this stiffener and a flange or the one below");
            }

            edge = x.z + foot / 2;
        }
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        switch (x.shape.Value)
        {
            case StiffenerShape.Tee:
                errors.Require("b", "t_f");
                errors.Unless(x.h > x.t_f.OrZero(), "h", "must be greater than t_f");
                errors.Unless(x.b.OrZero() > x.t, "b", "must be greater than t");
                break;
            case StiffenerShape.Trapezoid:
                errors.Require("b", "b_root");
                errors.Unless(x.b.OrZero() <= x.b_root.OrZero(), "b_root", "must not be less than b");
                break;
            case StiffenerShape.Flat when !errors.IsGiven("shape") && (x.b ?? x.t_f ?? x.b_root) is not null:
                errors.Add("shape", "is missing: b, t_f and b_root belong to a tee or a trapezoid");
                break;
        }
    }
}

/// <summary>A row of a girder's longitudinal stiffeners.</summary>
[Inputs(Shared = true)]
public sealed partial record GirderStiffener
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public string? Id { get; init; }

    /// <summary>Its place and its plates.</summary>
    public required WebStiffener Stiffener { get; init; }
}
