using System.Text;

namespace CodeRules.Audit;

/// <summary>Writes a trace one calculation at a time, so that a long run need not keep its logs. It gives the bytes of <see cref="Trace.Write"/>.</summary>
/// <param name="stream">Where to write. It stays open.</param>
public sealed class TraceWriter(Stream stream)
{
    private readonly CanonicalJson _json = new();
    private readonly List<string> _digests = [];
    private string? _fingerprint;

    /// <inheritdoc cref="Trace.Title"/>
    public string? Title { get; init; }

    /// <inheritdoc cref="Trace.Project"/>
    public string? Project { get; init; }

    /// <inheritdoc cref="Trace.Author"/>
    public string? Author { get; init; }

    /// <inheritdoc cref="Trace.EngineVersion"/>
    public string EngineVersion { get; init; } = Engine.Version;

    private IEnumerable<(string Name, string? Text)> Heading =>
        [("schema", Trace.Schema), ("engine", EngineVersion), ("title", Title), ("project", Project), ("author", Author)];

    /// <summary>Writes the next calculation.</summary>
    /// <exception cref="InvalidOperationException">The trace is finished.</exception>
    public void Add(Calculation calculation)
    {
        if (_fingerprint is not null)
        {
            throw new InvalidOperationException("The trace is finished.");
        }

        Write(_digests.Count == 0 ? Opening() + "\n" : ",\n");
        new CalculationWriter(_json.Clear()).Write(calculation);
        stream.Write(_json.Written);
        _digests.Add(Digest.OfLines(_json.Written));
    }

    /// <summary>Ends the trace. Without this the file stays truncated, and no reader takes it for whole.</summary>
    /// <returns>The <see cref="Trace.Fingerprint"/>.</returns>
    public string Finish()
    {
        if (_fingerprint is null)
        {
            _fingerprint = Digest.Fingerprint(json => Heading.ToList().ForEach(field => json.Field(field.Name, field.Text)), _digests);
            var digests = string.Join(",", _digests.Select(digest => $"\n\"{digest}\""));
            Write($"{(_digests.Count == 0 ? Opening() : "")}],\n\"digests\":[{digests}],\n\"fingerprint\":\"{_fingerprint}\"}}\n");
            stream.Flush();
        }

        return _fingerprint;
    }

    private string Opening() =>
        "{" + string.Concat(Heading.Where(field => field.Text is not null).Select(field => $"\"{field.Name}\":{CanonicalJson.Quote(field.Text!)},\n"))
        + "\"calculations\":[";

    private void Write(string text) => stream.Write(Encoding.UTF8.GetBytes(text));
}
