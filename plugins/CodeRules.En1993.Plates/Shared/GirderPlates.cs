using UnitsNet;

namespace CodeRules.En1993.Plates;

/// <summary>The web and the flanges of a welded I girder.</summary>
[Inputs(Shared = true)]
public sealed partial record GirderPlates
{
    /// <summary>Clear depth of the web between the flanges.</summary>
    [Symbol("h_w"), Positive] public required Length WebDepth { get; init; }

    /// <summary>Thickness of the web.</summary>
    [Symbol("t_w"), Positive] public required Length WebThickness { get; init; }

    /// <summary>Width of the top flange.</summary>
    [Symbol("b_top"), Positive] public required Length TopWidth { get; init; }

    /// <summary>Thickness of the top flange.</summary>
    [Symbol("t_top"), Positive] public required Length TopThickness { get; init; }

    /// <summary>Width of the bottom flange.</summary>
    [Symbol("b_bottom", Default = "b_top"), Positive] public Length? BottomWidth { get; init; }

    /// <summary>Thickness of the bottom flange.</summary>
    [Symbol("t_bottom", Default = "t_top"), Positive] public Length? BottomThickness { get; init; }

    /// <summary>For rules: the same plates, to hand on to a part.</summary>
    public static GirderPlates Of(Symbols x) => new()
    {
        WebDepth = x.h_w,
        WebThickness = x.t_w,
        TopWidth = x.b_top,
        TopThickness = x.t_top,
        BottomWidth = x.b_bottom,
        BottomThickness = x.t_bottom,
    };

    static partial void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(x.b_top >= x.t_w, "b_top", "must not be less than t_w");
        errors.Unless(x.b_bottom >= x.t_w, "b_bottom", "must not be less than t_w");
    }
}
