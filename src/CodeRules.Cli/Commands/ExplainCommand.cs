using System.CommandLine;
using CodeRules.Application;
using CodeRules.Audit;

namespace CodeRules.Cli.Commands;

internal sealed class ExplainCommand : Subcommand
{
    private const string About = """
        Show what one value of a trace depends on, and how strongly each input acts on it.

          coderules explain girder.trace.json F_Rd
          coderules explain girder.trace.json utilisation --case G1
          coderules explain truss.trace.json D9/N_b_Rd
        """;

    private readonly Argument<string> _trace = TraceInput.Argument();
    private readonly Argument<string> _name = new("NAME")
    {
        Description = "A value, the id of a verification, limit or requirement, 'utilisation', or a path into a part.",
    };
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
        var trace = TraceInput.OpenAudited(session, session.Get(_trace));
        var explanations = trace.Explain(session.Get(_name), session.Get(_case));
        if (session.Get(_format) == "json")
        {
            session.Terminal.PrintJson(json => AuditJson.Write(json, explanations));
        }
        else
        {
            session.Terminal.Print(TraceText.OfExplanations(explanations));
        }

        return trace.IsSound ? Exit.Passed : Exit.Failed;
    }
}
