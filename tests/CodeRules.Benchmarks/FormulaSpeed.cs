using System.Globalization;
using System.Text;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using CodeRules.En1993.Plates;
using CodeRules.Reports;

namespace CodeRules.Benchmarks;

/// <summary>
/// Twelve formulas may take at most 10 times as long as in plain doubles. Against their lines as plain text, they may take 8 times as
/// long with the HTML body, and 200 times with a whole Word file.
/// </summary>
[MemoryDiagnoser, WarmupCount(25), GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class FormulaSpeed
{
    private const string ValueOnly = "value", Written = "written";

    private static readonly TwelveFormulasInput _girder = TwelveFormulasInput.Girder;
    private static readonly PatchLoadingInput _whole = new()
    {
        WebDepth = _girder.WebDepth, WebThickness = _girder.WebThickness, FlangeWidth = _girder.FlangeWidth, FlangeThickness = _girder.FlangeThickness,
        WebYieldStrength = _girder.WebStrength, BearingLength = _girder.BearingLength, PanelLength = _girder.PanelLength, TransverseForce = _girder.Force,
    };

    private readonly Engine _engine = new EngineBuilder().Add<TwelveFormulas>().Add<En1993Part15>().Build();
    private readonly TwelveFormulasBaseline _baseline = new();
    private readonly StringBuilder _page = new();

    [GlobalSetup]
    public void Compare()
    {
        if (!Tolerance.Equal(_engine.Evaluate(_girder).Result.Utilisation, _baseline.Utilisation()))
        {
            throw new InvalidOperationException("The check and its baseline do different jobs.");
        }
    }

    [Benchmark(Baseline = true), BenchmarkCategory(ValueOnly)]
    public double PlainDoubles() => _baseline.Utilisation();

    [Benchmark, BenchmarkCategory(ValueOnly)]
    public double Evaluate() => _engine.Evaluate(_girder).Result.Utilisation;

    /// <summary>The bundled check, with its defaults, validation, branches, limits and parameters. It has no target.</summary>
    [Benchmark, BenchmarkCategory(ValueOnly)]
    public double? WholePatchLoading() => _engine.Evaluate(_whole).Utilisation;

    [Benchmark(Baseline = true), BenchmarkCategory(Written)]
    public string PlainText() => _baseline.Text();

    [Benchmark, BenchmarkCategory(Written)]
    public int HtmlBody()
    {
        using var writer = new StringWriter(_page.Clear(), CultureInfo.InvariantCulture);
        Report.WriteHtmlBody(_engine.Run(_girder), writer);
        return _page.Length;
    }

    [Benchmark, BenchmarkCategory(Written)]
    public void Word() => OfficeReport.Write([_engine.Run(_girder)], OfficeFormat.Docx, Stream.Null);
}
