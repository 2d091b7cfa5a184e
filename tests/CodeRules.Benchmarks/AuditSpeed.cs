using System.Text.Json;
using BenchmarkDotNet.Attributes;
using CodeRules.Audit;
using CodeRules.En1993.Plates;
using UnitsNet;

namespace CodeRules.Benchmarks;

/// <summary>An audit may take at most 3 times as long as parsing the trace's JSON, and ten times as many calculations ten times as long.</summary>
[MemoryDiagnoser, WarmupCount(4), IterationCount(6)]
public class AuditSpeed
{
    private byte[] _json = [];

    [Params(1_000, 10_000)]
    public int Calculations { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var (engine, random, stream) = (Engine.With<En1993Part15>(), new Random(1), new MemoryStream());
        var writer = new TraceWriter(stream);
        for (var i = 0; i < Calculations; i++)
        {
            writer.Add(engine.Run(Girder(random), id: $"G{i}"));
        }

        writer.Finish();
        _json = stream.ToArray();
    }

    [Benchmark(Baseline = true)]
    public int Parse()
    {
        using var document = JsonDocument.Parse(_json);
        return document.RootElement.GetProperty("calculations").GetArrayLength();
    }

    [Benchmark]
    public int Audit() =>
        Auditor.Audit(_json) is { Passed: true } audit ? audit.Calculations.Count : throw new InvalidOperationException("The trace fails its audit.");

    private static PatchLoadingInput Girder(Random random) => new()
    {
        WebDepth = Length.FromMillimeters(random.Next(600, 2000)), WebThickness = Length.FromMillimeters(random.Next(8, 25)),
        FlangeWidth = Length.FromMillimeters(350), FlangeThickness = Length.FromMillimeters(25), WebYieldStrength = Pressure.FromMegapascals(355),
        BearingLength = Length.FromMillimeters(random.Next(50, 400)), PanelLength = Length.FromMeters(3),
        TransverseForce = Force.FromKilonewtons(random.Next(200, 900)),
        BendingMoment = Torque.FromKilonewtonMeters(2100), EffectiveModulus = Volume.FromCubicCentimeters(12100),
    };
}
