using System.Text;
using CodeRules.Application;
using CodeRules.Reports;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Api;

/// <summary>Sends results in the format that a request asks for.</summary>
/// <param name="formats">The formats on offer.</param>
/// <param name="usual">The one to take unless another is asked for.</param>
internal sealed class Downloads(Formats formats, string usual)
{
    private static readonly QueryParameter _depth = new("depth", "How much of the calculation to show; normal unless given.", "summary", "normal", "full");
    private static readonly QueryParameter _units = new("units", "The units that the report shows; si unless given.", "si", "us");
    private static readonly QueryParameter _comma = QueryParameter.Flag("decimal_comma", "Print numbers with a decimal comma.");

    public static QueryParameter Values { get; } =
        new("values", "The values that a summary or a sweep shows, such as F_Rd,chi_F.");

    /// <summary>The parameters that <see cref="OptionsOf"/> reads.</summary>
    public static QueryParameter[] Style { get; } = [_depth, _units, _comma];

    public QueryParameter Choice { get; } =
        new("format", $"The format; {usual} unless given.", [.. formats.Select(format => format.Name)]);

    public QueryParameter[] Parameters => [Choice, .. Style, Values];

    public static ReportOptions OptionsOf(Request request) => new()
    {
        Depth = Enum.Parse<ReportDepth>(request.Text(_depth) ?? "normal", ignoreCase: true),
        UsCustomary = request.Text(_units) == "us",
        DecimalComma = request.Flag(_comma),
    };

    public static Answer Results(Request request)
    {
        using var job = PostedCases.Read(request);
        return Write(job.Check(), Formats.Standard["json"], new());
    }

    public static Answer Trace(Request request)
    {
        using var job = PostedCases.Read(request, Caps.ReportedCases);
        return Write(job.Check(), Format.Trace, new()) with { FileName = "cases" + Format.Trace.Extension };
    }

    public Answer Document(Request request)
    {
        var format = FormatOf(request);
        using var job = PostedCases.Read(request);
        var results = job.Check();
        if (job.Count > Caps.ReportedCases && results.HoldsAll(format, OutputOf(request)))
        {
            throw PostedCases.TooMany(job.Count, Caps.ReportedCases);
        }

        return Send(request, results) with { FileName = "report" + format.Extension };
    }

    public Answer Send(Request request, Results results) => Write(results, FormatOf(request), OutputOf(request));

    private static OutputOptions OutputOf(Request request) =>
        new() { Report = OptionsOf(request), Values = request.List(Values), MarksEncoding = true };

    /// <summary>Both Excel and programs read the answer. Only letters beyond ASCII need the byte order mark.</summary>
    private static Answer Write(Results results, Format format, OutputOptions options)
    {
        var answer = Answer.Bytes(format.MediaType, stream => results.Write(format, stream, options));
        var mark = Encoding.UTF8.Preamble;
        var isMarkIdle = answer.Body.Span.StartsWith(mark) && Ascii.IsValid(answer.Body.Span[mark.Length..]);
        return isMarkIdle ? answer with { Body = answer.Body[mark.Length..] } : answer;
    }

    private Format FormatOf(Request request) => formats[request.Text(Choice) ?? usual];
}
