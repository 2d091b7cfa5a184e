namespace CodeRules.Log;

/// <summary>An entry that defines a name, which later formulas can use.</summary>
public abstract class ValueEntry : Entry
{
    private string _name = "";
    private string? _symbol;

    private protected ValueEntry()
    {
    }

    /// <summary>
    /// The name, which no other entry of the calculation has. A qualifier follows a dot: <c>l_y.trial</c>. A field of a list is
    /// <c>storeys.2.z</c>. An input or parameter whose name a later step takes becomes <c>name.given</c>.
    /// </summary>
    public required string Name { get => _name; init => _name = value; }

    /// <summary>What a report prints for it: the name, but <c>z.2</c> for a field of a list.</summary>
    public string Symbol { get => _symbol ?? _name; init => _symbol = value; }

    /// <summary>The value, unrounded.</summary>
    public required Datum Value { get; init; }

    /// <summary>The unit to show it in.</summary>
    public required Unit Unit { get; init; }

    /// <summary>The marks of the actions that it depends on, while its calculation runs.</summary>
    internal ulong Actions { get; set; }

    internal void Rename(string name) => _name = name;
}

/// <summary>An input of the check.</summary>
public sealed class InputEntry : ValueEntry
{
    /// <summary>The name that the contract declares, whatever became of <see cref="ValueEntry.Name"/>.</summary>
    public required string Input { get; init; }

    /// <summary>The list that it is a field of, if any. The whole list, as given, is a <see cref="TableEntry"/>.</summary>
    public string? List { get; init; }

    /// <summary>Given by the user, a default, from the catalogue, or from an earlier case.</summary>
    public required Origin Origin { get; init; }

    /// <summary>The catalogue's table, or the input that a default repeats.</summary>
    public string? Source { get; init; }

    /// <summary>The earlier case that it was taken from.</summary>
    public Link? Link { get; init; }
}

/// <summary>A parameter, as it was used.</summary>
public sealed class ParameterEntry : ValueEntry
{
    /// <summary>The parameter's id, such as <c>en1993-1-5/gamma_M1</c>.</summary>
    public required string Id { get; init; }

    /// <summary>Recommended, the annex's, or the user's.</summary>
    public required Origin Origin { get; init; }

    /// <summary>Where the value comes from, in words.</summary>
    public required string Source { get; init; }
}

/// <summary>A value from a formula.</summary>
public sealed class StepEntry : ValueEntry
{
    /// <summary>The formula.</summary>
    public required Formula Formula { get; init; }
}

/// <summary>A value from the table that <see cref="Entry.Reference"/> cites, or from a part.</summary>
public sealed class LookupEntry : ValueEntry
{
    /// <summary>For a value that is taken from a part: the part's id, and the value's name there.</summary>
    public Link? Part { get; init; }
}

/// <summary>A value from a numerical method.</summary>
public sealed class SolvedEntry : ValueEntry
{
    /// <summary>The method.</summary>
    public required string Method { get; init; }
}
