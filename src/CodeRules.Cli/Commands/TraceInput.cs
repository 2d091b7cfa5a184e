using System.CommandLine;
using System.Text.Json;
using CodeRules.Audit;

namespace CodeRules.Cli.Commands;

/// <summary>A trace that a call names, and what the commands on traces share.</summary>
internal sealed class TraceInput
{
    private const int LargestKey = 1 << 16;

    private readonly string _name;

    public TraceInput(Session session, string path)
    {
        _name = path == "-" ? "standard input" : path;
        using var file = path == "-" ? null : Open(path);
        Json = Named(() => Trace.ReadBytes(file ?? session.Terminal.Input));
    }

    public ReadOnlyMemory<byte> Json { get; }

    public static Argument<string> Argument(string name = "TRACE", string description = "A trace, as 'check --trace' writes it; - is standard input.") =>
        new(name) { Description = description };

    public static string ReadKey(string path)
    {
        using var reader = new StreamReader(Open(path));
        var text = new char[LargestKey];
        var key = new string(text, 0, reader.ReadBlock(text));
        Named(path, () => Signing.IdOf(key));
        return key;
    }

    public static void PrintJson(Session session, object data) => session.Terminal.PrintJson(json => JsonSerializer.Serialize(json, data));

    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static string Verdict(Status status, double? utilisation) =>
        status.ToWord() + (utilisation is { } ratio ? $", utilisation {Numbers.Ratio(ratio)}" : "");

    /// <summary>Puts the file's name before the reason why it cannot be used.</summary>
    public T Named<T>(Func<T> work) => Named(_name, work);

    /// <summary>Reads the trace, with a warning if it does not pass its audit.</summary>
    public Trace Read(Session session, out bool isSound)
    {
        isSound = Named(() => Auditor.Audit(Json)).Passed;
        if (!isSound)
        {
            session.Terminal.Warn($"{_name} does not pass its audit; 'coderules audit' says where it differs.");
        }

        return Named(() => Trace.Read(Json));
    }

    private static T Named<T>(string name, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (TraceException error)
        {
            throw new UsageException($"{name}: {error.Message}");
        }
    }

    private static FileStream Open(string path) =>
        File.Exists(path)
            ? File.OpenRead(path)
            : throw new UsageException($"{path}: {(Directory.Exists(path) ? "this is a folder, not a file" : "there is no such file")}.");
}
