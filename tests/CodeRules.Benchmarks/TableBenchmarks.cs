using BenchmarkDotNet.Attributes;
using CodeRules.Cases;
using CodeRules.En1993.Plates;
using nietras.SeparatedValues;

namespace CodeRules.Benchmarks;

/// <summary>A million girders from CSV to CSV. Both cores may take 3 times the baseline, and 0.6 of the time of one.</summary>
[WarmupCount(1), IterationCount(5), InvocationCount(1, unrollFactor: 1)]
public class TableBenchmarks
{
    private readonly Engine _engine = Engine.With<En1993Part15>();
    private GirderTable _table = null!;

    [GlobalSetup]
    public void Setup() => _table = new(1_000_000);

    [GlobalCleanup]
    public void Cleanup() => _table.Delete();

    /// <summary>Sep parses every number and copies every row as it stands, with no further column.</summary>
    [Benchmark(Baseline = true)]
    public double ReadAndWriteBack()
    {
        using var reader = Sep.Reader().FromFile(_table.Input);
        using var writer = reader.Spec.Writer().ToFile(_table.Output);
        var sum = 0.0;
        foreach (var row in reader)
        {
            for (var i = 1; i < row.ColCount; i++)
            {
                sum += row[i].Span.IsEmpty ? 0 : row[i].Parse<double>();
            }

            using var copy = writer.NewRow(row);
        }

        return sum;
    }

    [Benchmark]
    public long OneCore() => Summarise(1);

    [Benchmark]
    public long TwoCores() => Summarise(2);

    private long Summarise(int threads)
    {
        using var table = CaseTable.Open(_table.Input, _engine, new() { Check = GirderTable.Check });
        using var output = File.Create(_table.Output);
        return new Summary(new() { Threads = threads }).Add(table).WriteCsv(output)[Status.Pass];
    }
}
