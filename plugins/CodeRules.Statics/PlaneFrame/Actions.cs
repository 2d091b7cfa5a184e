namespace CodeRules.Statics;

/// <summary>The terms of the sums of forces, and of moments about the origin.</summary>
internal sealed class Actions
{
    private readonly List<Value> _clockwise = [];

    public List<Value> X { get; } = [];

    public List<Value> Z { get; } = [];

    public List<Value> M { get; } = [];

    public void AddAt(FrameNode.Symbols node, Value? horizontal, Value? vertical, Value? moment)
    {
        if (vertical is { } F_z)
        {
            Z.Add(F_z);
            M.Add(F_z * node.x);
        }

        if (horizontal is { } F_x)
        {
            X.Add(F_x);
            _clockwise.Add(F_x * node.z);
        }

        if (moment is { } couple)
        {
            M.Add(couple);
        }
    }

    public (Value X, Value Z, Value M) Total(Calc calc, string of)
    {
        var moment = _clockwise.Count == 0 ? SumOf(M, kNm) : SumOf(M, kNm) - Sum(_clockwise);
        return (
            calc.Step("F_x_" + of, SumOf(X, kN), null, $"Sum of the horizontal {of}", kN),
            calc.Step("F_z_" + of, SumOf(Z, kN), null, $"Sum of the vertical {of}", kN),
            calc.Step("M_" + of, moment, null, $"Moment of the {of} about the origin", kNm));
    }

    private static Value SumOf(List<Value> terms, Unit unit) => terms.Count == 0 ? 0 * unit : Sum(terms);
}
