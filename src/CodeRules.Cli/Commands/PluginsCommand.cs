using System.CommandLine;
using System.Text.Json;
using CodeRules.Cases;
using CodeRules.Cli.Output;

namespace CodeRules.Cli.Commands;

internal sealed class PluginsCommand : Subcommand
{
    private readonly Option<string> _format = TextOrJson();

    public PluginsCommand()
        : base("plugins", "List the plugins with their versions, and say why any is left out; or install or remove one.")
    {
        Add(_format);
        Add(new InstallCommand());
        Add(new RemoveCommand());
    }

    public override int Run(Session session)
    {
        var engine = session.Engine;

        // Loading them all is what shows a broken one.
        _ = engine.Checks;
        if (session.Get(_format) != "json")
        {
            session.Terminal.Print(Columns.Of(
                [.. engine.Plugins.Select(plugin => Row(plugin, "")), .. engine.OtherVersions.Select(plugin => Row(plugin, " (only when pinned)"))]));
            return Exit.Passed;
        }

        session.Terminal.PrintJson(json =>
        {
            json.WriteStartObject();
            json.WriteObjects("plugins", engine.Plugins, plugin => Write(json, plugin));
            json.WriteObjects("other_versions", engine.OtherVersions, plugin => Write(json, plugin));
            json.WriteStrings("problems", engine.Problems);
            json.WriteEndObject();
        });
        return Exit.Passed;
    }

    private static string[] Row(PluginSource plugin, string remark) => [plugin.Info.Id, plugin.Info.Version + remark, plugin.Location ?? ""];

    private static void Write(Utf8JsonWriter json, PluginSource plugin)
    {
        json.WriteString("id", plugin.Info.Id);
        json.WriteString("version", plugin.Info.Version);
        json.WriteString("sha256", plugin.Info.Sha256);
        json.WriteString("location", plugin.Location);
        json.WriteStrings("rule_sets", plugin.RuleSets);
        json.WriteStrings("annexes", plugin.Annexes);
    }
}
