namespace CodeRules.Contracts;

/// <summary>
/// The sizes that an input has in real structures, in SI units and far wider than any design. A value outside them is
/// possible, and so is only warned of: it is most likely in the wrong unit.
/// </summary>
internal readonly record struct UsualRange(double Least, double Greatest)
{
    private static readonly UsualRange _any = new(0, double.PositiveInfinity);

    // By the display unit and the symbol, as the design codes use their letters. The first row that fits counts.
    // A symbol also stands for itself with a subscript: t for t_w.
    private static readonly (string Unit, string Symbols, double Least, double Greatest)[] _conventions =
    [
        ("mm", "t", 0.2, 500),
        ("mm", "a_w a_weld", 1, 60),
        ("mm", "b h d r p g s_s", 0, 50e3),
        ("mm", "L", 20, 500e3),
        ("m", "L", 0.02, 20e3),
        ("mm", "*", 0, 500e3),
        ("m", "*", 0, 20e3),
        ("mm^2", "*", 0, 1e10),
        ("cm^3", "*", 0, 1e9),
        ("cm^4", "*", 0, 1e12),
        ("MPa", "f_y f_u f_yw f_yf f_yb f_yp f_y0 f_u0 f_ub f_up f_o f_sk", 30, 2500),
        ("MPa", "E", 2e3, 400e3),
        ("MPa", "G", 1e3, 200e3),
        ("", "gamma mu C beta_w alpha_v", 0, 20),
    ];

    public static UsualRange Of(InputInfo input)
    {
        if (input.UsualMin is not null || input.UsualMax is not null)
        {
            return InUnitOf(input, input.UsualMin ?? _any.Least, input.UsualMax ?? _any.Greatest);
        }

        if (input.Kind != InputKind.Number || input.IsAction)
        {
            return _any;
        }

        foreach (var (unit, symbols, least, greatest) in _conventions)
        {
            if (unit == input.Unit.Text && Array.Exists(symbols.Split(' '), symbol => Stands(symbol, input.Name)))
            {
                return InUnitOf(input, least, greatest);
            }
        }

        return _any;
    }

    /// <summary>The warning on a size, to follow the input's name; null for a usual one, and for zero.</summary>
    public string? Doubt(InputInfo input, double size)
    {
        var magnitude = Math.Abs(size);
        if (size == 0 || (Tolerance.AtMost(Least, magnitude) && Tolerance.AtMost(magnitude, Greatest)))
        {
            return null;
        }

        var bound = magnitude < Least
            ? $"below {input.Unit.Format(Least)}"
            : $"above {input.Unit.Format(Greatest)}";
        return $"is {input.Unit.Format(size)}, and real structures have no value {bound}. "
            + "Check the number and its unit";
    }

    private static UsualRange InUnitOf(InputInfo input, double least, double greatest) =>
        new(least * input.Unit.Size, greatest * input.Unit.Size);

    private static bool Stands(string symbol, string name) =>
        symbol == "*" || name == symbol || name.StartsWith(symbol + "_", StringComparison.Ordinal);
}
