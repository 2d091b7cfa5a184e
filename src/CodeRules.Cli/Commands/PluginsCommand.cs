using System.CommandLine;
using CodeRules.Application;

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

        session.Terminal.PrintJson(new
        {
            plugins = engine.Plugins.Select(JsonOf),
            other_versions = engine.OtherVersions.Select(JsonOf),
            problems = engine.Problems,
        });
        return Exit.Passed;
    }

    private static string[] Row(PluginSource plugin, string remark) => [plugin.Info.Id, plugin.Info.Version + remark, plugin.Location ?? ""];

    private static object JsonOf(PluginSource plugin) => new
    {
        id = plugin.Info.Id,
        version = plugin.Info.Version,
        sha256 = plugin.Info.Sha256,
        location = plugin.Location,
        rule_sets = plugin.RuleSets,
        annexes = plugin.Annexes,
    };
}
