namespace CodeRules.Reports;

/// <summary>The formats that need no further package.</summary>
public enum ReportFormat
{
    /// <summary>Plain text, 100 characters wide.</summary>
    Text,

    /// <summary>Markdown with tables.</summary>
    Markdown,

    /// <summary>One self-contained page with MathML and no script.</summary>
    Html,

    /// <summary>A whole document for pdflatex.</summary>
    Latex,

    /// <summary>The unrounded results, for other programs. Of the options, only the messages are in them.</summary>
    Json,
}

/// <summary>How much a report shows.</summary>
public enum ReportDepth
{
    /// <summary>The verdict, main results, sketch, verifications, what is left out, and the basis.</summary>
    Summary,

    /// <summary>Also the inputs, the parameters and every step.</summary>
    Normal,

    /// <summary>Also the evidence of each step, the range of validity, the plugins' hashes, and more of long tables and sums.</summary>
    Full,
}

/// <summary>What a report shows, and how.</summary>
public sealed record ReportOptions
{
    /// <summary>How much it shows.</summary>
    public ReportDepth Depth { get; init; } = ReportDepth.Normal;

    /// <summary>Its title.</summary>
    public string? Title { get; init; }

    /// <summary>The project that it belongs to.</summary>
    public string? Project { get; init; }

    /// <summary>Who prepared it.</summary>
    public string? Author { get; init; }

    /// <summary>The sections that stand before the calculations. A report may consist of these alone.</summary>
    public IReadOnlyList<ReportSection> Preface { get; init; } = [];

    /// <summary>
    /// What a reader must know about the input as a whole, such as a row that was left out. They come first.
    /// </summary>
    public IReadOnlyList<Message> Messages { get; init; } = [];

    /// <summary>The fingerprint of its trace.</summary>
    public string? Fingerprint { get; init; }

    /// <summary>Whether numbers have a decimal comma.</summary>
    public bool DecimalComma { get; init; }

    /// <summary>Whether values are shown in inches, feet, kips and ksi.</summary>
    public bool UsCustomary { get; init; }

    /// <summary>The unit that is shown in place of a value's own.</summary>
    public Unit UnitFor(Unit unit) => UsCustomary ? Formulas.CustomaryUnits.For(unit) : unit;
}
