using CodeRules.Cases;
using CodeRules.Reports;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Api;

/// <summary>Runs the posted cases, and gives their results, a report or their trace.</summary>
internal static class Downloads
{
    private const string OfficeType = "application/vnd.openxmlformats-officedocument.";

    private static readonly (string Word, string Extension, string ContentType)[] _formats =
    [
        ("html", "html", "text/html; charset=utf-8"),
        ("pdf", "pdf", "application/pdf"),
        ("docx", "docx", OfficeType + "wordprocessingml.document"),
        ("xlsx", "xlsx", OfficeType + "spreadsheetml.sheet"),
        ("latex", "tex", "application/x-latex; charset=utf-8"),
        ("markdown", "md", "text/markdown; charset=utf-8"),
        ("text", "txt", "text/plain; charset=utf-8"),
        ("csv", "csv", "text/csv; charset=utf-8"),
        ("tsv", "tsv", "text/tab-separated-values; charset=utf-8"),
        ("json", "json", Answer.JsonType),
    ];

    private static readonly QueryParameter _depth = new("depth", "How much of the calculation to show; normal unless given.", "summary", "normal", "full");
    private static readonly QueryParameter _units = new("units", "The units that the report shows; si unless given.", "si", "us");
    private static readonly QueryParameter _comma = QueryParameter.Flag("decimal_comma", "Print numbers with a decimal comma.");

    public static QueryParameter Format { get; } = new("format", "The report's format; html unless given.", [.. _formats.Select(format => format.Word)]);

    public static QueryParameter Values { get; } = new("values", "The values that a CSV or XLSX summary shows, such as F_Rd,chi_F.");

    /// <summary>The parameters that <see cref="OptionsOf"/> reads.</summary>
    public static QueryParameter[] Style { get; } = [_depth, _units, _comma];

    public static ReportOptions OptionsOf(Request request) => new()
    {
        Depth = Enum.Parse<ReportDepth>(request.Text(_depth) ?? "normal", ignoreCase: true),
        UsCustomary = request.Text(_units) == "us",
        DecimalComma = request.Flag(_comma),
    };

    public static Answer Results(Request request)
    {
        using var cases = PostedCases.Read(request);
        return Results(cases.Run().Select(calculation => (calculation, Array.Empty<(string, string)>())));
    }

    /// <summary>The results of calculations, each with the further fields that a study adds.</summary>
    public static Answer Results(IEnumerable<(Calculation Calculation, (string, string)[] Added)> all) => Answer.Text(Answer.JsonType, writer =>
    {
        var results = new ResultsWriter(writer);
        foreach (var (calculation, added) in all)
        {
            results.Write(calculation, added);
        }

        results.Complete();
    });

    public static Answer Trace(Request request)
    {
        using var cases = PostedCases.Read(request, Caps.ReportedCases);
        return Answer.Bytes(Answer.JsonType, cases.ToTrace().Write) with { FileName = "cases.trace.json" };
    }

    public static Answer Document(Request request)
    {
        var (word, extension, type) = _formats.First(format => format.Word == (request.Text(Format) ?? "html"));
        var answer = word == "json" ? Results(request) : IsSummary(request, word) ? Summarise(request, word, type) : Write(request, word, type);
        return answer with { FileName = "report." + extension };
    }

    /// <summary>Whether the output is one row a case. A workbook is otherwise the calculation itself.</summary>
    private static bool IsSummary(Request request, string format) => format is "csv" or "tsv" || (format == "xlsx"
        && (request.Text(_depth) == "summary" || request.Text(Values) is not null || CaseTable.IsTable(request.Open(), PostedCases.NameOf(request))));

    private static Answer Summarise(Request request, string format, string type)
    {
        using var cases = PostedCases.Read(request);
        var options = OptionsOf(request);
        var summary = new Summary(new()
        {
            Values = request.List(Values),
            DecimalComma = options.DecimalComma, UnitFor = options.UnitFor, MarksEncoding = true, Threads = 1,
        });
        summary = cases.Table is { } table ? summary.Add(table) : summary.Add([.. cases.Run()]);
        return Answer.Bytes(type, stream => _ = format == "xlsx" ? summary.WriteXlsx(stream) : summary.WriteCsv(stream, format == "tsv" ? '\t' : null));
    }

    private static Answer Write(Request request, string format, string type)
    {
        using var cases = PostedCases.Read(request, Caps.ReportedCases);
        var trace = cases.ToTrace();
        var options = OptionsOf(request) with { Title = trace.Title, Project = trace.Project, Author = trace.Author, Fingerprint = trace.Fingerprint };
        return Enum.TryParse<OfficeFormat>(format, ignoreCase: true, out var office)
            ? Answer.Bytes(type, stream => OfficeReport.Write(trace.Calculations, office, stream, options, request.Aborted))
            : Answer.Text(type, writer => Report.Write(trace.Calculations, Enum.Parse<ReportFormat>(format, ignoreCase: true), writer, options));
    }
}
