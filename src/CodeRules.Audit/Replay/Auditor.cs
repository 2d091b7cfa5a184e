using System.Text.Json;

namespace CodeRules.Audit;

/// <summary>Checks that a trace is consistent and unchanged. It needs no plugin.</summary>
public static class Auditor
{
    /// <summary>Replays every formula, derives each verdict again, and checks the digests and the links between cases.</summary>
    /// <exception cref="TraceException">It is no trace that this version can read, or the key is no key.</exception>
    public static AuditResult Audit(Stream stream, AuditOptions? options = null) => Audit(TraceFile.ReadAll(stream), options);

    /// <inheritdoc cref="Audit(Stream, AuditOptions?)"/>
    public static AuditResult Audit(ReadOnlyMemory<byte> json, AuditOptions? options = null)
    {
        var (audits, findings, gaps) = (new List<CalculationAudit>(), new List<Finding>(), new List<string>());
        var replayer = new Replayer();
        var file = TraceFile.Scan(json, (ref Utf8JsonReader reader, TraceFile file) => audits.Add(replayer.Replay(ref reader, file.Json, audits.Count)));
        findings.AddRange(Seal.Check(file, audits, replayer, gaps));
        LinkedInput.Check(file, audits, gaps);
        if (options?.Rerun is { } engine)
        {
            Rerun.Check(engine, file, audits, gaps);
        }

        var fingerprint = file.Fingerprint;
        var signedBy = Signing.Check(file, fingerprint, options?.Key, findings, gaps);
        return new() { Fingerprint = fingerprint, Calculations = audits, Findings = findings, Unchecked = gaps, SignedBy = signedBy };
    }
}
