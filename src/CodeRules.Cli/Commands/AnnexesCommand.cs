using System.CommandLine;
using CodeRules.Cases;
using CodeRules.Cli.Output;

namespace CodeRules.Cli.Commands;

internal sealed class AnnexesCommand : Subcommand
{
    private readonly Argument<string?> _code = new("CODE") { Description = "The annex to show in full, such as DE.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> _format = TextOrJson();

    public AnnexesCommand()
        : base("annexes", "List the national annexes, or show what one holds and lacks, with its sources.")
    {
        Add(_code);
        Add(_format);
    }

    public override int Run(Session session)
    {
        var one = session.Get(_code) is { } code ? session.Engine.FindAnnex(code) : null;
        var annexes = one is null ? session.Engine.Annexes : one.Problem is null ? [one] : throw new UsageException(one.Problem);
        if (session.Get(_format) == "json")
        {
            session.Terminal.PrintJson(json => AnnexJson.Write(json, annexes));
        }
        else
        {
            session.Terminal.Print(one is null ? AnnexText.List(annexes) : AnnexText.Describe(one));
        }

        // A plugin that does not load is reported after every command.
        foreach (var problem in annexes.Select(annex => annex.Problem).OfType<string>().Except(session.Problems))
        {
            session.Terminal.Warn(problem);
        }

        return Exit.Passed;
    }
}
