using System.Globalization;
using CodeRules.Log;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Excel;

/// <summary>
/// Spells formulas for cells. Each cell holds its value in the unit that is shown, so a factor goes in wherever units meet. Comparisons and
/// rounding keep the <see cref="Tolerance"/>.
/// </summary>
/// <param name="cellOf">The address of a value, and its unit.</param>
/// <param name="setAside">Gives a part of a formula a row of its own, and returns its address.</param>
internal sealed class CellFormulas(Func<ValueEntry, (string Address, Unit Unit)> cellOf, Func<string, Datum, Unit, string> setAside)
{
    public const string Slack = "1E-9";

    // Excel takes 8192 characters, 64 nested functions, 255 arguments, and 255 characters in quotes. No operation triples its operands.
    private const int LongestOperand = 1000, DeepestOperand = 40, MostArguments = 100, LongestQuote = 250, LongestRepeated = 40;

    private static readonly Dictionary<Operator, string> _names = new()
    {
        [Operator.Lg] = "LOG10", [Operator.Arcsin] = "ASIN", [Operator.Arccos] = "ACOS", [Operator.Arctan] = "ATAN",
    };

    /// <summary>A number to the 15 digits that a spreadsheet keeps.</summary>
    public static string Spell(double number) => number.ToString("G15", CultureInfo.InvariantCulture);

    public static string Quote(string text) =>
        $"\"{Sheet.Coded(Characters.Shorten(Characters.Printable(text), LongestQuote)).Replace("\"", "\"\"")}\"";

    /// <summary>The formula whose value is in the given unit.</summary>
    public string Write(Formula formula, Unit unit) => Scaled(Of(formula), unit.Size).Text;

    /// <summary>Another sheet's cell times a factor.</summary>
    public static string Link(string address, Unit from, double factor, Unit to) =>
        Scaled(new(address + (factor == 1 ? "" : "*" + Fence(Constant(factor, 1), Rank.Atom)), Rank.Product, 1.0, from.Size), to.Size).Text;

    /// <summary>The utilisation, or the given words if the resistance is at or below zero.</summary>
    public string Ratio(VerificationEntry verification, string otherwise)
    {
        var resistance = Repeatable(Of(verification.Resistance));
        var ratio = Scaled(Join(Operator.Divide, Operand(Of(verification.Demand)), resistance), 1);
        return $"IF({resistance.Text}>0,{ratio.Text},{Quote(otherwise)})";
    }

    private static Term Constant(Datum value, double scale) =>
        new(Spell(value.SI / scale), value.SI < 0 ? Rank.Negative : Rank.Atom, value, scale) { IsConstant = true };

    private static string Fence(Term term, Rank least) => term.Rank < least ? $"({term.Text})" : term.Text;

    private static string NameOf(Operator op) => _names.GetValueOrDefault(op) ?? op.ToString().ToUpperInvariant();

    private static Term Call(string name, Term argument) => new($"{name}({argument.Text})", Rank.Atom, argument.Value, argument.Scale, argument.Depth + 1);

    private static Term Scaled(Term term, double scale)
    {
        var factor = term.Scale / scale;
        if (term.Value.Kind != DatumKind.Number || IsNear(factor, 1))
        {
            return term with { Scale = scale };
        }

        var (times, over) = (Spell(factor), Spell(1 / factor));
        return term.IsConstant ? Constant(term.Value, scale)
            : IsNear(factor, Math.PI / 180) ? Call("RADIANS", term) with { Scale = scale }
            : IsNear(factor, 180 / Math.PI) ? Call("DEGREES", term) with { Scale = scale }
            : new(Fence(term, Rank.Negative) + (IsBetterDivided() ? "/" + over : "*" + times), Rank.Product, term.Value, scale, term.Depth);

        bool IsBetterDivided() => factor < 1 ? over.Length <= times.Length + 4 : over.Length + 4 < times.Length;
    }

    private static bool IsNear(double a, double b) => Math.Abs(a - b) <= 1e-14 * b;

    /// <summary>The scale that operands of one dimension are brought to: 1 for pure numbers, else a cell's, since a constant needs no factor.</summary>
    private static double Shared(IReadOnlyList<Term> terms) => Pure(terms.FirstOrDefault(term => !term.IsConstant, terms[0])).Scale;

    private static Term Join(Operator op, Term left, Term right)
    {
        var (value, depth) = (op.Apply(left.Value, right.Value), Math.Max(left.Depth, right.Depth));
        if (op is Operator.Multiply or Operator.Divide)
        {
            var (sign, scale) = op == Operator.Multiply ? ('*', left.Scale * right.Scale) : ('/', left.Scale / right.Scale);
            return new(Fence(left, Rank.Negative) + sign + Fence(right, Rank.Power), Rank.Product, value, scale, depth);
        }

        var shared = Shared([left, right]);
        return new(Scaled(left, shared).Text + (op == Operator.Add ? '+' : '-') + Fence(Scaled(right, shared), Rank.Product), Rank.Sum, value, shared, depth);
    }

    /// <summary>A pure number such as mm/m is brought to 1 before a function takes it.</summary>
    private static Term Pure(Term term) => term.Value.Dimension == Dimension.None ? Scaled(term, 1) : term;

    private Term Of(Formula formula)
    {
        switch (formula)
        {
            case NameFormula name:
                var (address, unit) = cellOf(name.Entry);
                return new(address, Rank.Atom, name.Entry.Value, unit.Size);
            case OperationFormula operation:
                return Of(operation, [.. operation.Operands.Select(operand => Operand(Of(operand)))]);
            case WordFormula word:
                return new(Quote(word.Word), Rank.Atom, word.Word, 1);
            case PiFormula:
                return new("PI()", Rank.Atom, Math.PI, 1);
            default:
                return Constant(formula.Evaluate(), (formula as QuantityFormula)?.Unit.Size ?? 1);
        }
    }

    private Term Of(OperationFormula operation, Term[] terms) => operation.Operator switch
    {
        Operator.Add or Operator.Subtract or Operator.Multiply or Operator.Divide =>
            terms.Aggregate((left, right) => Join(operation.Operator, Operand(left), right)),
        Operator.Min or Operator.Max or Operator.And or Operator.Or => List(operation.Operator, terms),
        Operator.Power => Raise(terms[0], Scaled(terms[1], 1), isFixed: !operation.Operands[1].Names().Any()),
        >= Operator.Less and <= Operator.Equal => Compare(operation.Operator, terms[0], terms[1]),
        var op => Apply(op, terms[0]) with { Value = op.Apply(terms[0].Value) },
    };

    private Term Apply(Operator op, Term term) => op switch
    {
        // Excel reads -x^2 as (-x)^2.
        Operator.Negate => new("-" + Fence(term, Rank.Atom), Rank.Negative, term.Value, term.Scale, term.Depth),
        Operator.Abs => Call("ABS", term),
        Operator.Sqrt => Call("SQRT", Pure(term)) with { Scale = Math.Sqrt(Pure(term).Scale) },
        Operator.Floor or Operator.Ceil => Round(Repeatable(Scaled(term, 1)), op == Operator.Ceil ? "-" : ""),
        _ => Call(NameOf(op), Scaled(term, 1)),
    };

    private static Term Round(Term term, string sign) =>
        new($"{sign}INT({sign}{Fence(term, Rank.Atom)}+{Slack}*ABS({term.Text}))", sign.Length == 0 ? Rank.Atom : Rank.Negative, term.Value, 1, term.Depth + 2);

    private Term Raise(Term @base, Term exponent, bool isFixed)
    {
        @base = isFixed ? Pure(@base) : Scaled(@base, 1);
        var (value, depth) = (Operator.Power.Apply(@base.Value, exponent.Value), Math.Max(@base.Depth, exponent.Depth));

        // Excel has no value for 0^0.
        return exponent.Value.SI == 0 && @base.Value.SI == 0 && Repeatable(exponent) is var zero
            ? new($"IF({zero.Text}=0,1,{Fence(@base, Rank.Atom)}^{Fence(zero, Rank.Atom)})", Rank.Atom, value, 1, depth + 1)
            : new($"{Fence(@base, Rank.Atom)}^{Fence(exponent, Rank.Atom)}", Rank.Power, value, Math.Pow(@base.Scale, exponent.Value.SI), depth);
    }

    private Term List(Operator op, Term[] terms)
    {
        var (scale, arguments) = (Shared(terms), new List<Term>());
        foreach (var term in terms)
        {
            if (arguments.Count == MostArguments || arguments.Sum(argument => argument.Text.Length) > LongestOperand)
            {
                arguments = [Scaled(SetAside(Whole()), scale)];
            }

            arguments.Add(Scaled(term, scale));
        }

        return Whole();

        Term Whole() => new(
            $"{NameOf(op)}({string.Join(',', arguments.Select(argument => argument.Text))})", Rank.Atom,
            arguments.Select(argument => argument.Value).Aggregate((left, right) => op.Apply(left, right)), scale, arguments.Max(argument => argument.Depth) + 1);
    }

    private Term Compare(Operator op, Term left, Term right)
    {
        var (value, depth) = (op.Apply(left.Value, right.Value), Math.Max(left.Depth, right.Depth) + 1);
        if (left.Value.Kind != DatumKind.Number)
        {
            return new($"EXACT({left.Text},{right.Text})", Rank.Atom, value, 1, depth);
        }

        right = Repeatable(right);
        var scale = Shared([left, right]);
        (left, right) = (Scaled(left, scale), Scaled(right, scale));
        var sign = op switch { Operator.Less => "<", Operator.LessEqual => "<=", Operator.Greater => ">", Operator.GreaterEqual => ">=", _ => "=" };
        var text = right is { IsConstant: true, Value.SI: 0 } ? $"{left.Text}{sign}0"
            : op == Operator.Equal ? $"ABS({left.Text}-{Fence(right, Rank.Product)})<={Slack}*ABS({right.Text})"
            : $"{left.Text}{sign}{right.Text}{(op is Operator.LessEqual or Operator.Greater ? '+' : '-')}{Slack}*ABS({right.Text})";
        return new(text, Rank.Relation, value, 1, depth);
    }

    private Term Operand(Term term) => term.Text.Length > LongestOperand || term.Depth > DeepestOperand ? SetAside(term) : term;

    private Term Repeatable(Term term) => term.Text.Length > LongestRepeated ? SetAside(term) : term;

    private Term SetAside(Term term)
    {
        var unit = Unit.DisplayFor(term.Value.Dimension);
        return new(setAside(Scaled(term, unit.Size).Text, term.Value, unit), Rank.Atom, term.Value, unit.Size);
    }

    /// <param name="Text">A part of a formula.</param>
    /// <param name="Rank">How tightly it binds.</param>
    /// <param name="Value">Its value as calculated.</param>
    /// <param name="Scale">What its number must be multiplied by to give SI units.</param>
    /// <param name="Depth">How many functions nest in it.</param>
    private readonly record struct Term(string Text, Rank Rank, Datum Value, double Scale, int Depth = 0)
    {
        public bool IsConstant { get; init; }
    }
}
