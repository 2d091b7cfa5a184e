namespace CodeRules.Audit;

/// <summary>Finished calculations in a form that can be stored, replayed and reported again without their plugins.</summary>
/// <param name="calculations">The calculations, in the order in which they ran.</param>
public sealed class Trace(IReadOnlyList<Calculation> calculations)
{
    /// <summary>The format that this version writes, and the newest that it reads.</summary>
    public const string Schema = "coderules.trace/1";

    private string? _fingerprint;

    /// <summary>The heading of the report.</summary>
    public string? Title { get; init; }

    /// <summary>The project that the calculations belong to.</summary>
    public string? Project { get; init; }

    /// <summary>Who the case file says prepared them. Only a signature proves that.</summary>
    public string? Author { get; init; }

    /// <summary>The version of the engine that ran them.</summary>
    public string EngineVersion { get; init; } = Engine.Version;

    /// <summary>The calculations.</summary>
    public IReadOnlyList<Calculation> Calculations { get; } = calculations;

    /// <summary>The SHA-256 of the content in hexadecimal. The layout of the file and its signatures do not change it.</summary>
    public string Fingerprint => _fingerprint ??= WriteTo(Stream.Null);

    /// <summary>The bytes of a trace, for a caller that both audits and reads it.</summary>
    /// <exception cref="TraceException">There are more than 2 GB of them.</exception>
    public static ReadOnlyMemory<byte> ReadBytes(Stream stream) => TraceFile.ReadAll(stream);

    /// <summary>Reads a trace as it stands, without replaying it.</summary>
    /// <exception cref="TraceException">It is no trace that this version can read.</exception>
    public static Trace Read(Stream stream) => Read(TraceFile.ReadAll(stream));

    /// <inheritdoc cref="Read(Stream)"/>
    public static Trace Read(ReadOnlyMemory<byte> json)
    {
        var file = TraceFile.Scan(json);
        return new([.. file.Calculations.Select(CalculationReader.Read)])
        {
            Title = file.Text("title"), Project = file.Text("project"), Author = file.Text("author"), EngineVersion = file.Text("engine") ?? "",
            _fingerprint = file.Fingerprint,
        };
    }

    /// <summary>Writes the trace as JSON. The same calculations give the same bytes.</summary>
    public void Write(Stream stream)
    {
        var fingerprint = WriteTo(stream);
        _fingerprint ??= fingerprint;
    }

    private string WriteTo(Stream stream)
    {
        var writer = new TraceWriter(stream) { Title = Title, Project = Project, Author = Author, EngineVersion = EngineVersion };
        foreach (var calculation in Calculations)
        {
            writer.Add(calculation);
        }

        return writer.Finish();
    }
}
