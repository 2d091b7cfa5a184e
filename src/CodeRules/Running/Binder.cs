using CodeRules.Contracts;

namespace CodeRules;

/// <summary>Puts named values into the slots of a contract and the parameters of a check.</summary>
internal sealed class Binder(Check check, InputErrors errors)
{
    private readonly string[] _parameterNames = [.. check.Parameters.Select(parameter => parameter.Name)];
    private Given?[]? _parameters;

    public void BindInputs(InputRow row, IReadOnlyList<Given> inputs) => Bind(row, 0, inputs);

    /// <summary>An annex's input may stand among the parameters, since a typed input has no place for it.</summary>
    /// <returns>The user's value of each of the check's parameters, or null if there are none.</returns>
    public Datum[]? Bind(InputRow row, IReadOnlyList<Given> inputs, IReadOnlyList<Given> parameters)
    {
        if (parameters.Count > 0 && check.OwnSlots < check.Contract.Slots.Length)
        {
            var isInput = parameters.ToLookup(given => SlotOf(given.Name) >= check.OwnSlots);
            (inputs, parameters) = ([.. inputs, .. isInput[true]], [.. isInput[false]]);
        }

        BindInputs(row, inputs);
        foreach (var given in parameters)
        {
            if (!TakeParameter(given) && given.Precedence == Precedence.Own)
            {
                var isInput = Names.IndexOf(check.Contract.SlotNames, given.Name) >= 0;
                var advice = isInput ? ", but an input: move it there." : Names.Suggest(_parameterNames, given.Name);
                errors.Add(given.Name, $"{Names.Quote(given.Name)} is no parameter of {check.Info.Id}{advice}", given.Place);
            }
        }

        return _parameters?.Select((given, i) => given is null ? default : Read(check.Parameters[i].Input, given)).ToArray();
    }

    /// <summary>The input's slot or the parameter's index that a name stands for; -1 for the other, or for both.</summary>
    public (int Slot, int Parameter) PlaceOf(string name) => SlotOf(name) is >= 0 and var slot ? (slot, -1) : (-1, Names.IndexOf(_parameterNames, name));

    private static int Rank(Given given) => given.Precedence == Precedence.Fallback ? -1 : (int)given.Precedence;

    /// <summary>The exact name of a parameter wins over a loose match with an input.</summary>
    private int SlotOf(string name) => _parameterNames.Contains(name) && !check.Contract.SlotNames.Contains(name) ? -1 : Names.IndexOf(check.Contract.SlotNames, name);

    private Datum Read(InputInfo input, Given given)
    {
        if ((InputReader.Read(input, given, out var size, out _) ?? input.Refuse(size)) is { } error)
        {
            errors.Add(input.Name, $"{input.Name} {error}.", given.Place);
            return default;
        }

        return input.Words is { } words ? words.WordOf(size) : new Datum(size, input.Unit.Dimension);
    }

    private void Bind(InputRow row, int at, IReadOnlyList<Given> values)
    {
        var names = row.Contract.SlotNames;
        var chosen = new Given?[names.Length];
        foreach (var given in values)
        {
            var slot = row.List is null ? SlotOf(given.Name) : ListColumns.FieldOf(row.Contract, given);
            if (slot >= 0)
            {
                Choose(ref chosen[slot], given);
            }
            else if (row.List is null
                ? !TakeParameter(given) && given.Precedence == Precedence.Own
                : !ListColumns.IsSpare(row.Contract, given, values))
            {
                RefuseUnknown(row, at, given);
            }
        }

        WarnOfReplacedSection(row, values, chosen);

        // A row's id names its other fields in messages, and contracts declare it first.
        foreach (var slot in row.Contract.Order)
        {
            if (chosen[slot] is { } given)
            {
                Store(row, at + slot, given);
            }
        }
    }

    /// <summary>What a case says of its own section does not hold for one that is set in its place.</summary>
    private void WarnOfReplacedSection(InputRow row, IReadOnlyList<Given> values, Given?[] chosen)
    {
        for (var slot = 0; slot < chosen.Length; slot++)
        {
            if (chosen[slot] is { Precedence: Precedence.Override } set && row.InfoAt(slot).Catalogue == "section")
            {
                WarnOfStale(row, values, chosen, slot, set);
            }
        }
    }

    private void WarnOfStale(InputRow row, IReadOnlyList<Given> values, Given?[] chosen, int slot, Given set)
    {
        var own = values.FirstOrDefault(given => given.Precedence == Precedence.Own && SlotOf(given.Name) == slot);
        if (Names.Normalise(own?.Datum.Word ?? "") == Names.Normalise(set.Datum.Word ?? ""))
        {
            return;
        }

        var stale = row.Contract.Order
            .Where(at => chosen[at] is { Precedence: Precedence.Own } && row.InfoAt(at).IsSectionProperty)
            .Select(at => row.InfoAt(at).Name)
            .ToList();
        if (stale.Count > 0)
        {
            errors.Warn(
                $"{row.InfoAt(slot).Name} is set to {set.Datum}, and the case's own {string.Join(", ", stale)} stays. "
                + "What was worked out for another section is wrong for this one");
        }
    }

    private void RefuseUnknown(InputRow row, int at, Given given)
    {
        if (row.List is not null && at > 0 && errors.Messages.Any(message => message.Input == given.Name)
            && ListColumns.IsCell(given))
        {
            return;
        }

        var names = row.Contract.SlotNames;
        var known = row.List is null ? names.Concat(_parameterNames) : names;
        var what = row.List is null ? $"input of {check.Info.Id}" : $"field of {row.List}";
        var text = $"{Names.Quote(given.Name)} is no {what}{Names.Suggest(known, given.Name)}";
        errors.Add(given.Name, row.List is null ? text : ListColumns.Advise(text, given, row.Contract), given.Place);
    }

    private bool TakeParameter(Given given)
    {
        var index = Names.IndexOf(_parameterNames, given.Name);
        if (index >= 0)
        {
            Choose(ref (_parameters ??= new Given?[_parameterNames.Length])[index], given);
        }

        return index >= 0;
    }

    private void Choose(ref Given? chosen, Given given)
    {
        if (given.IsEmpty)
        {
            return;
        }

        if (chosen is not null && chosen.Precedence == given.Precedence)
        {
            errors.Add(given.Name, $"{Names.Quote(given.Name)} is given twice{(chosen.Name == given.Name ? "" : $", also as {Names.Quote(chosen.Name)}")}.", given.Place);
        }

        chosen = chosen is null || Rank(given) > Rank(chosen) ? given : chosen;
    }

    private void Store(InputRow row, int at, Given given)
    {
        var input = row.InfoAt(at);
        row.SetSource(at, given);
        row.Origins[at] = given.Link is null ? Origin.User : Origin.Link;
        if (input.Items is not null && given is { Items: PackedRows packed, Error: null }
            && PackedLists.Bind(packed, input) is { } bound)
        {
            row.Keep(at, bound, packed.Count);
        }
        else if (input.Items is { } fields && given is { Items: { } items, Error: null })
        {
            var list = new InputRow(fields, items.Count, input.Name);
            for (var i = 0; i < items.Count; i++)
            {
                Bind(list, i * fields.Slots.Length, items[i]);
            }

            row.Keep(at, list, items.Count);
        }
        else if (InputReader.Read(input, given, out var size, out var text) is { } error)
        {
            errors.Add(row, at, error);
        }
        else
        {
            row.Sizes[at] = size;
            row.Keep(at, text, size);
        }
    }
}
