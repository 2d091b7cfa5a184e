using BenchmarkDotNet.Attributes;
using CodeRules.Reports;

namespace CodeRules.Benchmarks;

/// <summary>Running twelve formulas and writing their whole Word file may take at most 200 times as long as writing their lines as plain text.</summary>
[MemoryDiagnoser]
public class WordSpeed
{
    private readonly Engine _engine = Engine.With<TwelveFormulas>();
    private readonly TwelveFormulasBaseline _baseline = new();

    [GlobalSetup]
    public void Compare()
    {
        if (!Tolerance.Equal(_engine.Run(TwelveFormulasInput.Girder).Result.Utilisation, _baseline.Utilisation()))
        {
            throw new InvalidOperationException("The check and its baseline do different jobs.");
        }
    }

    [Benchmark(Baseline = true)]
    public string PlainText() => _baseline.Text();

    [Benchmark]
    public void Word() => OfficeReport.Write([_engine.Run(TwelveFormulasInput.Girder)], OfficeFormat.Docx, Stream.Null);
}
