using BenchmarkDotNet.Attributes;

namespace CodeRules.Benchmarks;

/// <summary>The peak memory of the published command, from CSV to CSV, is the same at ten times the rows, and under 200 MB.</summary>
[Config(typeof(CommandRuns))]
public class TableMemory
{
    private GirderTable _table = null!;

    [GlobalSetup(Target = nameof(MillionRows))]
    public void WriteMillion() => Write(1_000_000);

    [GlobalSetup(Target = nameof(TenMillionRows))]
    public void WriteTenMillion() => Write(10_000_000);

    [GlobalCleanup]
    public void Cleanup() => _table.Delete();

    [Benchmark(Baseline = true)]
    public void MillionRows() => Check(nameof(MillionRows));

    [Benchmark]
    public void TenMillionRows() => Check(nameof(TenMillionRows));

    private void Write(int rows)
    {
        Programs.Run(Programs.Command, "--version");
        _table = new(rows);
    }

    private void Check(string benchmark) =>
        CommandRuns.Run(benchmark, ["check", _table.Input, "--check", GirderTable.Check, "--output", _table.Output]);
}
