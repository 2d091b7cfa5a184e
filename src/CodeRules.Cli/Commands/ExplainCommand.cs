using System.CommandLine;
using System.Globalization;
using CodeRules.Audit;
using CodeRules.Cli.Output;
using CodeRules.Log;

namespace CodeRules.Cli.Commands;

internal sealed class ExplainCommand : Subcommand
{
    private const int DeepestIndent = 24;
    private const string About = """
        Show what one value of a trace depends on, and how strongly each input acts on it.

          coderules explain girder.trace.json F_Rd
          coderules explain girder.trace.json utilisation --case G1
        """;

    private readonly Argument<string> _trace = TraceInput.Argument();
    private readonly Argument<string> _name = new("NAME") { Description = "A value, the id of a verification, limit or requirement, or 'utilisation'." };
    private readonly Option<string> _case = new("--case") { Description = "Only this case; else every case that has the name.", HelpName = "ID" };
    private readonly Option<string> _format = TextOrJson();

    public ExplainCommand()
        : base("explain", About)
    {
        Add(_trace);
        Add(_name);
        Add(_case);
        Add(_format);
    }

    public override int Run(Session session)
    {
        var input = new TraceInput(session, session.Get(_trace));
        var cases = Cases(input.Read(session, out var isSound), session.Get(_case));
        var explanations = cases.Select(calculation => Explanation.Find(calculation, session.Get(_name))).OfType<Explanation>().ToList();
        explanations = explanations.Count > 0 ? explanations : [input.Named(() => Explanation.Of(cases[0], session.Get(_name)))];
        if (session.Get(_format) == "json")
        {
            TraceInput.PrintJson(session, AuditJson.Of(explanations));
        }
        else
        {
            session.Terminal.Print(Terminal.Printable(string.Join("\n", explanations.Select(TextOf))));
        }

        return isSound ? Exit.Passed : Exit.Failed;
    }

    private static List<Calculation> Cases(Trace trace, string? id) => trace.Calculations.Where(each => id is null || each.Id == id).ToList() switch
    {
        [] when id is null => throw new UsageException("The trace holds no calculation."),
        [] => throw new UsageException($"The trace has no case {Names.Quote(id)}{Names.Suggest(trace.Calculations.Select(calculation => calculation.Id), id)}"),
        var found => found,
    };

    private static string TextOf(Explanation explanation)
    {
        var (calculation, subject) = (explanation.Calculation, explanation.Subject);
        var tree = explanation.Tree.Select(line =>
            new string(' ', 2 * Math.Min(line.Depth, DeepestIndent)) + (line.IsRepeat ? $"{Stated(line.Entry)} (see above)" : Line(line.Entry)) + "\n");
        var influences = explanation.Influences.Select(each => new[] { each.Entry.Name, PerCent(each.PerCent), each.Entry.Description ?? "" });
        var branches = explanation.Branches.Select(branch => $"  {branch.Formula} is {(branch.Holds ? "true" : "false")}\n").Distinct();
        var cuts = explanation.Cuts.Select(cut => $"  {cut.Name}: {AuditJson.OriginOf(cut)}\n");
        return $"{calculation.Id} ({calculation.Check.Id}){(subject.Description is null ? "" : ": " + subject.Description)}\n\n"
            + $"{Line(subject)}\n{string.Concat(tree)}"
            + Section($"Influence on {subject.Name}, in per cent for one per cent more", Columns.Of(influences, "  "))
            + Section("It holds within the branches taken", string.Concat(branches))
            + Section("The chain is cut at these values; the influences leave out whatever acts through them", string.Concat(cuts));
    }

    private static string Section(string heading, string body) => body.Length == 0 ? "" : $"\n{heading}:\n{body}";

    private static string PerCent(double? perCent) => perCent?.ToString("+0.000;-0.000; 0", CultureInfo.InvariantCulture) ?? "not defined";

    private static string Stated(ValueEntry entry) => $"{entry.Name} = {entry.Value.ToString(entry.Unit)}";

    private static string Line(ValueEntry entry) => entry is StepEntry step
        ? $"{entry.Name} = {step.Formula} = {entry.Value.ToString(entry.Unit)}"
            + ((entry.Reference ?? entry.Clause?.Number) is [_, ..] place ? $"  [{place}]" : "")
        : $"{Stated(entry)}  [{AuditJson.OriginOf(entry)}]";
}
