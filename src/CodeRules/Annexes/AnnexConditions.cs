namespace CodeRules;

/// <summary>Tests the conditions of an annex's items against a running check.</summary>
internal static class AnnexConditions
{
    /// <summary>The one value of the topmost layer that has one for this case.</summary>
    public static Setting? Choose(Frame frame, Setting[] settings)
    {
        Setting? chosen = null;
        foreach (var setting in settings)
        {
            if (chosen?.Item.Layer < setting.Item.Layer || !Meets(frame, setting.Item))
            {
                continue;
            }

            if (chosen is not null)
            {
                throw new Halt(
                    $"Annex {setting.Item.Annex} has two values of {setting.Item.Ids[0]} here: "
                    + $"for '{chosen.Item.When}' and for '{setting.Item.When}'.");
            }

            chosen = setting;
        }

        return chosen;
    }

    /// <summary>
    /// A condition that cannot be evaluated makes the case invalid: to skip it could leave a lower factor in force.
    /// </summary>
    public static bool Meets(Frame frame, AnnexItem item)
    {
        Term? undecided = null;
        foreach (var term in item.Terms.OnValues)
        {
            var holds = Holds(frame, term);
            if (holds == false)
            {
                return false;
            }

            undecided ??= holds is null ? term : null;
        }

        return undecided is null ? true : throw Undecided(frame, item, undecided);
    }

    /// <summary>What a term is about: an input, else an earlier step.</summary>
    public static Found Subject(Frame frame, string name) =>
        frame.FindInput(name) is { Exists: true } input ? input : frame.FindStep(name);

    private static bool? Holds(Frame frame, Term term)
    {
        var subject = Subject(frame, term.Name);
        if (!subject.Exists)
        {
            return frame.Annex!.Declared(term.Name) is { Required: false, Default: null } ? false : null;
        }

        var holds = term.Holds(subject.Value, IsName(frame, term.Name));
        if (holds is not null && subject is { Node: not null, Number: { } number })
        {
            term.Assume(number);
        }

        return holds;
    }

    private static bool IsName(Frame frame, string name)
    {
        var slot = frame.Inputs.Contract.IndexOf(name);
        var input = slot >= 0 ? frame.Inputs.InfoAt(slot) : frame.Annex!.Declared(name);
        return input?.Kind == InputKind.Text;
    }

    private static Halt Undecided(Frame frame, AnnexItem item, Term term)
    {
        var purpose = item.Ids.Count == 0 ? "" : ", which it asks for " + item.Ids[0];
        return frame.Invalid(
            term.Name,
            $"Annex {item.Annex} cannot tell whether '{term.Text}' holds{purpose}: {Advice(frame, term.Name)}");
    }

    private static string Advice(Frame frame, string name)
    {
        if (Subject(frame, name) is { Exists: true } subject)
        {
            return $"{name} is {subject.Value}.";
        }

        return frame.Inputs.Contract.IndexOf(name) >= 0
            ? $"give {name}."
            : $"this check has no input or earlier step {name}. Give the value, or limit the condition with check=.";
    }
}
