using CodeRules.Cases;
using CodeRules.Reports;

namespace CodeRules.Application;

/// <summary>How results are written.</summary>
public sealed record OutputOptions
{
    /// <summary>The depth, units and decimal mark. The results fill in the title and the messages.</summary>
    public ReportOptions Report { get; init; } = new();

    /// <summary>The values that a summary shows; the main results of each check if there are none.</summary>
    public IReadOnlyList<string> Values { get; init; } = [];

    /// <summary>
    /// Whether CSV begins with the byte order mark that Excel needs. Set it for a file, not for a pipe.
    /// </summary>
    public bool MarksEncoding { get; init; }

    /// <summary>Where the trace of the calculations goes too, in the same run. The stream stays open.</summary>
    public Stream? Trace { get; init; }

    internal SummaryOptions ForSummary(IReadOnlyList<Message> messages) => new()
    {
        Values = Values,
        DecimalComma = Report.DecimalComma,
        MarksEncoding = MarksEncoding,
        UnitFor = Report.UnitFor,
        Messages = messages,
    };
}
