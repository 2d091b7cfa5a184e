using System.CommandLine;
using CodeRules.Application;
using CodeRules.Cases;

namespace CodeRules.Cli.Commands;

internal sealed class ListCommand : Subcommand
{
    private readonly Argument<string?> _word = new("WORD") { Description = "Only the checks that mention this.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> _format = TextOrJson();

    public ListCommand()
        : base("list", "List the checks.")
    {
        Add(_word);
        Add(_format);
    }

    public override int Run(Session session)
    {
        var word = session.Get(_word) ?? "";
        if (word.StartsWith("--", StringComparison.Ordinal))
        {
            throw new UsageException($"{Names.Quote(word)} is no option of list{Names.Suggest(Options.Select(option => option.Name), word)}");
        }

        var checks = session.Engine.Checks.Select(check => check.Info)
            .Where(info => $"{info.Id} {info.Title} {info.Standard} {info.Summary}".Contains(word, StringComparison.OrdinalIgnoreCase)).ToList();
        if (session.Get(_format) == "json")
        {
            session.Terminal.PrintJson(json => CheckJson.WriteList(json, checks));
        }
        else
        {
            session.Terminal.Print(Columns.Of(checks.Select(info =>
                new[] { info.Id, info.Standing == Standing.Standard ? info.Title : $"{info.Title} ({info.Standing.ToWord()})" })));
        }

        return Exit.Passed;
    }
}
