using System.CommandLine;
using CodeRules.Application;
using CodeRules.Cases;

namespace CodeRules.Cli.Commands;

internal sealed class DescribeCommand : Subcommand
{
    private readonly Argument<string> _check = new("CHECK") { Description = "The check's id, such as en1993-1-5/patch-loading." };
    private readonly Option<string> _format = TextOrJson();

    public DescribeCommand()
        : base("describe", "Show a check's inputs, parameters, range and sources.")
    {
        Add(_check);
        Add(_format);
    }

    public override int Run(Session session)
    {
        var check = session.Check(session.Get(_check));
        if (session.Get(_format) == "json")
        {
            session.Terminal.PrintJson(json => CheckJson.Write(json, check));
            return Exit.Passed;
        }

        var info = check.Info;
        session.Terminal.Print(string.Concat(
            $"{info.Id}: {info.Title}\n{$"{info.Standard} {info.Edition}".Trim()} ({info.Standing.ToWord()})\n\n{info.Summary}\n",
            Columns.Section("Inputs", check.Inputs.SelectMany(input => input.Fields.Select(field => Row(field, "  ")).Prepend(Row(input, "")))),
            Columns.Section("Parameters, with their recommended values", check.Parameters.Select(
                parameter => new[] { parameter.Name, InputText.Recommended(parameter), $"{parameter.Input.Description} ({parameter.Reference})" })),
            Columns.Section("Formulas that an annex may replace", check.Provisions.Select(provision => new[] { provision.Id, provision.Description })),
            Columns.Section("Range of validity", Bullets(info.Range)),
            Columns.Section("Not covered", Bullets(info.NotCovered)),
            Columns.Section("Sources", Bullets(info.Sources))));
        return Exit.Passed;
    }

    private static string[] Row(InputInfo input, string indent) => [indent + input.Name, InputText.Takes(input), InputText.Need(input), input.Description];

    private static IEnumerable<string[]> Bullets(IEnumerable<string> lines) => lines.Select(line => new[] { "- " + line });
}
