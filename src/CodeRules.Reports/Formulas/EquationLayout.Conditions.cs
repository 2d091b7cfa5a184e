using CodeRules.Log;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Formulas;

// A condition is printed as it is asked, then as what its numbers say, then its outcome: F_Ed ≤ F_Rd: 600 kN > 549 kN ⇒ not met.
internal sealed partial class EquationLayout
{
    private const int MostFindings = 12;
    private const int MostDigits = 15;

    /// <summary>The rows of a condition that ends in the given outcome.</summary>
    public MathNode[] Rows(TestEntry entry, string outcome)
    {
        var room = _notation.Setting.Room;
        var parts = entry is { Holds: true, Formula: OperationFormula { Operator: Operator.Equal, Operands: [NameFormula, WordFormula] } }
            ? [_symbols.Lay(entry.Formula, room), Hence(new Result(Tokens.Word(outcome)))]
            : Condition(entry.Formula, new Result(Tokens.Word(outcome)), room, defines: false);
        return LineBreaker.Break(parts, _notation.Setting, room);
    }

    /// <summary>The two sides of a verification, in one unit and with digits enough to show which is greater.</summary>
    public (MathNode Demand, MathNode Resistance) Sides(VerificationEntry entry)
    {
        var (values, _) = Tell([entry.Demand, entry.Resistance]);
        return (values[0].Node, values[1].Node);
    }

    private static Unit? UnitIn(Formula formula, Dimension dimension) => formula switch
    {
        NameFormula name when name.Entry.Value.Dimension == dimension => name.Entry.Unit,
        QuantityFormula constant when constant.Unit.Dimension == dimension => constant.Unit,
        OperationFormula { Operator: Operator.Add or Operator.Subtract or Operator.Negate or Operator.Abs or Operator.Min or Operator.Max } alike =>
            UnitIn(alike.Operands[alike.Operands.Count - 1], dimension),
        OperationFormula { Operator: Operator.Multiply } product when dimension != Dimension.None =>
            product.Operands.Select(factor => UnitIn(factor, dimension)).FirstOrDefault(unit => unit is not null),
        _ => null,
    };

    private static Row Hence(Result outcome) => new(Rank.Relation, Tokens.Hence, outcome);

    private static int Order(Datum a, Datum b) => Tolerance.Equal(a.SI, b.SI) ? 0 : a.SI.CompareTo(b.SI);

    private MathNode[] Condition(Formula condition, Result outcome, double room, bool defines)
    {
        var asked = _symbols.Lay(condition, room);
        asked = defines ? Equal(new Fenced(asked)) : asked;
        var findings = new List<MathNode>();
        if (condition is OperationFormula && !_symbols.IsShortened)
        {
            Find(condition, room, findings, []);
        }

        var hence = Hence(outcome);
        return findings.Count is 0 or > 2 * MostFindings
            ? [asked, hence]
            : [new Row(Rank.Or, asked, Tokens.Colon), new Row(Rank.Or, [Tokens.Gap, .. findings.Skip(1)]), hence];
    }

    /// <summary>Adds a separator and a true statement for each comparison of numbers and for each word or flag.</summary>
    private void Find(Formula condition, double room, List<MathNode> findings, HashSet<ValueEntry> named)
    {
        if (FormulaLayout.IsRange(condition, out var lower, out var upper))
        {
            findings.AddRange([Tokens.Semicolon, Compare([lower.Operands[0], lower.Operands[1], upper.Operands[1]], [lower, upper], room)]);
        }
        else if (condition is OperationFormula operation)
        {
            if (FormulaLayout.IsComparison(operation) && operation.Operands[0].Evaluate().Kind == DatumKind.Number)
            {
                findings.AddRange([Tokens.Semicolon, Compare(operation.Operands, [operation], room)]);
                return;
            }

            foreach (var operand in operation.Operands)
            {
                Find(operand, room, findings, named);
            }
        }
        else if (condition is NameFormula name && named.Add(name.Entry))
        {
            findings.AddRange([Tokens.Semicolon, new Row(Rank.Relation, SymbolOf(name.Entry), Tokens.Equal, Print(name.Entry, Notation.UsualDigits).Node)]);
        }
    }

    private Row Compare(IReadOnlyList<Formula> sides, OperationFormula[] comparisons, double room)
    {
        var (values, digits) = Tell(sides);
        var items = new List<MathNode>();
        for (var i = 0; i < sides.Count; i++)
        {
            if (i > 0)
            {
                items.Add(Tokens.Relation(comparisons[i - 1].Operator, comparisons[i - 1].Evaluate().Flag));
            }

            if (sides[i] is OperationFormula and not OperationFormula { Operator: Operator.Abs or Operator.Negate, Operands: [NameFormula] }
                && HasNames(sides[i]))
            {
                items.AddRange([Substitute(sides[i], sides[i].Evaluate(), room, digits), Tokens.Equal]);
            }

            items.Add(values[i].Node);
        }

        return new(Rank.Relation, [.. items]);
    }

    /// <summary>Rounds values that are compared, to the fewest digits at which each stands to the next as it does unrounded.</summary>
    private (Printed[] Values, int Digits) Tell(IReadOnlyList<Formula> sides)
    {
        var exact = sides.Select(side => side.Evaluate()).ToArray();
        var dimension = Array.Find(exact, value => value.Dimension != Dimension.None).Dimension;
        var unit = sides.OrderBy(side => side is NameFormula ? 0 : 1).Select(side => UnitIn(side, dimension)).FirstOrDefault(found => found is not null)
            ?? Unit.DisplayFor(dimension);
        for (var digits = Notation.UsualDigits; ; digits++)
        {
            var (values, agrees) = (new Printed[exact.Length], true);
            for (var i = 0; i < exact.Length; i++)
            {
                var isGiven = sides[i] is NumberFormula or QuantityFormula or NameFormula { Entry: InputEntry or ParameterEntry };
                values[i] = _notation.Value(exact[i], unit, digits, isGiven);
                if (i > 0 && Order(exact[i - 1], exact[i]) is var order)
                {
                    // Values that count as equal could round apart, and so are printed alike.
                    values[i] = order == 0 && exact[i].SI != 0 ? values[i - 1] : values[i];
                    agrees &= Order(values[i - 1].Value, values[i].Value) == order;
                }
            }

            if (agrees || digits == MostDigits)
            {
                return (values, digits);
            }
        }
    }
}
