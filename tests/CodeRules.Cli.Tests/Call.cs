using System.Text;

namespace CodeRules.Cli;

/// <summary>One call of the command, within this process, with the bundled plugins.</summary>
internal sealed record Call(int Status, string Output, string Error)
{
    public static Engine Bundled { get; } = new EngineBuilder().AddPluginsFrom("plugins").Build();

    public static Call Of(params string[] args) => WithInput("", args);

    public static Call WithInput(string input, params string[] args)
    {
        var (output, error) = (new MemoryStream(), new StringWriter());
        var status = CommandLine.Run(args, new Terminal(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error), Bundled);
        return new(status, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }
}

/// <summary>A folder that is deleted with its test.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("coderules").FullName;

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
