using CodeRules.Drawings;

namespace CodeRules.Reports;

/// <summary>A section that stands before the calculations, such as how a size was chosen. Its texts are printed as they stand.</summary>
/// <param name="Heading">Its heading.</param>
public sealed record ReportSection(string Heading)
{
    /// <summary>Labelled statements, which come first.</summary>
    public IReadOnlyList<(string Label, string Text)> Facts { get; init; } = [];

    /// <summary>A picture, which follows them.</summary>
    public Figure? Figure { get; init; }

    /// <summary>The columns of a table, which comes last.</summary>
    public IReadOnlyList<(string Heading, bool AlignsRight)> Columns { get; init; } = [];

    /// <summary>The table's rows, with one cell a column.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Rows { get; init; } = [];
}
