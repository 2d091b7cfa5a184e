using CodeRules.Audit;

namespace CodeRules.Application;

/// <summary>
/// A trace from a file or a stream, to audit, sign or report again. No plugin is needed.
/// Each <see cref="TraceException"/> that it throws begins with its name.
/// </summary>
/// <param name="json">The bytes of the trace.</param>
/// <param name="name">What messages call it.</param>
public sealed class StoredTrace(ReadOnlyMemory<byte> json, string name)
{
    private Trace? _trace;
    private bool? _isSound;

    /// <summary>What messages call it.</summary>
    public string Name => name;

    /// <summary>Its content as it stands.</summary>
    public Trace Trace => _trace ??= Named(name, () => Trace.Read(json));

    /// <summary>Whether it passes its audit.</summary>
    public bool IsSound => _isSound ??= Audit().Passed;

    /// <summary>Reads a file.</summary>
    /// <exception cref="TraceException">There is no such file, or it is too large.</exception>
    public static StoredTrace Read(string path)
    {
        if (!File.Exists(path))
        {
            var cause = Directory.Exists(path) ? "this is a folder, not a file" : "there is no such file";
            throw new TraceException($"{path}: {cause}.");
        }

        using var file = File.OpenRead(path);
        return Read(file, path);
    }

    /// <summary>Reads a stream to its end.</summary>
    /// <exception cref="TraceException">It is too large.</exception>
    public static StoredTrace Read(Stream stream, string name) => new(Named(name, () => Trace.ReadBytes(stream)), name);

    /// <inheritdoc cref="Auditor.Audit(Stream, AuditOptions?)"/>
    public AuditResult Audit(AuditOptions? options = null) => Named(name, () => Auditor.Audit(json, options));

    /// <summary>The trace with the signature of a private key in PEM. Those of other keys stay.</summary>
    /// <exception cref="TraceException">It is no private key, or the trace does not pass its audit.</exception>
    public byte[] Sign(string privateKey) => Named(name, () => Signing.Sign(json, privateKey));

    /// <summary>Explains a value in each case that has it.</summary>
    /// <param name="value">
    /// A value, the id of a verification, limit or requirement, <c>utilisation</c>, or a path into a part.
    /// </param>
    /// <param name="id">The only case to explain it in.</param>
    /// <exception cref="TraceException">There is no such case or value.</exception>
    public IReadOnlyList<Explanation> Explain(string value, string? id = null)
    {
        var all = Trace.Calculations;
        var cases = all.Where(calculation => id is null || calculation.Id == id).ToList();
        if (cases.Count == 0 && id is not null)
        {
            var suggestion = Names.Suggest(all.Select(calculation => calculation.Id), id);
            throw new TraceException($"{name}: The trace has no case {Names.Quote(id)}{suggestion}");
        }

        return Named(name, () => Explanation.InEach(cases, value));
    }

    /// <summary>Its calculations, to write in any format. The title of a trace that fails its audit says so.</summary>
    public Results ToResults(CancellationToken cancellation = default) =>
        new TraceResults(Trace, IsSound, new() { Cancellation = cancellation });

    private static T Named<T>(string name, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (TraceException error)
        {
            throw new TraceException($"{name}: {error.Message}", error);
        }
    }
}
