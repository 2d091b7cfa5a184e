using CodeRules.Studies;

namespace CodeRules.Application;

/// <summary>The cases that a sizing or a sweep takes, with one study each.</summary>
internal sealed class StudiedCases(Engine engine, JobInput input, JobOptions options)
{
    private const int MostNamed = 10;

    public Engine Engine => engine;

    public JobOptions Options => options;

    public Heading Heading => input.Heading;

    public List<Study> Studies { get; } = [];

    public List<Message> Messages { get; } = [.. input.Messages];

    private string Name => string.Join(", ", input.Sources.Select(source => source.Name));

    public static StudiedCases Choose(Engine engine, JobInput input, StudyPlan plan, JobOptions options)
    {
        if (plan.Vary.Count == 0)
        {
            throw new StudyException(
                "Say what varies: --vary t_w=4mm..20mm:1mm, --vary grade=S235,S355 or --vary section=IPE.");
        }

        if (input.Typed.Count > 0 || input.Count == 0)
        {
            throw new StudyException("A study needs cases whose inputs are given by name.");
        }

        var studied = new StudiedCases(engine, input, options);
        studied.LayOut(studied.Take(plan), plan.Vary);
        studied.WarnOfLinks();
        return studied;
    }

    public static StudyOptions StudyOptionsOf(JobOptions options) => new()
    {
        MostPoints = options.MostPoints,
        Threads = options.Threads,
        OnProgress = options.OnProgress,
        Cancellation = options.Cancellation,
    };

    public static string About(Study study, string text) => $"case {Names.Quote(study.Case.Id)}: {text}";

    /// <summary>Names the file and the case in what goes wrong.</summary>
    public T InCase<T>(Case @case, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (StudyException error)
        {
            throw new StudyException($"{@case.Place ?? Name}: case {Names.Quote(@case.Id)}: {error.Message}");
        }
    }

    public void Warn(string text)
    {
        Messages.Add(new(Severity.Warning, text));
        options.Tell(Severity.Warning, text);
    }

    private static IEnumerable<Link> LinksIn(IReadOnlyList<Given> values) =>
        values.Where(given => given.Items is not PackedRows)
            .SelectMany(given => given.Items?.SelectMany(LinksIn) ?? (given.Link is { } link ? [link] : []));

    private List<Case> Take(StudyPlan plan)
    {
        if (input.TableRows > JobInput.MostRowsHeld)
        {
            throw new StudyException($"{Name}: this command takes at most {JobInput.MostRowsHeld} rows.");
        }

        List<Case> cases = [.. options.WhileWanted(input.Sources.SelectMany(source => source.Resolve()))];
        if (plan.Index is { } index)
        {
            return [cases.ElementAtOrDefault(index) ?? throw new StudyException($"{Name} has no case {index + 1}.")];
        }

        return plan.Ids.Count > 0 ? [.. plan.Ids.Distinct().Select(id => Find(cases, id))] : Suitable(cases, plan.Vary);
    }

    private Case Find(List<Case> cases, string id) => cases.Find(@case => @case.Id == id) ?? throw new StudyException(
        $"{Name} has no case {Names.Quote(id)}{Names.Suggest(cases.Select(@case => @case.Id), id)}");

    private List<Case> Suitable(List<Case> cases, IReadOnlyList<string> specs)
    {
        var suits =
            cases.ToLookup(@case => CheckOf(@case) is { } check && specs.All(spec => Study.CanVary(check, spec)));
        if (!suits[true].Any())
        {
            // The first says why none suits.
            return [cases[0]];
        }

        if (suits[false].Any())
        {
            var others = string.Join(", ", suits[false].Take(MostNamed).Select(@case => Names.Quote(@case.Id)));
            var more = suits[false].Count() > MostNamed ? " and more" : "";
            Warn($"{Name}: left out, since their checks are unknown or lack what varies: {others}{more}.");
        }

        return [.. suits[true]];
    }

    private Check? CheckOf(Case @case) =>
        engine.Find(@case.Check, @case.Annex, out _) ?? engine.Find(@case.Check, out _);

    private void LayOut(List<Case> cases, IReadOnlyList<string> specs)
    {
        var total = 0L;
        foreach (var @case in cases)
        {
            var study = InCase(@case, () => new Study(engine, @case, specs, StudyOptionsOf(options)));
            Studies.Add(study);
            total += study.MostTried;
            if (total > options.MostPoints)
            {
                throw new StudyException(
                    $"{cases.Count} cases of {study.Count} points are {(long)cases.Count * study.Count}, "
                    + $"more than the limit of {options.MostPoints}. Choose one with --case ID.");
            }
        }
    }

    private void WarnOfLinks()
    {
        var varied = Studies.Select(study => study.Case.Id).ToHashSet();
        foreach (var study in Studies)
        {
            foreach (var id in LinksIn(study.Case.Inputs).Select(link => link.From).Distinct().Where(varied.Contains))
            {
                var text = $"It takes values from case {Names.Quote(id)} as the file gives that, not as it is varied.";
                Warn(About(study, text));
            }
        }
    }
}
