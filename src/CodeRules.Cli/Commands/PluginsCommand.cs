using System.CommandLine;
using CodeRules.Cases;
using CodeRules.Cli.Output;

namespace CodeRules.Cli.Commands;

internal sealed class PluginsCommand : Subcommand
{
    private readonly Option<string> _format = TextOrJson();

    public PluginsCommand()
        : base("plugins", "List the plugins with their versions, and say why any is left out.") => Add(_format);

    public override int Run(Session session)
    {
        var engine = session.Engine;

        // Loading them all is what shows a broken one.
        _ = engine.Checks;
        if (session.Get(_format) != "json")
        {
            session.Terminal.Print(Columns.Of(engine.Plugins.Select(plugin => new[] { plugin.Info.Id, plugin.Info.Version, plugin.Location ?? "" })));
            return Exit.Passed;
        }

        session.Terminal.PrintJson(json =>
        {
            json.WriteStartObject();
            json.WriteStartArray("plugins");
            foreach (var plugin in engine.Plugins)
            {
                json.WriteStartObject();
                json.WriteString("id", plugin.Info.Id);
                json.WriteString("version", plugin.Info.Version);
                json.WriteString("sha256", plugin.Info.Sha256);
                json.WriteString("location", plugin.Location);
                json.WriteStrings("rule_sets", plugin.RuleSets);
                json.WriteStrings("annexes", plugin.Annexes);
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteStrings("problems", engine.Problems);
            json.WriteEndObject();
        });
        return Exit.Passed;
    }
}
