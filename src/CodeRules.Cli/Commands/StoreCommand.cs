using System.CommandLine;

namespace CodeRules.Cli.Commands;

/// <summary>A command that changes the user's plugin folder, or the one that <c>--plugins</c> names.</summary>
internal abstract class StoreCommand(string name, string description) : Subcommand(name, description)
{
    protected static PluginStore Store(Session session) => session.Get(Session.Plugins) switch
    {
        null or [] => PluginStore.OfUser(),
        [{ Length: > 0 } folder] => new(Path.GetFullPath(folder)),
        _ => throw new UsageException("Name one folder with --plugins, or none for your own."),
    };

    protected static string Title(InstalledPackage package) =>
        Terminal.Printable($"{string.Join(", ", package.Plugins.DefaultIfEmpty(package.Package))} {package.Version}");
}

internal sealed class InstallCommand : StoreCommand
{
    private const string About = $"""
        Install a plugin beside its other versions. A plugin is trusted code.

        It goes into your own plugin folder, which {PluginStore.Variable} moves, or into that of --plugins.
        """;

    private readonly Argument<string[]> _files = new("FILE") { Description = "The plugin's package, a .nupkg.", Arity = ArgumentArity.OneOrMore };

    public InstallCommand()
        : base("install", About) => Add(_files);

    public override int Run(Session session)
    {
        var store = Store(session);
        foreach (var package in session.Get(_files).Select(store.Install))
        {
            session.Terminal.Print($"Installed {Title(package)} in {package.Folder}\n");
        }

        // Asking for the engine is what warns of a duplicate, now rather than at the next check.
        _ = session.Get(Session.Plugins) is [_, ..] ? null : session.Engine;
        return Exit.Passed;
    }
}

internal sealed class RemoveCommand : StoreCommand
{
    private readonly Argument<string> _plugin = new("PLUGIN") { Description = "The id of the plugin or of its package." };
    private readonly Argument<string?> _version = new("VERSION") { Description = "Needed if several are installed.", Arity = ArgumentArity.ZeroOrOne };

    public RemoveCommand()
        : base("remove", "Remove one version of a plugin that you installed. The bundled ones stay.")
    {
        Add(_plugin);
        Add(_version);
    }

    public override int Run(Session session)
    {
        session.Terminal.Print($"Removed {Title(Store(session).Remove(session.Get(_plugin), session.Get(_version)))}\n");
        return Exit.Passed;
    }
}
