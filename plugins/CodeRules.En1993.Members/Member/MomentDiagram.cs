using UnitsNet;

namespace CodeRules.En1993.Members;

/// <summary>The load between the ends of a member.</summary>
public enum SpanLoad
{
    /// <summary>Spread evenly.</summary>
    Uniform,

    /// <summary>A force at mid-length.</summary>
    Point,
}

/// <summary>The design moments about the major axis: a diagram, or only the greatest.</summary>
[Inputs]
public sealed partial record MajorMoments
{
    /// <summary>
    /// Moment about y at the first end, signed as in a moment diagram. Equal signs mean single curvature. 0 if left
    /// out.
    /// </summary>
    [Symbol("M_y_1", Action = true)] public Torque? Start { get; init; }

    /// <summary>Moment about y at the second end. 0 if left out.</summary>
    [Symbol("M_y_2", Action = true)] public Torque? End { get; init; }

    /// <summary>Moment about y at mid-length. If left out, the diagram is straight.</summary>
    [Symbol("M_y_s", Action = true)] public Torque? Middle { get; init; }

    /// <summary>Load that causes M_y_s.</summary>
    [Symbol("load_y", Default = "uniform")] public SpanLoad? Load { get; init; }

    /// <summary>
    /// Greatest moment about y, instead of a diagram. For a tee or mono-i, positive compresses the top.
    /// </summary>
    [Symbol("M_y_Ed")] public Torque? Greatest { get; init; }

    internal static GivenMoments Given(Symbols x) => new(x.M_y_1, x.M_y_2, x.M_y_s, x.load_y, x.M_y_Ed);
}

/// <summary>
/// The design moments about the minor axis, between the lateral restraints: a diagram, or only the greatest.
/// </summary>
[Inputs]
public sealed partial record MinorMoments
{
    /// <summary>Moment about z at the first end, signed as in a moment diagram. 0 if left out.</summary>
    [Symbol("M_z_1", Action = true)] public Torque? Start { get; init; }

    /// <summary>Moment about z at the second end. 0 if left out.</summary>
    [Symbol("M_z_2", Action = true)] public Torque? End { get; init; }

    /// <summary>Moment about z at mid-length. If left out, the diagram is straight.</summary>
    [Symbol("M_z_s", Action = true)] public Torque? Middle { get; init; }

    /// <summary>Load that causes M_z_s.</summary>
    [Symbol("load_z", Default = "uniform")] public SpanLoad? Load { get; init; }

    /// <summary>Greatest moment about z, instead of a diagram.</summary>
    [Symbol("M_z_Ed")] public Torque? Greatest { get; init; }

    internal static GivenMoments Given(Symbols x) => new(x.M_z_1, x.M_z_2, x.M_z_s, x.load_z, x.M_z_Ed);
}
