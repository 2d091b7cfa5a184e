using System.Text;

namespace CodeRules.Cases;

/// <summary>What the caller settles for every case of a file.</summary>
public sealed record CaseOptions
{
    /// <summary>The check of cases that name none.</summary>
    public string? Check { get; init; }

    /// <summary>The annex of every case, whatever the file says; <c>none</c> for the recommended values.</summary>
    public string? Annex { get; init; }

    /// <summary>Inputs and parameters that win over the file's.</summary>
    public IReadOnlyList<Given> Set { get; init; } = [];

    /// <summary>The decimal mark, where the file does not state it.</summary>
    public DecimalMark Mark { get; init; }

    /// <summary>The encoding of a file that has no byte order mark and is not UTF-8.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The sheet of a workbook, by its name or its number from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>The columns of a table that are carried through and are no input, by heading or letter.</summary>
    public IReadOnlyList<string> Keep { get; init; } = [];

    /// <summary>The columns of a table that are read under another name than their heading.</summary>
    public IReadOnlyList<ColumnMap> Map { get; init; } = [];

    /// <summary>
    /// The columns whose values name the groups of a table's rows, such as its members, for
    /// <see cref="CaseTable.KeepWorstRows"/>. A job then gives one result for each group.
    /// </summary>
    public IReadOnlyList<string> By { get; init; } = [];

    /// <summary>Stops the reading of a long list of forces with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>A server's cap on the values of a case file, with its aliases expanded and its shared values counted for each case.</summary>
    public long MostValues { get; init; } = long.MaxValue;

    internal Case Apply(Case @case)
    {
        var annex = Annex ?? @case.Annex;
        return @case with
        {
            Check = @case.Check.Length > 0 ? @case.Check : Check ?? "",
            Annex = string.IsNullOrWhiteSpace(annex) || annex.Trim().Equals("none", StringComparison.OrdinalIgnoreCase) ? null : annex,
            Inputs = Set.Count == 0 ? @case.Inputs : [.. @case.Inputs, .. Set.Select(given => given with { Precedence = Precedence.Override })],
        };
    }
}
