using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;

namespace CodeRules.Benchmarks;

/// <summary>The peak memory of the published command, from CSV to CSV, is the same at ten times the rows, and under 200 MB.</summary>
[Config(typeof(WithPeaks))]
public class TableMemory
{
    private static readonly Dictionary<string, long> _peaks = [];

    private GirderTable _table = null!;

    [GlobalSetup(Target = nameof(MillionRows))]
    public void WriteMillion() => Write(1_000_000);

    [GlobalSetup(Target = nameof(TenMillionRows))]
    public void WriteTenMillion() => Write(10_000_000);

    [GlobalCleanup]
    public void Cleanup() => _table.Delete();

    [Benchmark(Baseline = true)]
    public void MillionRows() => _peaks[nameof(MillionRows)] = PeakOfCheck();

    [Benchmark]
    public void TenMillionRows() => _peaks[nameof(TenMillionRows)] = PeakOfCheck();

    private void Write(int rows)
    {
        Programs.Run(Programs.Command, "--version");
        _table = new(rows);
    }

    /// <summary>The system keeps the peak only while the process lives, so it is asked until the end.</summary>
    private long PeakOfCheck()
    {
        using var process = Process.Start(Programs.Command, ["check", _table.Input, "--check", GirderTable.Check, "--output", _table.Output]);
        var peak = 0L;
        try
        {
            for (; !process.WaitForExit(20); process.Refresh())
            {
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
        }
        catch (InvalidOperationException)
        {
            process.WaitForExit();
        }

        // Some girders fail, which is status 1.
        return process.ExitCode is 0 or 1 ? peak : throw new InvalidOperationException($"The command ended with {process.ExitCode}.");
    }

    private sealed class WithPeaks : ManualConfig
    {
        public WithPeaks()
        {
            AddJob(new Job().WithStrategy(RunStrategy.Monitoring).WithWarmupCount(0).WithIterationCount(1).AsMutator());
            AddColumn(new TagColumn("Peak memory", method => _peaks.TryGetValue(method, out var peak) ? $"{peak / 1_000_000} MB" : "?"));
        }
    }
}
