using System.CommandLine;

namespace CodeRules.Cli;

/// <summary>What one call of a command works with: its arguments, the terminal, and the engine once that is asked for.</summary>
internal sealed class Session(ParseResult arguments, Terminal terminal, Engine? bundled) : IDisposable
{
    private Engine? _engine;

    public static Option<string[]> Plugins { get; } = new("--plugins")
    {
        Description = "A folder with further plugins. A plugin is trusted code. May be repeated.", HelpName = "DIR", Recursive = true,
    };

    public Terminal Terminal => terminal;

    /// <summary>Stops the work of the call.</summary>
    public CancellationTokenSource Stop { get; } = new();

    public Engine Engine => _engine ??= (Get(Plugins) is [_, ..] ? null : bundled) ?? BuildEngine();

    /// <summary>Why plugins were left out, if any were looked for.</summary>
    public IReadOnlyList<string> Problems => _engine?.Problems ?? [];

    public T? Get<T>(Option<T> option) => arguments.GetValue(option);

    public T Get<T>(Argument<T> argument) => arguments.GetValue(argument)!;

    public Check Check(string id) => Engine.Find(id, out var error) ?? throw new UsageException($"{error} 'coderules list' shows the checks.");

    public void Dispose() => Stop.Dispose();

    private Engine BuildEngine()
    {
        var builder = new EngineBuilder().AddPluginsFrom("plugins").AddInstalledPlugins();
        foreach (var folder in Get(Plugins) ?? [])
        {
            var path = Directory.Exists(folder) ? Path.GetFullPath(folder) : throw new UsageException($"The plugin folder {folder} does not exist.");
            builder.AddPluginsFrom(path);
            if (new EngineBuilder().AddPluginsFrom(path).Build() is { Plugins: [], Problems: [] })
            {
                builder.AddProblem($"No plugin was found in {path}, or up to two folders below it.");
            }
        }

        return builder.Build();
    }
}
