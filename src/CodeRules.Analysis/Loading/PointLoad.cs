namespace CodeRules.Analysis;

/// <summary>A force at a distance X from the start of a member.</summary>
internal readonly record struct PointLoad(double X, Local Force)
{
    public PointLoad Times(double factor) => new(X, factor * Force);
}
