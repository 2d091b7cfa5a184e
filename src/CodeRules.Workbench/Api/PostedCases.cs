using CodeRules.Audit;
using CodeRules.Cases;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Api;

/// <summary>The case file or table in the body of a request. It is read without a folder, so no file that it names is opened.</summary>
internal sealed class PostedCases : IDisposable
{
    private static readonly QueryParameter _check = new("check", "The check of cases and rows that name none.");
    private static readonly QueryParameter _set = new("set", "An input or parameter for every case, such as F_Ed=500 kN.") { Repeats = true };
    private static readonly QueryParameter _decimal = new("decimal", "The decimal mark of the body, which settles numbers such as 1,200.", "point", "comma");
    private static readonly QueryParameter _sheet = new("sheet", "The sheet of a workbook, by its name or its number from 1.");
    private static readonly QueryParameter _keep = new("keep", "A column of a table that is carried through and is no input.") { Repeats = true };

    private readonly Request _request;

    private PostedCases(Request request)
    {
        var (body, name, options) = (request.Open(), NameOf(request), OptionsOf(request));
        _request = request;
        Table = CaseTable.IsTable(body, name) ? CaseTable.Open(body, name, request.Engine, options) : null;
        File = Table is null ? CaseFile.Read(body, name, options) : null;
    }

    public static QueryParameter Annex { get; } = new("annex", "The annex of every case, such as DE; 'none' for the recommended values.");

    public static QueryParameter Name { get; } = new("name", "What messages call the body, such as girder.yaml.");

    public static QueryParameter Number { get; } = new("number", "Only the case at this place, counted from 1.");

    public static QueryParameter[] Parameters { get; } = [Annex, _check, _set, _decimal, _sheet, _keep, Name];

    public CaseFile? File { get; }

    public CaseTable? Table { get; }

    public long Count => Table?.Count ?? File!.Cases.Count;

    public static string NameOf(Request request) => request.Text(Name) ?? "request";

    public static PostedCases Read(Request request, int most = Caps.Cases)
    {
        var cases = new PostedCases(request);
        if (cases.Count > most)
        {
            cases.Dispose();
            throw new Refusal($"There are {cases.Count} cases, and this request takes at most {most}. The command line takes more.");
        }

        return cases;
    }

    /// <summary>The cases with their links resolved, so that each can be run by itself.</summary>
    public IEnumerable<Case> Resolve() => _request.WhileWanted(Table?.Rows().Select(row => row.Case) ?? _request.Engine.Resolve(File!.Cases));

    public IEnumerable<Calculation> Run() => File is null ? Resolve().Select(_request.Engine.Run) : _request.WhileWanted(_request.Engine.Run(File.Cases));

    /// <summary>The case that <see cref="Number"/> names, or all of them.</summary>
    public IEnumerable<Case> Chosen() => _request.Index(Number, Count) is { } index ? [Resolve().ElementAt(index)] : Resolve();

    public Trace ToTrace() => new([.. Run()]) { Title = File?.Title, Project = File?.Project, Author = File?.Author };

    public void Dispose() => Table?.Dispose();

    private static CaseOptions OptionsOf(Request request)
    {
        var mark = request.Text(_decimal) is { } word ? Enum.Parse<DecimalMark>(word, ignoreCase: true) : DecimalMark.Unknown;
        return new()
        {
            Annex = request.Text(Annex), Check = request.Text(_check), Sheet = request.Text(_sheet), Keep = request.All(_keep), Mark = mark,
            MostValues = Caps.Values,
            Set = [.. request.All(_set).Select(pair => pair.Split('=', 2) is [{ Length: > 0 } input, var value] && !string.IsNullOrWhiteSpace(value)
                ? new Given(input, value) { Place = _set.Name, Mark = mark }
                : throw new Refusal($"'set' takes NAME=VALUE, not {Names.Quote(pair)}."))],
        };
    }
}
