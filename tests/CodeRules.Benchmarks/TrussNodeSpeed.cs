using BenchmarkDotNet.Attributes;
using CodeRules.En1993.Joints;
using UnitsNet;

namespace CodeRules.Benchmarks;

/// <summary>What finding the joint adds to verifying it: a node of a Warren truss beside its K joint alone.</summary>
[MemoryDiagnoser]
public class TrussNodeSpeed
{
    private const string Chord = "SHS 140x6.3 hot", Diagonal = "SHS 80x4 hot";

    private static readonly HollowBrace _brace = new() { Section = Diagonal, Angle = Angle.FromDegrees(50) };

    private static readonly RhsJointKInput _joint = new()
    {
        Members = new() { Grade = "S355", Chord = new() { Section = Chord }, Brace = _brace },
        SecondBrace = _brace,
        Eccentricity = Length.Zero,
        FirstBraceForce = Force.FromKilonewtons(-150),
        SecondBraceForce = Force.FromKilonewtons(150),
        ChordForceAtFirstBrace = Force.FromKilonewtons(-300),
    };

    private static readonly TrussNodeInput _node = new()
    {
        Members =
        [
            Member("A", 180, Chord, -300) with { IsChord = true },
            Member("B", 0, Chord, -493) with { IsChord = true },
            Member("D1", 230, Diagonal, -150),
            Member("D2", 310, Diagonal, 150),
        ],
    };

    private readonly Engine _engine = Engine.With<En1993Part18>();

    [Benchmark(Baseline = true)]
    public Status Joint() => _engine.Evaluate(_joint).Status;

    [Benchmark]
    public Status Node() => _engine.Evaluate(_node).Status;

    [Benchmark]
    public Status Logged() => _engine.Run(_node).Status;

    private static TrussMember Member(string id, double phi, string section, double force) => new()
    {
        Id = id,
        Direction = Angle.FromDegrees(phi),
        Length = Length.FromMeters(2.5),
        Section = section,
        Grade = "S355",
        AxialForce = Force.FromKilonewtons(force),
    };
}
