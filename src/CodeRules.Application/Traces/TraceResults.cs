using CodeRules.Audit;
using CodeRules.Cases;

namespace CodeRules.Application;

/// <summary>The calculations of a stored trace.</summary>
internal sealed class TraceResults(Trace trace, bool isSound, JobOptions options)
    : Results(new(TitleOf(trace, isSound), trace.Project, trace.Author), isSound ? [] : [Doubt], options)
{
    public override Tally Tally =>
        Tally.Of(trace.Calculations.Select(calculation => (calculation.Status, calculation.IsComplete)));

    private static Message Doubt => new(Severity.Warning, "The trace does not pass its audit.");

    internal override void WriteTable(TableFormat format, Stream stream, OutputOptions options) =>
        format.Write(new Summary(options.ForSummary(Messages)).Add(trace.Calculations), stream);

    private protected override IEnumerable<Calculation> Run(bool withFigures) => trace.Calculations;

    private protected override string FingerprintOf(IReadOnlyList<Calculation> calculations) =>
        isSound ? trace.Fingerprint : base.FingerprintOf(calculations);

    private protected override Conclusion Conclude() =>
        isSound || Tally.Conclusion == Conclusion.Invalid ? Tally.Conclusion : Conclusion.Failed;

    /// <summary>A printed report outlives any warning on a screen, so its title carries the doubt.</summary>
    private static string? TitleOf(Trace trace, bool isSound)
    {
        const string Doubted = "FROM A TRACE THAT FAILS ITS AUDIT";
        if (isSound)
        {
            return trace.Title;
        }

        return trace.Title is null ? Doubted : $"{Doubted}: {trace.Title}";
    }
}
