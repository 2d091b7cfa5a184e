namespace CodeRules.Analysis;

/// <summary>
/// What strains a member, or what resists that: along its axis, and at each end anticlockwise from its chord.
/// </summary>
internal readonly record struct Basic(double Axial, double Start, double End)
{
    public static Basic operator +(Basic a, Basic b) => new(a.Axial + b.Axial, a.Start + b.Start, a.End + b.End);

    public static Basic operator *(double factor, Basic a) => new(factor * a.Axial, factor * a.Start, factor * a.End);

    public double Dot(Basic other) => Axial * other.Axial + Start * other.Start + End * other.End;
}
