using System.Globalization;

namespace CodeRules.Studies;

/// <summary>Reads numbers and ranges of them. It counts in decimals, so that 0.1 + 0.2 is the 0.3 that a user would type.</summary>
internal sealed class NumberSpec(Target target)
{
    private const decimal Slack = 1e-9m;

    private readonly InputInfo _input = target.Input!;
    private Unit? _unit;

    public Spec Read(string[] items)
    {
        var runs = items.Select(Run).ToList();
        return new(target.Name, runs.Sum(run => run.Count), () => new(target, _unit!,
            [.. runs.SelectMany(run => Enumerable.Range(0, (int)run.Count).Select(i => ToDouble(run.From + (i * run.Step)))).Distinct()]));
    }

    // A cast from decimal can be off by the last bit.
    private static double ToDouble(decimal number) => double.Parse(number.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private (decimal From, decimal Step, double Count) Run(string item)
    {
        if (item.Split("..", 2) is not [var first, var rest])
        {
            return (Number(item), 0, 1);
        }

        var parts = rest.Split(':', 2);
        var (from, to) = (Number(first), Number(parts[0]));
        var step = parts.Length == 2 ? Number(parts[1])
            : _input.Kind == InputKind.Count ? 1
            : throw new FormatException(
                $"the range needs its step, as in {Names.Quote($"{item}:{Numbers.Format(Math.Abs(ToDouble(to - from)) / 10, 1)}{_unit}")}");
        if (step == 0 || Math.Sign(to - from) == -Math.Sign(step))
        {
            throw new FormatException(step == 0 ? "the step must not be zero" : "the steps lead away from the end of the range");
        }

        var rough = (double)(to - from) / (double)step;
        return (from, step, 1 + (rough > 1e15 ? Math.Floor(rough) : (double)Math.Floor(((to - from) / step) + Slack)));
    }

    private decimal Number(string text)
    {
        if (!Quantities.TryParse(text, DecimalMark.Unknown, out var number, out var unit, out var error))
        {
            throw new FormatException(error);
        }

        var wanted = _input.Unit;
        if (unit.Text.Length == 0 && (wanted.Dimension != Dimension.None || (wanted.IsAngle && wanted.Size != 1)))
        {
            throw new FormatException($"{Names.Quote(text)} needs its unit, as in {Names.Quote(text.Trim() + wanted)}");
        }

        if (unit.Dimension != wanted.Dimension
            || (unit.Dimension == Dimension.None && unit.IsAngle != wanted.IsAngle && (unit.IsAngle ? unit : wanted).Equals(Units.deg)))
        {
            throw new FormatException($"{Names.Quote(text)} is not {(wanted.IsAngle ? "an angle" : wanted.Dimension.ToString())}");
        }

        _unit ??= unit.IsStandard ? unit : wanted.IsStandard ? wanted : wanted.IsAngle ? Units.rad : Unit.DisplayFor(wanted.Dimension);
        number = unit.Equals(_unit) ? number : number * unit.Size / _unit.Size;
        return Math.Abs(number) > 1e20 || (number != 0 && Math.Abs(number) < 1e-13)
            ? throw new FormatException($"{Names.Quote(text)} is too large or too small")
            : _input.Kind == InputKind.Count && number != Math.Floor(number) ? throw new FormatException($"{Names.Quote(text)} is no whole number")
            : (decimal)number;
    }
}
