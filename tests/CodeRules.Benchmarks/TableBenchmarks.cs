using System.Globalization;
using BenchmarkDotNet.Attributes;
using CodeRules.Cases;
using CodeRules.En1993.Plates;
using nietras.SeparatedValues;

namespace CodeRules.Benchmarks;

/// <summary>
/// The girders of the patch-loading studies, repeated under random forces, from CSV to CSV. Both cores may take 3 times the baseline,
/// and 0.6 of the time of one.
/// </summary>
[MemoryDiagnoser]
[SimpleJob(warmupCount: 2, iterationCount: 5)]
public class TableBenchmarks
{
    private readonly Engine _engine = Engine.With<En1993Part15>();
    private string _folder = null!;

    [Params(1_000_000)]
    public int Rows { get; set; }

    private string Input => Path.Combine(_folder, "girders.csv");

    private string Output => Path.Combine(_folder, "summary.csv");

    [GlobalSetup]
    public void Setup()
    {
        var (lines, random) = (File.ReadAllLines(Repository.PathOf("specs/patch-loading/patch-loading-fe.csv")), new Random(1));
        _folder = Directory.CreateTempSubdirectory("coderules").FullName;
        using var writer = File.CreateText(Input);
        writer.WriteLine($"id,{string.Join(",", lines[0].Split(',')[2..^1])},F_Ed [kN]");
        for (var i = 0; i < Rows; i++)
        {
            var cells = lines[1 + (i % (lines.Length - 1))].Split(',');
            var force = double.Parse(cells[^1], CultureInfo.InvariantCulture) * (0.2 + (0.6 * random.NextDouble()));
            writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"G{i},{string.Join(",", cells[2..^1])},{force:F1}"));
        }
    }

    [GlobalCleanup]
    public void Cleanup() => Directory.Delete(_folder, recursive: true);

    /// <summary>Sep parses every number and copies every row as it stands, with no further column.</summary>
    [Benchmark(Baseline = true)]
    public double ReadAndWriteBack()
    {
        using var reader = Sep.Reader().FromFile(Input);
        using var writer = reader.Spec.Writer().ToFile(Output);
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
        using var table = CaseTable.Open(Input, _engine, new() { Check = "en1993-1-5/patch-loading" });
        using var output = File.Create(Output);
        return new Summary(new() { Threads = threads }).Add(table).WriteCsv(output)[Status.Pass];
    }
}
