using System.Globalization;
using System.Text;
using System.Text.Json;

namespace CodeRules.Audit;

/// <summary>Reads one calculation, from its opening brace to its closing one.</summary>
internal delegate void CalculationVisitor(ref Utf8JsonReader reader, TraceFile file);

/// <summary>The top level of a trace: its members, and where each calculation stands. Finding them takes one pass over the bytes.</summary>
internal sealed class TraceFile
{
    private const int LargestSize = 2_000_000_000;
    private const int DeepestNesting = 256;
    private const string Family = "coderules.trace/";

    private string[]? _digests;
    private string[]? _recordedDigests;

    private TraceFile(ReadOnlyMemory<byte> json) => Json = json.Span.StartsWith("\uFEFF"u8) ? json[3..] : json;

    public ReadOnlyMemory<byte> Json { get; }

    public OrderedDictionary<string, ReadOnlyMemory<byte>> Members { get; } = [];

    public List<ReadOnlyMemory<byte>> Calculations { get; } = [];

    /// <summary>The digests that the file states; null if it states none.</summary>
    public string[]? RecordedDigests => _recordedDigests ??= Member("digests", list => list.Exists ? list.Texts : null);

    /// <summary>The digests of the calculations as they stand.</summary>
    public string[] Digests => _digests ??= [.. Calculations.Select(DigestOf)];

    /// <summary>The fingerprint of the content as it stands.</summary>
    public string Fingerprint => FingerprintWith(Digests);

    public static ReadOnlyMemory<byte> ReadAll(Stream stream)
    {
        var expected = stream.CanSeek ? stream.Length - stream.Position : 0;
        var (all, chunk) = (new MemoryStream(expected <= LargestSize ? (int)expected : throw TooLarge()), new byte[81920]);
        for (int count; (count = stream.Read(chunk)) > 0;)
        {
            all.Write(chunk, 0, all.Length + count <= LargestSize ? count : throw TooLarge());
        }

        return all.GetBuffer().AsMemory(0, (int)all.Length);
    }

    public static TraceFile Scan(ReadOnlyMemory<byte> json, CalculationVisitor? visit = null)
    {
        var file = new TraceFile(json);
        try
        {
            file.ScanMembers(visit);
        }
        catch (TraceException) when (visit is not null)
        {
            // That the file is foreign or newer says more than the first calculation that cannot be read.
            Scan(json);
            throw;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw file.NoJson(error);
        }

        file.RequireSchema();
        return file;
    }

    public static string PlaceOf(int index) => $"Calculation {index + 1} of the trace cannot be read";

    public static TraceException Within(string place, TraceException error) => new($"{place}: {error.Message.TrimEnd('.')}.", error);

    public static Utf8JsonReader ReaderOf(ReadOnlySpan<byte> json) => new(json, new JsonReaderOptions { MaxDepth = DeepestNesting });

    /// <summary>A name that stands twice in one object is refused: two readers could take different ones.</summary>
    public static T Parse<T>(ReadOnlyMemory<byte> json, Func<Field, T> read, string name = "calculations")
    {
        try
        {
            using var document = JsonDocument.Parse(json, new() { MaxDepth = DeepestNesting, AllowDuplicateProperties = false });
            return read(new(document.RootElement, name));
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new TraceException($"The trace is damaged: {Reason(error)}", error);
        }
    }

    public T Member<T>(string name, Func<Field, T> read) => Members.TryGetValue(name, out var json) ? Parse(json, read, name) : read(new(default, name));

    public string? Text(string name) => Member(name, field => field.TextOrNull);

    public string FingerprintWith(IEnumerable<string> digests) => Digest.Fingerprint(
        json =>
        {
            foreach (var name in Members.Keys.Except(["calculations", "digests", "fingerprint", "signatures"]))
            {
                Member(name, field => json.Name(name).Value(field.Element));
            }
        },
        digests);

    /// <summary>The members as they stand, each on a line of its own.</summary>
    public byte[] ToBytes()
    {
        var bytes = new MemoryStream(Json.Length + 1024);
        foreach (var (name, value) in Members)
        {
            bytes.Write(Encoding.UTF8.GetBytes($"{(bytes.Length == 0 ? "{" : ",\n")}{CanonicalJson.Quote(name)}:"));
            bytes.Write(value.Span);
        }

        bytes.Write("}\n"u8);
        return bytes.ToArray();
    }

    private static TraceException TooLarge() => new("The trace is larger than 2 GB, which is the most that can be read. Split the run into several.");

    private static string Reason(Exception error) => error.Message.Split(" LineNumber:")[0];

    /// <summary>An untouched calculation is canonical as it stands, and so costs one hash. Only another layout has to be parsed again.</summary>
    private string DigestOf(ReadOnlyMemory<byte> calculation, int index) =>
        index < RecordedDigests?.Length && Digest.OfLines(calculation.Span) == RecordedDigests[index]
            ? RecordedDigests[index]
            : Parse(calculation, root => Digest.Of(new CanonicalJson().Value(root.Element).Written));

    private void ScanMembers(CalculationVisitor? visit)
    {
        var reader = ReaderOf(Json.Span);
        if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
        {
            throw new TraceException("This is no trace: a trace is a JSON object, as 'check --trace' writes it.");
        }

        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var name = reader.GetString()!;
            reader.Read();
            var start = (int)reader.TokenStartIndex;
            if (name == "calculations" && reader.TokenType == JsonTokenType.StartArray)
            {
                ScanCalculations(ref reader, visit);
            }

            reader.Skip();
            if (!Members.TryAdd(name, Json[start..(int)reader.BytesConsumed]))
            {
                throw new TraceException($"The trace is damaged: it has {Names.Quote(name)} twice.");
            }
        }

        // Refuses whatever follows the object.
        reader.Read();
    }

    private void ScanCalculations(ref Utf8JsonReader reader, CalculationVisitor? visit)
    {
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            var start = (int)reader.TokenStartIndex;
            visit?.Invoke(ref reader, this);
            reader.Skip();
            Calculations.Add(Json[start..(int)reader.BytesConsumed]);
        }
    }

    private void RequireSchema()
    {
        var schema = Member("schema", field => field.Kind == JsonValueKind.String ? field.Text : null);
        if (schema != Trace.Schema)
        {
            var isNewer = schema?.StartsWith(Family, StringComparison.Ordinal) == true
                && double.TryParse(schema.AsSpan(Family.Length), CultureInfo.InvariantCulture, out var format) && format > 1;
            throw new TraceException(isNewer
                ? $"The trace has the format {Names.Quote(schema!)}, which is newer than this version reads ({Trace.Schema}). Update CodeRules."
                : $"This is no trace: its schema is {(schema is null ? "not stated" : Names.Quote(schema))}, and that of a trace is '{Trace.Schema}'.");
        }

        if (!Members.TryGetValue("calculations", out var list) || list.Span[0] != '[')
        {
            throw new TraceException("The trace is damaged: it has no list of 'calculations'.");
        }
    }

    /// <summary>Reads again, as if more were to come: a file that is then without fault was cut short.</summary>
    private TraceException NoJson(Exception error)
    {
        var reader = new Utf8JsonReader(Json.Span, isFinalBlock: false, new(new() { MaxDepth = DeepestNesting + 1 }));
        try
        {
            while (reader.Read() && reader.CurrentDepth < DeepestNesting)
            {
            }
        }
        catch (JsonException fault)
        {
            return new($"This is no trace, or a damaged one: line {fault.LineNumber + 1} is not valid JSON. {Reason(fault)}", error);
        }

        return new(
            reader.CurrentDepth >= DeepestNesting ? $"The trace is nested more than {DeepestNesting} levels deep, which no calculation is."
            : reader.TokenType == JsonTokenType.None ? "This is no trace: the file is empty."
            : error is JsonException ? "The trace is truncated: the file ends before its JSON does."
            : $"The trace is damaged: {Reason(error)}",
            error);
    }
}
