using CodeRules.Audit;

namespace CodeRules.Testing;

/// <summary>What must be true of every calculation, whatever its inputs.</summary>
public static class Soundness
{
    /// <summary>
    /// The rule did not break down, its trace passes an audit, and the runs with no log give the same,
    /// by name and from the typed record. Empty if so.
    /// </summary>
    public static IEnumerable<string> Faults(Engine engine, Case @case, Calculation calculation) =>
        Faults(engine, @case, calculation, thorough: true);

    /// <summary>
    /// Reading the trace back and running it again treble the cost, so the thousands of variations go without.
    /// </summary>
    internal static IEnumerable<string> Faults(Engine engine, Case @case, Calculation calculation, bool thorough) =>
    [
        .. Breakdowns(calculation),
        .. Replay(thorough ? engine : null, calculation),
        .. NamedRuns.Faults(engine, @case, calculation),
        .. TypedRuns.Faults(engine, @case, calculation, thorough),
    ];

    /// <summary>Extreme inputs can make a value infinite or a demand negative, but no input excuses these.</summary>
    private static IEnumerable<string> Breakdowns(Calculation calculation) => calculation.Messages
        .Where(message => message.Fault is Fault.Breakdown or Fault.WrongDimension)
        .Select(message => message.Text);

    /// <summary>
    /// Writes the real trace and audits it. With an engine, also runs its recorded inputs again, and requires that
    /// reading it loses nothing.
    /// </summary>
    private static IEnumerable<string> Replay(Engine? engine, Calculation calculation)
    {
        using var stream = new MemoryStream();
        new Trace([calculation]).Write(stream);
        var json = stream.GetBuffer().AsMemory(0, (int)stream.Length);
        try
        {
            var audit = Auditor.Audit(json, new() { Rerun = engine });
            var findings = audit.Findings.Concat(audit.Calculations[0].Findings)
                .Select(finding => "in the trace: " + finding.Text);
            var isKept = engine is null || new Trace(Trace.Read(json).Calculations).Fingerprint == audit.Fingerprint;
            return isKept ? findings : findings.Append("the trace changes when it is read and written again");
        }
        catch (TraceException error)
        {
            return [error.Message];
        }
    }
}
