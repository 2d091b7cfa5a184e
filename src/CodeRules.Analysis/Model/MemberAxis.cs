namespace CodeRules.Analysis;

/// <summary>The line from a member's start to its end: its local x. Local z is 90 degrees anticlockwise.</summary>
/// <param name="Length">In m.</param>
/// <param name="Cos">The cosine of its angle from global x, anticlockwise.</param>
/// <param name="Sin">The sine of that angle.</param>
public readonly record struct MemberAxis(double Length, double Cos, double Sin)
{
    internal static MemberAxis Between(Node start, Node end)
    {
        var dx = end.X - start.X;
        var dz = end.Z - start.Z;
        var length = Math.Sqrt(dx * dx + dz * dz);
        return new(length, dx / length, dz / length);
    }

    /// <summary>The part of a global vector along local x.</summary>
    internal double Along(double x, double z) => Cos * x + Sin * z;

    /// <summary>The part of a global vector along local z.</summary>
    internal double Across(double x, double z) => Cos * z - Sin * x;
}
