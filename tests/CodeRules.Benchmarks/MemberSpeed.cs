using BenchmarkDotNet.Attributes;
using CodeRules.En1993.Members;
using UnitsNet;

namespace CodeRules.Benchmarks;

/// <summary>What a catalogue name and the energy method add to a member that is given by its dimensions.</summary>
[MemoryDiagnoser]
public class MemberSpeed
{
    private readonly Engine _engine = Engine.With<En1993Part11>();

    private static readonly MemberInput _named = new()
    {
        Section = "HEB 240", Grade = "S355", Length = Length.FromMeters(6), AxialForce = Force.FromKilonewtons(-700),
        MajorMoments = new() { Start = Torque.FromKilonewtonMeters(-160) },
    };

    private static readonly MemberInput _given = _named with
    {
        Grade = null,
        YieldStrength = Pressure.FromMegapascals(355),
        Section = new()
        {
            Shape = Catalogue.SectionShape.I, Depth = Length.FromMillimeters(240), Width = Length.FromMillimeters(240),
            WebThickness = Length.FromMillimeters(10), FlangeThickness = Length.FromMillimeters(17), RootRadius = Length.FromMillimeters(21),
        },
    };

    private static readonly MemberInput _curved = _given with { MajorMoments = _given.MajorMoments! with { Middle = Torque.FromKilonewtonMeters(70) } };

    [Benchmark(Baseline = true)]
    public Status ByDimensions() => _engine.Evaluate(_given).Status;

    [Benchmark]
    public Status ByName() => _engine.Evaluate(_named).Status;

    [Benchmark]
    public Status WithEnergyMethod() => _engine.Evaluate(_curved).Status;

    [Benchmark]
    public Status Logged() => _engine.Run(_curved).Status;
}
