namespace CodeRules;

public sealed partial class Engine
{
    /// <summary>
    /// Tells as soon as it can whether a case is a complete pass, for a search among many designs. If it is none, the
    /// check may have stopped at the first thing wrong, so the utilisation need not be the greatest.
    /// </summary>
    /// <param name="case">The case.</param>
    /// <param name="wanted">The exact names of the steps to keep, as far as the check has come.</param>
    public Outcome Screen(Case @case, params string[] wanted)
    {
        var binding = _versions.Bind(@case);
        var needsAll = binding.Annex is { ReadsSteps: true } || wanted.Any(name => name.Contains('.'));
        using var execution = Execution.Rent();
        execution.Recorder.Wanted = needsAll ? null : wanted;
        try
        {
            execution.Run(binding, Context with { IsScreening = true }, Detail.Values, @case);
            return execution.ToOutcome(@case.Id, [.. execution.Recorder.Values]);
        }
        finally
        {
            execution.Recorder.Wanted = null;
        }
    }
}
