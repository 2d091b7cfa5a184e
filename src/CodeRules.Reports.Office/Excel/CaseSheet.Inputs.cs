using CodeRules.Log;
using CodeRules.Reports.Building;
using static CodeRules.Reports.Excel.CellFormulas;

namespace CodeRules.Reports.Excel;

// The inputs and parameters, and what makes a changed one impossible.
internal sealed partial class CaseSheet
{
    private static bool IsBound(Formula premise) => premise is OperationFormula { Operands: [NameFormula, NumberFormula or QuantityFormula] };

    private Stretch AddInputs(IReadOnlyDictionary<string, CaseSheet> earlier)
    {
        var inputs = _calculation.Values.Where(value => value is InputEntry or ParameterEntry).ToList();
        var bounds = (_calculation.Premises ?? []).Where(IsBound).ToLookup(bound => bound.Names().Single());
        Sheet.AddLine("Inputs and parameters", Look.Band);
        var first = Sheet.Next;
        for (var i = 0; i < inputs.Count; i++)
        {
            _rows[inputs[i]] = first + i;
        }

        foreach (var input in inputs)
        {
            AddInput(input, bounds[input], input is InputEntry { Link: { } link } ? earlier.GetValueOrDefault(link.From) : null);
        }

        return new(first, Sheet.Rows.Count);
    }

    private void AddInput(ValueEntry input, IEnumerable<Formula> bounds, CaseSheet? source)
    {
        var (cell, unit, isLive) = (CellOf(input), UnitOf(input), _dependence.IsLive(input));
        var formula = source?.LinkFrom((InputEntry)input, unit) ?? Repeat(input);
        var changed = Sheet.Address(7, Sheet.Next);
        List<Objection> objections = source is null || formula is null ? []
            : [new($"{source.Sheet.Prefix}{Objections}>0", $"comes from case {source._calculation.Id}, which no longer holds")];
        if (isLive)
        {
            objections.Add(new($"NOT(ISNUMBER({cell}))", "is no number"));
            objections.AddRange(bounds.Select(bound => new Objection($"NOT({_formulas.Write(bound, Unit.One)})", $"is impossible: it needs {Spelt(bound)}")));

            // Rules tell tension from compression, and leave out what is zero, without a branch in the log.
            objections.Add(new($"SIGN({cell})<>{Spell(Math.Sign(input.Value.SI))}", "has another sign, for which the rules may differ"));
        }
        else
        {
            var reason = _dependence.HasParts ? "the parts do not follow it" : "no formula here follows it";
            objections.Add(new($"{changed}>0", $"is changed, and {reason}"));
        }

        objections.AddRange(Outdated(input, "is a catalogue value, which the change may outdate"));
        var look = isLive && formula is null && input is not InputEntry { Origin: Origin.Catalogue } ? Look.Input : Look.General;
        Sheet.Add(
            input.Name, Cell.Of(input.Value, unit, formula, look), unit.Text, Wording.FirstSentence(input.Description), default, Cell.Of(OriginOf(input), Look.Muted),
            Cell.Of(input.Value, unit, look: Look.General), new(0, Look.Changed, $"IFERROR(IF({IsAsCalculated(input)},0,1),1)"), Objecting(objections));
    }

    private string IsAsCalculated(ValueEntry value)
    {
        var (now, then) = (CellOf(value), Sheet.Address(6, _rows[value]));
        return value.Value.Kind == DatumKind.Number ? $"IF(ISNUMBER({now}),ABS({now}-{then})<=1E-12*ABS({then}),FALSE)" : $"EXACT({now},{then})";
    }

    /// <summary>The formula of an input that is taken from this sheet; null if that is another case of the same id.</summary>
    private string? LinkFrom(InputEntry input, Unit unit) =>
        _calculation.Find(input.Link!.Value) is { } value && _rows.ContainsKey(value)
            && value.Value.Kind == input.Value.Kind && value.Value.Word == input.Value.Word && Tolerance.Equal(value.Value.SI * input.Link.Factor, input.Value.SI)
            ? Link(Sheet.Prefix + CellOf(value), UnitOf(value), input.Link.Factor, unit)
            : null;

    /// <summary>The formula of a default that repeats another input.</summary>
    private string? Repeat(ValueEntry value)
    {
        if (value is not InputEntry { Origin: Origin.Default, Source: { } repeated } input)
        {
            return null;
        }

        var name = input.List is null ? repeated : input.Name[..^input.Input.Length] + repeated;
        var source = _calculation.Find(name) as InputEntry ?? _calculation.Find(name + ".given") as InputEntry;
        return source?.Value == input.Value ? _formulas.Write(new NameFormula(source), UnitOf(input)) : null;
    }

    private string OriginOf(ValueEntry value) => value switch
    {
        ParameterEntry { Origin: Origin.Annex } parameter => $"Annex {_calculation.Annex?.Code}: {parameter.Source}",
        ParameterEntry parameter => parameter.Source,
        _ => Text.PlainText.Of(Wording.OriginOf((InputEntry)value, _notation)),
    };

    private IEnumerable<Objection> Outdated(ValueEntry value, string message) => _dependence.Exempt(value) is { } exempt
        ? [new($"{Changes}{string.Concat(exempt.Select(input => "-" + Sheet.Address(7, _rows[input])))}>0", message)]
        : [];

    private void AddPremises()
    {
        AddPremises("What the inputs must meet", (_calculation.Premises ?? []).Where(premise => !IsBound(premise)), "are impossible: they need ");
        AddPremises("What else the rules found to be true", _dependence.Assumptions, "no longer meet ");
        if (_dependence.HasList)
        {
            Sheet.Add(
                "lists", default, default, "Read as they were", default, default, default, default,
                Objecting([new($"{Changes}>0", "are read outside the formulas, which the change may outdate")]));
        }
    }

    private void AddPremises(string heading, IEnumerable<Formula> premises, string message)
    {
        foreach (var (index, premise) in premises.DistinctBy(premise => premise.ToString()).Index())
        {
            if (index == 0)
            {
                Sheet.AddLine(heading, Look.Band);
            }

            var formula = _formulas.Write(premise, Unit.One);
            Sheet.Add(
                "values", new(new(true), Look.General, formula), default, default, Spelt(premise), default, default, default,
                Objecting([new($"NOT({Here})", message + Spelt(premise))]));
        }
    }
}
