namespace CodeRules;

/// <summary>What an input holds.</summary>
public enum InputKind
{
    /// <summary>A pure number, or a quantity with its unit.</summary>
    Number,

    /// <summary>A whole number.</summary>
    Count,

    /// <summary>True or false.</summary>
    Flag,

    /// <summary>One of a set of words.</summary>
    Choice,

    /// <summary>A name.</summary>
    Text,

    /// <summary>Rows of fields.</summary>
    List,
}

/// <summary>An input as its contract declares it. Binding, <c>describe</c>, schemas and forms all read this.</summary>
/// <param name="Name">Its name in files and formulas.</param>
/// <param name="Kind">What it holds.</param>
/// <param name="Description">What it means.</param>
public sealed record InputInfo(string Name, InputKind Kind, string Description)
{
    private readonly bool _wasNamedAsAction = IsNameOfAction(Name);
    private readonly bool? _isAction;

    /// <summary>The unit that it is shown in, which also gives its dimension.</summary>
    public Unit Unit { get; init; } = Unit.One;

    /// <summary>For a pure number that may also be given as a quantity, the unit in which that is counted.</summary>
    public string? CountedIn { get; init; }

    /// <summary>Whether it must be given, by itself or through a catalogue name.</summary>
    public bool Required { get; init; }

    /// <summary>Its value when not given, or the name of the input that it then repeats.</summary>
    public string? Default { get; init; }

    /// <summary>The group whose inputs are given all or none.</summary>
    public string? Group { get; init; }

    /// <summary>
    /// For the <c>id</c> of a list's rows: the field within whose value it is unique. The log joins both by a dot.
    /// </summary>
    public string? Within { get; init; }

    /// <summary>The inputs that must have a value when this one is given.</summary>
    public IReadOnlyList<string> Needs { get; init; } = [];

    /// <summary>The catalogue whose items it names.</summary>
    public string? Catalogue { get; init; }

    /// <summary>
    /// Whether it is an action, such as a design force. Unless this is set, a number is one if its name has <c>Ed</c>
    /// as a piece between underscores, as <c>N_Ed</c> and <c>M_Ed_pos</c> have. An action stays one when it is renamed.
    /// </summary>
    public bool IsAction
    {
        get => _isAction ?? (Kind == InputKind.Number && (_wasNamedAsAction || IsNameOfAction(Name)));
        init => _isAction = value;
    }

    /// <summary>The least value in <see cref="Unit"/>, or the least number of rows.</summary>
    public double? Min { get; init; }

    /// <summary>The greatest value in <see cref="Unit"/>, or the greatest number of rows.</summary>
    public double? Max { get; init; }

    /// <summary>A value in <see cref="Unit"/> that it must exceed.</summary>
    public double? Above { get; init; }

    /// <summary>A value in <see cref="Unit"/> that it must stay below.</summary>
    public double? Below { get; init; }

    /// <summary>The size in <see cref="Unit"/> below which it gets a warning, where its contract states one.</summary>
    public double? UsualMin { get; init; }

    /// <summary>The size in <see cref="Unit"/> above which it gets a warning, where its contract states one.</summary>
    public double? UsualMax { get; init; }

    /// <summary>
    /// Whether it is worked out for one section, and so is wrong for another. A contract does not say what follows from
    /// what, so this is told by its unit (an area, modulus or second moment) or by the standards' symbols.
    /// </summary>
    public bool IsSectionProperty =>
        Name is "M_cr" or "N_cr" or "e_N" or "eta_1" or "section_class" or "curve_y" or "curve_z" or "curve_LT"
        || (Kind == InputKind.Number && Unit.Dimension is { Length: >= 2, Mass: 0, Time: 0 });

    /// <summary>The words of a choice.</summary>
    public IReadOnlyList<string> Choices => Words?.All ?? [];

    /// <summary>The fields of a list's rows.</summary>
    public IReadOnlyList<InputInfo> Fields => Items?.Inputs ?? [];

    /// <summary>For a list: the id by which the log knows a row that is given, or null if the row has none.</summary>
    public string? IdOf(IReadOnlyList<Given> row)
    {
        var within = Fields.FirstOrDefault(field => field.Name == "id")?.Within;
        return within is not null && Text("id") is { } id ? $"{Text(within)}.{id}" : Text("id");

        string? Text(string field) => row
            .FirstOrDefault(given => !given.IsEmpty && Names.Normalise(given.Name) == Names.Normalise(field))
            ?.Datum.ToString().Trim();
    }

    internal Words? Words { get; init; }

    internal Contracts.Contract? Items { get; init; }

    /// <summary>A choice that no enum declares, such as one that an annex adds.</summary>
    public static InputInfo OfWords(string name, string description, params IReadOnlyList<string> words) =>
        new(name, InputKind.Choice, description) { Words = new([.. words]) };

    /// <summary>Why a size in SI units is not possible for this input, or null.</summary>
    internal string? Refuse(double si)
    {
        var size = si / Unit.Size;
        var bound =
            !(Math.Abs(si) <= Value.Greatest) ? "a finite number"
            : Kind == InputKind.Choice && Words!.WordOf(si) is null ? "one of " + string.Join(", ", Choices)
            : Kind == InputKind.Count && (si != Math.Floor(si) || Math.Abs(si) > int.MaxValue) ? "a whole number"
            : Above is { } above && Tolerance.AtMost(size, above) ? "greater than " + Show(above)
            : Min is { } min && !Tolerance.AtMost(min, size) ? "at least " + Show(min)
            : Below is { } below && Tolerance.AtMost(below, size) ? "less than " + Show(below)
            : Max is { } max && !Tolerance.AtMost(size, max) ? "at most " + Show(max)
            : null;
        return bound is null ? null
            : Kind == InputKind.List ? $"must have {bound} rows, not {Show(size)}"
            : Math.Abs(si) <= Value.Greatest ? $"must be {bound}, not {Show(size)}"
            : $"must be {bound}";
    }

    private static bool IsNameOfAction(string name) => name == "Ed"
        || name.StartsWith("Ed_", StringComparison.Ordinal)
        || name.EndsWith("_Ed", StringComparison.Ordinal)
        || name.Contains("_Ed_");

    private string Show(double size) => size == 0 ? "0" : (Numbers.Format(size, 10) + " " + Unit.Text).TrimEnd();
}
