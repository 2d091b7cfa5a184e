using CodeRules.Log;

namespace CodeRules.Reports.Excel;

/// <summary>
/// Which changes can outdate a value that has no formula. The log does not say what such a value was read or solved for, so every change
/// counts, but for the few that are named here.
/// </summary>
internal sealed class Dependence
{
    // Their cells are listed in a formula, so further ones count as any other change does.
    private const int MostExempt = 40;

    private readonly Dictionary<Entry, int> _places = [];
    private readonly Dictionary<ValueEntry, int> _firstUses = [];
    private readonly ValueEntry[] _actions;

    public Dependence(Calculation calculation)
    {
        foreach (var entry in calculation.Entries)
        {
            _places[entry] = _places.Count;
            foreach (var name in ((entry as StepEntry)?.Formula ?? (entry as TestEntry)?.Formula)?.Names() ?? [])
            {
                _firstUses.TryAdd(name, _places[entry]);
            }
        }

        HasParts = calculation.Parts.Any();
        HasList = calculation.Entries.Any(entry => entry is TableEntry { Role: TableRole.Input });
        Assumptions = [.. calculation.Assumptions.Where(assumption => assumption.Names().Any() && assumption.Names().All(_places.ContainsKey))];
        _actions = [.. calculation.Values.Where(value => IsLive(value) && IsActionSpanOrParameter(value)).Take(MostExempt)];
    }

    /// <summary>Whether an input is a list. Rules search these outside the log, as for the segment of a curve, so every change counts.</summary>
    public bool HasList { get; }

    /// <summary>
    /// Whether it has parts. The sheet holds their results as constants, and any input may have gone into them.
    /// </summary>
    public bool HasParts { get; }

    /// <summary>What the rule found outside its log about values that are in it.</summary>
    public Formula[] Assumptions { get; }

    /// <summary>An inner check logs a verification as such a step, but only while its demand is not negative and its resistance is positive.</summary>
    public static bool IsInnerRatio(ValueEntry value) =>
        value is StepEntry { Scope: not null, Value.SI: >= 0, Formula: OperationFormula { Operator: Operator.Divide } }
        && value.Name.StartsWith("u_", StringComparison.Ordinal);

    /// <summary>Whether the formulas follow a change of this input. They follow no word, and no number that the rule reads outside them.</summary>
    public bool IsLive(ValueEntry input) =>
        !HasParts && input.Value.Kind == DatumKind.Number && _firstUses.ContainsKey(input);

    /// <summary>The inputs whose change leaves a value as it is; null if it depends on none at all.</summary>
    public IEnumerable<ValueEntry>? Exempt(ValueEntry value) => value switch
    {
        SolvedEntry => [],
        LookupEntry => _actions.Where(action => _firstUses[action] > _places[value]),
        InputEntry { Origin: Origin.Catalogue } => _actions,
        _ => null,
    };

    /// <summary>
    /// A catalogue is entered with names and the sizes of a section. A table is entered with a force, a moment, a span or a parameter
    /// only by way of a step or a branch before it.
    /// </summary>
    private static bool IsActionSpanOrParameter(ValueEntry value) => value is ParameterEntry
        || (value is InputEntry { Origin: not Origin.Catalogue } && (value.Value.Dimension is { Mass: 1, Time: -2, Length: >= 0 and <= 2 } || value.Unit.Text == "m"));
}
