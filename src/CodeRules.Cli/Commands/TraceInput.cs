using System.CommandLine;
using CodeRules.Application;
using CodeRules.Audit;

namespace CodeRules.Cli.Commands;

/// <summary>The traces and keys that a call names.</summary>
internal static class TraceInput
{
    private const int LargestKey = 1 << 16;

    public static Argument<string> Argument(
        string name = "TRACE", string description = "A trace, as 'check --trace' writes it; - is standard input.") =>
        new(name) { Description = description };

    public static StoredTrace Open(Session session, string path) =>
        path == "-" ? StoredTrace.Read(session.Terminal.Input, "standard input") : StoredTrace.Read(path);

    /// <summary>Opens a trace, with a warning if it does not pass its audit.</summary>
    public static StoredTrace OpenAudited(Session session, string path)
    {
        var trace = Open(session, path);
        if (!trace.IsSound)
        {
            session.Terminal.Warn($"{trace.Name} does not pass its audit; 'coderules audit' says where it differs.");
        }

        return trace;
    }

    public static string ReadKey(string path)
    {
        if (!File.Exists(path))
        {
            var cause = Directory.Exists(path) ? "this is a folder, not a file" : "there is no such file";
            throw new UsageException($"{path}: {cause}.");
        }

        using var reader = new StreamReader(path);
        var text = new char[LargestKey];
        var key = new string(text, 0, reader.ReadBlock(text));
        try
        {
            Signing.IdOf(key);
            return key;
        }
        catch (TraceException error)
        {
            throw new UsageException($"{path}: {error.Message}");
        }
    }
}
