using System.CommandLine;
using CodeRules.Cases;
using CodeRules.Cli.Commands;
using CodeRules.Studies;

namespace CodeRules.Cli.Studying;

/// <summary>The file of size and sweep, and which of its cases they take.</summary>
internal sealed class StudiedFile
{
    private readonly Argument<string> _file = new("FILE") { Description = "A case file or a table; - is standard input.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string[]> _case = new("--case")
    {
        Description = "The case to take; else each that has what varies. May be repeated.", HelpName = "ID",
    };
    private readonly CaseFlags _cases;

    public StudiedFile(Command command)
    {
        command.Add(_file);
        command.Add(_case);
        _cases = new(command);
    }

    /// <summary>One study for each case that is taken, with its links resolved.</summary>
    public (CaseFile File, List<Study> Studies, string[] Inputs) Read(Session session, StudyFlags flags, StudyOptions options)
    {
        var (path, specs) = flags.Words(session, _file);
        if (specs.Length == 0)
        {
            throw new UsageException("Say what varies: --vary t_w=4mm..20mm:1mm, --vary grade=S235,S355 or --vary section=IPE.");
        }

        var file = _cases.Read(session, path);
        var cases = Choose(session, file.Name, session.Engine.Resolve(file.Cases), specs);
        var (studies, total) = (new List<Study>(), 0L);
        foreach (var @case in cases)
        {
            studies.Add(About(file.Name, @case, () => new Study(session.Engine, @case, specs, options)));
            total += studies[^1].Count;
            if (total > options.MostPoints)
            {
                throw new StudyException(
                    $"{cases.Count} cases of {studies[^1].Count} points are {(long)cases.Count * studies[^1].Count}, "
                    + $"more than the limit of {options.MostPoints}. Choose one with --case ID.");
            }
        }

        WarnOfLinks(session, studies);
        return (file, studies, [path, .. file.ListFiles]);
    }

    /// <summary>Names the file and the case in what goes wrong.</summary>
    public static T About<T>(string file, Case @case, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (StudyException error)
        {
            throw new StudyException($"{@case.Place ?? file}: case {Names.Quote(@case.Id)}: {error.Message}");
        }
    }

    public static void Warn(Session session, Study study, IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
        {
            session.Terminal.Warn($"case {Names.Quote(study.Case.Id)}: {warning}");
        }
    }

    private static void WarnOfLinks(Session session, List<Study> studies)
    {
        var varied = studies.Select(study => study.Case.Id).ToHashSet();
        foreach (var study in studies)
        {
            var sources = LinksIn(study.Case.Inputs).Select(link => link.From).Distinct().Where(varied.Contains);
            Warn(session, study, sources.Select(id => $"It takes values from case {Names.Quote(id)} as the file gives that, not as it is varied."));
        }

        static IEnumerable<Link> LinksIn(IReadOnlyList<Given> values) =>
            values.SelectMany(given => given.Items?.SelectMany(LinksIn) ?? (given.Link is { } link ? [link] : []));
    }

    private List<Case> Choose(Session session, string file, IReadOnlyList<Case> cases, string[] specs)
    {
        if (session.Get(_case) is [_, ..] ids)
        {
            return [.. ids.Distinct().Select(id => cases.FirstOrDefault(@case => @case.Id == id)
                ?? throw new UsageException($"{file} has no case {Names.Quote(id)}{Names.Suggest(cases.Select(@case => @case.Id), id)}"))];
        }

        var suits = cases.ToLookup(@case => (session.Engine.Find(@case.Check, @case.Annex, out _) ?? session.Engine.Find(@case.Check, out _))
            is { } check && specs.All(spec => Study.CanVary(check, spec)));
        if (suits[true].Any() && suits[false].Any())
        {
            var others = string.Join(", ", suits[false].Take(10).Select(@case => Names.Quote(@case.Id)));
            session.Terminal.Warn(
                $"{file}: left out, since their checks are unknown or lack what varies: {others}{(suits[false].Count() > 10 ? " and more" : "")}.");
        }

        // Where no case suits, the first says why.
        return suits[true].Any() ? [.. suits[true]] : [.. cases.Take(1)];
    }
}
