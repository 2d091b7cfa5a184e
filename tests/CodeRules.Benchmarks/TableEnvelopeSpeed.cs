using BenchmarkDotNet.Attributes;

namespace CodeRules.Benchmarks;

/// <summary>
/// check --by over 100,000 member rows with span loads. The targets are a fifth of the CPU time that version 0.1.0
/// takes for the table, and 0.6 of the time on two cores. CODERULES_RELEASED names that version's command.
/// </summary>
[Config(typeof(CommandRuns))]
public class TableEnvelopeSpeed
{
    private ImportedForces _files = null!;

    private string[] Call => ["check", _files.Table, "--check", "en1993-1-1/member", "--output", _files.Output];

    [GlobalSetup]
    public void Write()
    {
        Programs.Run(Programs.Command, "--version");
        _files = ImportedForces.MemberRows(members: 500, combinations: 200);
    }

    [GlobalCleanup]
    public void Cleanup() => _files.Delete();

    /// <summary>By the released command if one is named, and else by this one.</summary>
    [Benchmark]
    public void EveryRow() =>
        CommandRuns.Run(nameof(EveryRow), Call, cores: 1, Environment.GetEnvironmentVariable("CODERULES_RELEASED"));

    [Benchmark(Baseline = true)]
    public void OneCore() => CommandRuns.Run(nameof(OneCore), [.. Call, "--by", "member"], cores: 1);

    [Benchmark]
    public void TwoCores() => CommandRuns.Run(nameof(TwoCores), [.. Call, "--by", "member"], cores: 2);
}
