namespace CodeRules;

/// <summary>What an <see cref="AnnexItem"/> does.</summary>
public enum AnnexItemKind
{
    /// <summary>Sets a parameter, or supplies an input.</summary>
    Value,

    /// <summary>Replaces a provision.</summary>
    Replacement,

    /// <summary>Works a parameter out by a formula.</summary>
    Adjustment,

    /// <summary>Adds clauses to a check.</summary>
    Addition,

    /// <summary>Warns that a value is probably not the true one.</summary>
    Gap,

    /// <summary>Adds a note.</summary>
    Note,

    /// <summary>Adds a warning.</summary>
    Warning,

    /// <summary>Makes a case invalid.</summary>
    Refusal,
}

/// <summary>One thing that an annex holds.</summary>
public sealed record AnnexItem
{
    internal AnnexItem(AnnexItemKind kind, IReadOnlyList<string> ids, string text, string source) => (Kind, Ids, Text, Source) = (kind, ids, text, source);

    /// <summary>What it does.</summary>
    public AnnexItemKind Kind { get; }

    /// <summary>The parameters, provisions, checks or rule sets that it is about; none for every check.</summary>
    public IReadOnlyList<string> Ids { get; }

    /// <summary>A value as the annex spells it, a remark, or the description of a formula.</summary>
    public string Text { get; }

    /// <summary>The document that it stands in.</summary>
    public string Source { get; }

    /// <summary>The condition under which it holds; empty for always.</summary>
    public string When => Terms.Text;

    /// <summary>The code of the annex that holds it, which may be one that another extends.</summary>
    public string Annex => Part.Code;

    internal Annex Part { get; init; } = null!;

    internal Terms Terms { get; init; } = null!;

    /// <summary>0 in the annex that the case names, 1 in the one that this extends, and so on.</summary>
    internal int Layer { get; init; }

    internal Func<Calc, Value, Value?>? Formula { get; init; }

    internal Action<Calc>? Clauses { get; init; }

    internal Evidence Evidence { get; init; }

    internal bool IsRemark => Kind >= AnnexItemKind.Gap;
}
