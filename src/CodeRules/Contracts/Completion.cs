namespace CodeRules.Contracts;

/// <summary>Takes what was given to a full, valid set of inputs: defaults, catalogue names, bounds, and the contract's own validation.</summary>
internal static class Completion
{
    public static void Complete(InputRow row, InputErrors errors, OwnItems items)
    {
        var (contract, slots, sizes) = (row.Contract, row.Contract.Slots, row.Sizes);
        for (var at = 0; at < sizes.Length; at += slots.Length)
        {
            RemoveRoundOff(row, at);
            SetDefaults(row, at);
            foreach (var hook in contract.Fills)
            {
                hook.Run(new InputFiller(row, at + hook.At, hook.Owner, errors, items));
            }

            foreach (var slot in contract.Order)
            {
                if (!slots[slot].IsSettled(sizes[at + slot]))
                {
                    Check(row, at, slot, errors, items);
                }
            }

            foreach (var hook in contract.Validations)
            {
                Validate(row, at + hook.At, hook, errors);
            }
        }
    }

    public static string Missing(InputInfo input) => $"is missing ({Lower(input.Description)})";

    /// <summary>
    /// Analysis programs print zero as 1e-13 kN, of either sign. That must choose no branch and break no bound.
    /// </summary>
    private static void RemoveRoundOff(InputRow row, int at)
    {
        foreach (var slot in row.Contract.ActionSlots)
        {
            if (Math.Abs(row.Sizes[at + slot]) < row.Contract.Slots[slot].RoundOff)
            {
                row.Sizes[at + slot] = 0;
            }
        }
    }

    private static void SetDefaults(InputRow row, int at)
    {
        var (slots, sizes, origins) = (row.Contract.Slots, row.Sizes, row.Origins);
        foreach (var i in row.Contract.Defaulted)
        {
            if (double.IsNaN(sizes[at + i]))
            {
                sizes[at + i] = slots[i].Default;
                origins[at + i] = Origin.Default;
                row.Keep(at + i, slots[i].DefaultText, 1);
            }
        }
    }

    private static void Validate(InputRow row, int at, Hook<Action<InputRow, int, InputErrors>> hook, InputErrors errors)
    {
        errors.Focus(row, at, hook.Owner);
        try
        {
            hook.Run(row, at, errors);
        }
        catch (Exception) when (errors.Any)
        {
            // The hook tripped over an input that is already reported.
        }
    }

    private static void Check(InputRow row, int at, int index, InputErrors errors, OwnItems items)
    {
        var slots = row.Contract.Slots;
        var slot = slots[index];
        var size = row.Sizes[at + index];
        if (double.IsNaN(size))
        {
            // Each step along a chain of defaults is to another input, so a ring of them ends too.
            for (int from = slot.Repeats, steps = 0; from >= 0 && steps < slots.Length && !row.Has(at + index); from = slots[from].Repeats, steps++)
            {
                row.Sizes[at + index] = row.Sizes[at + from];
            }

            if (slot.Info.Required && !row.Has(at + index))
            {
                errors.Add(row, at + index, Missing(slot.Info));
            }

            return;
        }

        if (!(size > slot.SurelyAbove && size < slot.SurelyBelow))
        {
            CheckSize(row, at + index, slot, errors);
        }

        foreach (var need in slot.Needs)
        {
            if (row.IsGiven(at + index) && !row.Has(at + need) && slots[need].Repeats < 0)
            {
                errors.Add(row, at + need, $"is missing: it is needed with {slot.Info.Name}");
            }
        }

        if (slot.Info.Items is not null && row.ListAt(at + index) is { } list)
        {
            Complete(list, errors, items);
            RefuseRepeatedIds(list, errors);
        }
    }

    private static void CheckSize(InputRow row, int at, Slot slot, InputErrors errors)
    {
        if (slot.Info.Refuse(row.Sizes[at]) is { } refusal)
        {
            errors.Add(row, at, refusal);
        }
        else if (row.IsGiven(at) && slot.Usual.Doubt(slot.Info, row.Sizes[at]) is { } doubt)
        {
            errors.Warn($"{row.NameAt(at)} {doubt}");
        }
    }

    private static void RefuseRepeatedIds(InputRow list, InputErrors errors)
    {
        var slot = Array.IndexOf(list.Contract.SlotNames, "id");
        var seen = new HashSet<string>();
        for (var i = 0; slot >= 0 && i < list.Count; i++)
        {
            // A row with no id is known by its number, which must not name another row.
            if (!seen.Add(list.KeyOf(i)))
            {
                var text = list.IdOf(i) is null ? "is missing, and the row's number is the id of an earlier row" : "is the id of an earlier row too";
                errors.Add(list, (i * list.Contract.Slots.Length) + slot, text);
            }
        }
    }

    private static string Lower(string description)
    {
        var sentence = description.Split([". "], StringSplitOptions.None)[0].TrimEnd('.');
        return sentence.Length > 1 && char.IsLower(sentence[1]) ? char.ToLowerInvariant(sentence[0]) + sentence.Substring(1) : sentence;
    }
}
