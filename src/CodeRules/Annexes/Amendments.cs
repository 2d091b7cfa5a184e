using CodeRules.Contracts;

namespace CodeRules;

/// <summary>A value of an annex, read for its parameter or input.</summary>
internal sealed record Setting(AnnexItem Item, Datum Value, string Source);

/// <summary>All that an annex says about one parameter.</summary>
/// <param name="Settings">By layer.</param>
/// <param name="Remarks">Its gaps, notes, warnings and refusals.</param>
/// <param name="Adjustments">In the order in which they apply.</param>
internal sealed record ParameterAmendment(Setting[] Settings, AnnexItem[] Remarks, AnnexItem[] Adjustments);

/// <summary>What one annex does to one check, worked out once.</summary>
internal sealed class Amendments
{
    private readonly LayeredAnnex _annex;
    private readonly AnnexItem[] _items;

    /// <exception cref="AnnexException">A value does not fit its parameter, or a condition its input.</exception>
    public Amendments(Check check, LayeredAnnex annex)
    {
        (_annex, _items) = (annex, Array.FindAll(annex.Items, item => item.Terms.Allows(check.Info.Id)));
        var ids = new HashSet<string>(IdsOf(check));
        var added = annex.Parameters.Where(own => !ids.Contains(own.Parameter.Id) && ids.Overlaps(own.Ids)).Select(own => own.Parameter);
        Parameter[] parameters = [.. check.Parameters, .. added];
        Parameters = [.. parameters.Select((parameter, i) => Amend(parameter, adjusted: i < check.Parameters.Count))];
        Supplies = [.. Suppliable(check).Where(input => !ids.Contains(input.Id))
            .Select(input => (input.Slot, Settings: SettingsOf(input.Id, check.Contract.Slots[input.Slot].Info)))
            .Where(supply => supply.Settings.Length > 0)];
        Replacements = Of(AnnexItemKind.Replacement).GroupBy(item => item.Ids[0]).ToDictionary(same => same.Key, same => same.First());
        Closing = ClosingOf(check);

        var used = Parameters.SelectMany(one => one.Settings.Select(setting => setting.Item).Concat(one.Remarks).Concat(one.Adjustments))
            .Concat(Supplies.SelectMany(supply => supply.Settings.Select(setting => setting.Item))).Concat(Closing).ToList();
        var inputs = annex.Inputs.Where(own => !check.Contract.SlotNames.Contains(own.Input.Name)).ToList();
        Inputs = [.. inputs.Where(own => ids.Overlaps(own.Ids) || used.Exists(item => item.Terms.All.Any(term => term.Name == own.Input.Name)))
            .Select(own => own.Input)];
        Check = Extend(check, inputs.Select(own => Inputs.Contains(own.Input) ? own.Input : own.Input with { Required = false, Default = null }), parameters);
        IdleSlots = [.. inputs.Select(own => own.Input).Except(Inputs).Select(input => Check.Contract.SlotOf(input.Name))];
        used.ForEach(RequireFit);
        ReadsSteps = Replacements.Keys.Any(id => ids.Contains(Registry.RuleSetOf(id)) || ids.Contains(id)) || Closing.Any(item => item.Clauses is not null)
            || used.SelectMany(item => item.Terms.OnValues).Any(term => Declared(term.Name) is null && !check.Inputs.Any(input => IsAlways(input, term.Name)));
        HasFormulas = ReadsSteps || Parameters.Any(parameter => parameter.Adjustments.Length > 0);
        Edition = annex.EditionOf(Registry.RuleSetOf(check.Info.Id));
        Opening = Array.FindAll(Closing, item =>
            item.Kind == AnnexItemKind.Refusal && item.Terms.OnValues.All(term => Check.Contract.SlotNames.Contains(term.Name)));
    }

    public AnnexInfo Info => _annex.Info;

    /// <summary>The check with the annex's inputs and parameters.</summary>
    public Check Check { get; }

    /// <summary>Those of the annex's inputs that have an effect on this check.</summary>
    public InputInfo[] Inputs { get; }

    /// <summary>Where the others stand. A check takes them all, so that one file or table can give them for every case.</summary>
    public int[] IdleSlots { get; }

    /// <summary>For each parameter of <see cref="Check"/>.</summary>
    public ParameterAmendment[] Parameters { get; }

    /// <summary>The check's inputs that the annex has values for.</summary>
    public (int Slot, Setting[] Settings)[] Supplies { get; }

    public Dictionary<string, AnnexItem> Replacements { get; }

    /// <summary>The refusals that need no step, and so come before the check.</summary>
    public AnnexItem[] Opening { get; }

    /// <summary>The clauses and remarks that follow the check.</summary>
    public AnnexItem[] Closing { get; }

    /// <summary>Whether it may ask for a step by name, so that even a run with no log must keep them all.</summary>
    public bool ReadsSteps { get; }

    /// <summary>Whether it may log steps of its own.</summary>
    public bool HasFormulas { get; }

    /// <summary>The edition of the check's standard that it names, if any.</summary>
    public string? Edition { get; }

    /// <summary>Every id by which an annex can refer to the check.</summary>
    public static IEnumerable<string> IdsOf(Check check) =>
        [check.Info.Id, Registry.RuleSetOf(check.Info.Id), .. check.Parameters.Select(parameter => parameter.Id),
            .. check.Provisions.Select(provision => provision.Id)];

    /// <summary>The inputs that an annex may supply. A catalogue name is none: its inputs would be filled too late.</summary>
    public static IEnumerable<(string Id, int Slot)> Suppliable(Check check) => check.Contract.Order
        .Where(slot => check.Contract.Slots[slot].Info.Kind is not (InputKind.Text or InputKind.List))
        .Select(slot => ($"{Registry.RuleSetOf(check.Info.Id)}/{check.Contract.SlotNames[slot]}", slot));

    public AnnexItem[] ClosingOf(Check check)
    {
        var ids = IdsOf(check).Except(check.Parameters.Select(parameter => parameter.Id)).ToList();
        return [.. _items.Where(item => item.Kind >= AnnexItemKind.Addition && (item.Ids.Count == 0 || item.Ids.Any(ids.Contains))).OrderBy(item => item.Kind)];
    }

    /// <inheritdoc cref="LayeredAnnex.TableOf"/>
    public string? TableOf(string catalogue) => _annex.TableOf(catalogue);

    /// <summary>The annex's own declaration of an input, or null.</summary>
    public InputInfo? Declared(string name) => Array.Find(_annex.Inputs, own => own.Input.Name == name).Input;

    private static bool IsAlways(InputInfo input, string name) =>
        input.Name == name && (input.Required || input is { Kind: InputKind.Choice, Default: not null });

    private IEnumerable<AnnexItem> Of(AnnexItemKind kind) => _items.Where(item => item.Kind == kind);

    private ParameterAmendment Amend(Parameter parameter, bool adjusted) => new(
        SettingsOf(parameter.Id, parameter.Input),
        Array.FindAll(_items, item => item.IsRemark && item.Ids.Contains(parameter.Id)),
        [.. Of(AnnexItemKind.Adjustment).Where(item => adjusted && item.Ids.Contains(parameter.Id)).OrderByDescending(item => item.Layer)]);

    private Setting[] SettingsOf(string id, InputInfo input) => [.. Of(AnnexItemKind.Value).Where(item => item.Ids[0] == id).Select(item => Read(item, input))];

    private Setting Read(AnnexItem item, InputInfo input)
    {
        if ((InputReader.Read(input, new Given(input.Name, item.Text), out var size, out _) ?? input.Refuse(size)) is { } error)
        {
            throw _annex.Fault(item.Part, $"{item.Ids[0]} {error}");
        }

        var value = input.Words is { } words ? words.WordOf(size) : input.Kind == InputKind.Flag ? new Datum(size == 1) : new Datum(size, input.Unit.Dimension);
        var when = item.When.Length == 0 ? "" : ", for " + string.Join(" and ", item.Terms.All.Select(term => term.Prose));
        return new(item, value, item.Source + when + (item.Part.Caveat is { } caveat ? "; " + caveat : ""));
    }

    private AmendedCheck Extend(Check check, IEnumerable<InputInfo> inputs, Parameter[] parameters)
    {
        var names = Inputs.Select(input => input.Name).Concat(parameters.Skip(check.Parameters.Count).Select(parameter => parameter.Name));
        if (names.FirstOrDefault(name => check.Parameters.Any(parameter => parameter.Name == name)) is { } taken)
        {
            throw _annex.Fault(_annex.Main.Annex, $"it adds {taken}, which is a parameter of {check.Info.Id} already");
        }

        try
        {
            return new(check, inputs, parameters, Supplies.Length == 0 ? null : Supply);
        }
        catch (InvalidOperationException error)
        {
            throw _annex.Fault(_annex.Main.Annex, $"an input is declared wrongly. {error.Message}");
        }
    }

    private void RequireFit(AnnexItem item)
    {
        foreach (var term in item.Terms.OnValues)
        {
            if (Array.Find(Check.Contract.Inputs, input => input.Name == term.Name) is { } input && term.Misfit(input) is { } misfit)
            {
                throw _annex.Fault(item.Part, $"the condition '{term.Text}' does not fit {Check.Info.Id}, where {misfit}");
            }
        }
    }

    // A condition that cannot be told supplies nothing here; the calculation then refuses the case before it starts.
    private void Supply(InputFiller filler)
    {
        var row = filler.Row;
        foreach (var (slot, settings) in Supplies)
        {
            if ((!row.Has(slot) || row.Origins[slot] == Origin.Default) && Array.Find(settings, setting => setting.Item.Terms.OnValues.All(Holds)) is { } found)
            {
                filler.Set(row.InfoAt(slot).Name, found.Value, $"Annex {Info.Code}: {found.Source}");
                row.Origins[slot] = Origin.Annex;
            }
        }

        bool Holds(Term term) => Array.IndexOf(row.Contract.SlotNames, term.Name) is >= 0 and var at && row.DatumAt(at) is { Kind: not DatumKind.None } value
            && term.Holds(value, row.InfoAt(at).Kind == InputKind.Text) == true;
    }
}
