using CodeRules.Application;
using CodeRules.Cases;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Api;

/// <summary>The case file or table in the body of a request. No file that it names is opened.</summary>
internal static class PostedCases
{
    private static readonly QueryParameter _check = new("check", "The check of cases and rows that name none.");
    private static readonly QueryParameter _set = new("set", "An input or parameter for every case, such as F_Ed=500 kN.") { Repeats = true };
    private static readonly QueryParameter _decimal = new("decimal", "The decimal mark of the body, which settles numbers such as 1,200.", "point", "comma");
    private static readonly QueryParameter _sheet = new("sheet", "The sheet of a workbook, by its name or its number from 1.");
    private static readonly QueryParameter _keep = new("keep", "A column of a table that is carried through and is no input.") { Repeats = true };
    private static readonly QueryParameter _map =
        new("map", "A column of a table and the input that it gives, such as P=N_Ed.") { Repeats = true };
    private static readonly QueryParameter _encoding =
        new("encoding", "The code page of a body that is not Unicode, such as windows-1250.");

    private static readonly QueryParameter _by =
        new("by", "A column of a table. Each of its values gets the result of its worst row.") { Repeats = true };

    public static QueryParameter Annex { get; } = new("annex", "The annex of every case, such as DE; 'none' for the recommended values.");

    public static QueryParameter Name { get; } = new("name", "What messages call the body, such as girder.yaml.");

    public static QueryParameter Number { get; } = new("number", "Only the case at this place, counted from 1.");

    public static QueryParameter[] Parameters { get; } =
        [Annex, _check, _set, _decimal, _encoding, _sheet, _keep, _map, Name];

    /// <summary>Those of a route that checks the cases as they are.</summary>
    public static QueryParameter[] ToCheck { get; } = [.. Parameters, _by];

    public static string NameOf(Request request) => request.Text(Name) ?? "request";

    /// <summary>
    /// The job of the body, unless it has too many cases. It has one thread: other requests need the rest.
    /// </summary>
    public static Job Read(Request request, int most = Caps.Cases)
    {
        var options = new JobOptions
        {
            Cases = OptionsOf(request), Threads = 1, MostPoints = Caps.Points, Cancellation = request.Aborted,
        };
        var job = new Job(request.Engine, options).AddStream(request.Open(), NameOf(request));
        var count = job.Count;
        if (count > most)
        {
            job.Dispose();
            throw TooMany(count, most);
        }

        return job;
    }

    public static Refusal TooMany(long count, int most) =>
        new($"There are {count} cases, and this request takes at most {most}. The command line takes more.");

    private static CaseOptions OptionsOf(Request request)
    {
        var mark = request.Text(_decimal) is { } word ? Enum.Parse<DecimalMark>(word, ignoreCase: true) : default;
        return new()
        {
            Annex = request.Text(Annex),
            Check = request.Text(_check),
            Mark = mark,
            Sheet = request.Text(_sheet),
            Keep = OptionText.Headings(request.All(_keep)),
            By = OptionText.Headings(request.All(_by)),
            Map = [.. request.All(_map).Select(pair => OptionText.Map(pair, _map.Name))],
            Encoding = request.Text(_encoding) is { } name ? OptionText.EncodingOf(name) : null,
            Set = [.. request.All(_set).Select(pair => OptionText.Setting(pair, mark, _set.Name))],
            MostValues = Caps.Values,
        };
    }
}
