using System.Text.Json;
using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>Works a formula out as its JSON is read, with no tree in between.</summary>
internal sealed class FormulaReplay(Tokens tokens)
{
    private const double Rounding = 1e-15;

    private bool _estimatesNoise;
    private double _noise;

    /// <summary>Which replay's names are defined.</summary>
    public int Run { get; set; }

    /// <summary>The first name in the last formula that no earlier entry defines.</summary>
    public string? Undefined { get; private set; }

    /// <summary>Whether the last formula uses a value that differs, or that depends on one.</summary>
    public bool IsInDoubt { get; private set; }

    /// <summary>The two sides of the last formula, if it has the form of a verification.</summary>
    public (double Demand, double Resistance)? Sides { get; private set; }

    public Datum Evaluate(ref Utf8JsonReader reader)
    {
        (Undefined, IsInDoubt, Sides) = (null, false, null);
        return Evaluate(ref reader, leads: true);
    }

    /// <summary>
    /// How far rounding alone can move the result. A residual is the small difference of large terms, so the last bit of a power
    /// or a sine, which another machine may round the other way, changes all its digits.
    /// </summary>
    public double NoiseOf(ReadOnlySpan<byte> formula)
    {
        var reader = TraceFile.ReaderOf(formula);
        reader.Read();
        _estimatesNoise = true;
        Evaluate(ref reader);
        _estimatesNoise = false;
        return _noise;
    }

    private static double Shift(Datum result, Datum nudged) => Math.Abs(nudged.SI - result.SI) is var shift && double.IsFinite(shift) ? shift : 0;

    private static Datum Nudge(Datum datum, double by) => new(datum.SI + by, datum.Dimension);

    private Datum Evaluate(ref Utf8JsonReader reader, bool leads)
    {
        _noise = 0;
        return reader.TokenType switch
        {
            JsonTokenType.String => Named(tokens.Read(ref reader, "formula")),
            JsonTokenType.Number => Tokens.Number(ref reader, "formula"),
            JsonTokenType.StartArray when Tokens.NextItem(ref reader) => Operate(ref reader, leads),
            _ => throw new TraceException("a formula must be a number, a name, or a list that starts with an operator"),
        };
    }

    private Datum Named(Token token)
    {
        if (token.DefinedIn == Run)
        {
            IsInDoubt |= token.IsInDoubt;
            return token.Value;
        }

        if (FormulaJson.WordIn(token.Text) is { } word)
        {
            return word;
        }

        Undefined ??= token.Text == "Pi" ? null : token.Text;
        return token.Text == "Pi" ? Math.PI : double.NaN;
    }

    private Datum Operate(ref Utf8JsonReader reader, bool leads)
    {
        var head = tokens.Read(ref reader, "operator");
        if (head.Operator is not { } op)
        {
            return head.Text == "Quantity" ? Quantity(ref reader) : throw FormulaJson.NoOperator(head.Text);
        }

        var (result, count) = (default(Datum), 0);
        for (; Tokens.NextItem(ref reader); count++)
        {
            var noise = _noise;
            var operand = Evaluate(ref reader, leads && count == 0 && op == Operator.And);
            if (leads && count == 1 && op is Operator.LessEqual or Operator.Less)
            {
                Sides = (result.SI, operand.SI);
            }

            result = count == 0 ? operand : Apply(op, result, noise, operand);
        }

        return !op.Takes(count) ? throw FormulaJson.WrongCount(op, count) : count == 1 ? Apply(op, result) : result;
    }

    private Datum Quantity(ref Utf8JsonReader reader)
    {
        reader.Read();
        var number = Tokens.Number(ref reader, "Quantity");
        reader.Read();
        var symbol = tokens.Read(ref reader, "unit");
        var unit = symbol.Unit ?? TraceUnits.Parse(symbol.Text);
        _noise = Rounding * Math.Abs(number * unit.Size);
        return Tokens.NextItem(ref reader)
            ? throw new TraceException("a Quantity has a number and a unit, and no more")
            : new(number * unit.Size, unit.Dimension);
    }

    private Datum Apply(Operator op, Datum operand)
    {
        var result = op.Apply(operand);
        if (_estimatesNoise)
        {
            _noise = Shift(result, op.Apply(Nudge(operand, _noise))) + (Rounding * Math.Abs(result.SI));
        }

        return result;
    }

    private Datum Apply(Operator op, Datum left, double leftNoise, Datum right)
    {
        var result = op.Apply(left, right);
        if (_estimatesNoise)
        {
            _noise = Shift(result, op.Apply(Nudge(left, leftNoise), right)) + Shift(result, op.Apply(left, Nudge(right, _noise)))
                + (Rounding * Math.Abs(result.SI));
        }

        return result;
    }
}
