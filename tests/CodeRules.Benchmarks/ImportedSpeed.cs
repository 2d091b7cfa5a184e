using System.Globalization;
using BenchmarkDotNet.Attributes;

namespace CodeRules.Benchmarks;

/// <summary>
/// structure/members by the published command, from CSV: 2,000 members by 200 combinations by 5 stations. The targets
/// are 4 times the reading of the numbers, 400 MB, and 11 times the time at ten times the rows.
/// </summary>
[Config(typeof(CommandRuns))]
public class ImportedSpeed
{
    private const int FirstNumber = 2;

    private ImportedForces _files = null!;

    [GlobalSetup(Targets = [nameof(ReadNumbers), nameof(Check)])]
    public void Write() => _files = Ready(combinations: 200);

    [GlobalSetup(Target = nameof(TenTimesTheRows))]
    public void WriteTenTimes() => _files = Ready(combinations: 2000);

    [GlobalCleanup]
    public void Cleanup() => _files.Delete();

    [Benchmark(Baseline = true)]
    public double ReadNumbers() => File.ReadLines(_files.Table).Skip(1)
        .Sum(line => line.Split(',').Skip(FirstNumber).Sum(cell => double.Parse(cell, CultureInfo.InvariantCulture)));

    [Benchmark]
    public void Check() => CommandRuns.Run(nameof(Check), ["check", _files.Case, "--output", _files.Output]);

    [Benchmark]
    public void TenTimesTheRows() =>
        CommandRuns.Run(nameof(TenTimesTheRows), ["check", _files.Case, "--output", _files.Output]);

    private static ImportedForces Ready(int combinations)
    {
        Programs.Run(Programs.Command, "--version");
        return ImportedForces.Stations(members: 2000, combinations);
    }
}
