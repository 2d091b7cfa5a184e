using System.CommandLine;
using CodeRules.Cases;

namespace CodeRules.Cli.Commands;

internal sealed class NewCommand : Subcommand
{
    private readonly Argument<string> _check = new("CHECK") { Description = "The check's id, such as en1993-1-5/patch-loading." };
    private readonly Option<string> _format = Choice("--format", "The kind of case file; yaml unless given.", "yaml", "json");

    public NewCommand()
        : base("new", "Print a commented case file that runs as it is.")
    {
        Add(_check);
        Add(_format);
    }

    public override int Run(Session session)
    {
        var check = session.Check(session.Get(_check));
        if (session.Get(_format) == "json")
        {
            session.Terminal.PrintJson(json => CheckJson.WriteExample(json, check));
        }
        else
        {
            session.Terminal.Print(CaseTemplate.Of(check));
        }

        return Exit.Passed;
    }
}
