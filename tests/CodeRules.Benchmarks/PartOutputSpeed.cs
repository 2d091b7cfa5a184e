using BenchmarkDotNet.Attributes;
using CodeRules.Audit;
using CodeRules.Log;
using CodeRules.Nesting;
using CodeRules.Reports;

namespace CodeRules.Benchmarks;

/// <summary>Ten times as many brief parts may take ten times as long, in a report and in a trace.</summary>
[MemoryDiagnoser, WarmupCount(4), IterationCount(6)]
public class PartOutputSpeed
{
    private Calculation[] _whole = [];

    [Params(200, 2_000)]
    public int Parts { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var parts = Enumerable.Range(1, Parts)
            .Select(i => new PartEntry { Id = $"M{i}", Calculation = NestRules.Bay(), IsBrief = true });
        _whole = [new("all", new("nest/all", "All"), null, [], [.. parts], [])];
    }

    [Benchmark]
    public void Html() => Report.Write(_whole, ReportFormat.Html, TextWriter.Null);

    [Benchmark]
    public bool TraceAndAudit()
    {
        var stream = new MemoryStream();
        new Trace(_whole).Write(stream);
        return Auditor.Audit(stream.ToArray()).Passed;
    }
}
