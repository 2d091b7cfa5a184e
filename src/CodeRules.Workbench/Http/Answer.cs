using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace CodeRules.Workbench.Http;

/// <summary>A whole answer. None is streamed, so a failure can never follow a status of 200.</summary>
internal sealed record Answer(string ContentType, ReadOnlyMemory<byte> Body)
{
    public const string JsonType = "application/json; charset=utf-8";

    public int Status { get; init; } = 200;

    /// <summary>The name to save it under, if it is a download.</summary>
    public string? FileName { get; init; }

    public static Answer Bytes(string contentType, Action<Stream> write)
    {
        var stream = new CappedStream();
        write(stream);
        return new(contentType, stream.GetBuffer().AsMemory(0, (int)stream.Length));
    }

    public static Answer Text(string contentType, Action<TextWriter> write) => Bytes(contentType, stream =>
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    public static Answer Json(Action<Utf8JsonWriter> write) => Bytes(JsonType, stream =>
    {
        using var json = new Utf8JsonWriter(stream, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        write(json);
    });

    public static Answer Json(object data) => Json(json => JsonSerializer.Serialize(json, data));

    public static Answer Error(int status, string cause) => Json(new { error = cause }) with { Status = status };

    private sealed class CappedStream : MemoryStream
    {
        // A derived memory stream sends its other ways of writing blocks through this one.
        public override void Write(byte[] buffer, int offset, int count) => base.Write(buffer, offset, Length + count <= Caps.AnswerBytes
            ? count
            : throw new Refusal($"The answer would be larger than {Caps.AnswerBytes >> 20} MB. Ask for less."));
    }
}
