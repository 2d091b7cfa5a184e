using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using CodeRules.Application;

namespace CodeRules.Cli;

/// <summary>The standard streams. Results go to the output as UTF-8; messages and progress go to the error stream.</summary>
internal sealed record Terminal(Stream Input, Stream Output, TextWriter Error)
{
    public bool ShowsProgress { get; init; }

    /// <summary>Whether the output goes to a screen, and not to a file or a pipe.</summary>
    public bool IsOutputShown { get; init; }

    public static StreamWriter Text(Stream stream) => new(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };

    /// <inheritdoc cref="Columns.Printable"/>
    public static string Printable(string text) => Columns.Printable(text);

    public void Print(string text)
    {
        using var writer = Text(Output);
        writer.Write(text);
    }

    public void PrintJson(Action<Utf8JsonWriter> write)
    {
        using (var json = new Utf8JsonWriter(Output, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            write(json);
        }

        Print("\n");
    }

    public void PrintJson(object data) => PrintJson(json => JsonSerializer.Serialize(json, data));

    public void Say(Message message)
    {
        var text = message.Place is null ? message.Text : $"{message.Place}: {message.Text}";
        if (message.Severity == Severity.Error)
        {
            Fail(text);
        }
        else
        {
            Warn(text);
        }
    }

    public void Warn(string text) => Error.WriteLine("warning: " + Printable(text));

    public void Fail(string text) => Error.WriteLine("error: " + Printable(text));
}
