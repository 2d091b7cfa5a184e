using BenchmarkDotNet.Attributes;
using CodeRules.Statics;
using CodeRules.Structures;
using UnitsNet;

namespace CodeRules.Benchmarks;

/// <summary>A whole frame under 200 combinations may take at most 20 times as long as under one.</summary>
[MemoryDiagnoser]
public class FrameCombinations
{
    private const int Bays = 6;
    private const int Storeys = 8;

    private static readonly Engine _engine = Engine.With<WholeStructures>();
    private static readonly FrameInput _one = Building(1);
    private static readonly FrameInput _many = Building(200);

    [Benchmark(Baseline = true)]
    public StructureResult One() => _engine.Run(_one).Result;

    [Benchmark]
    public StructureResult TwoHundred() => _engine.Run(_many).Result;

    /// <summary>A rigid frame of 104 members, under dead load, wind, and an imposed load in each bay.</summary>
    private static FrameInput Building(int combinations)
    {
        var grid =
            (from i in Enumerable.Range(0, Bays + 1) from j in Enumerable.Range(0, Storeys + 1) select (i, j)).ToList();
        var columns = grid.FindAll(at => at.j > 0);
        var beams = columns.FindAll(at => at.i > 0);
        string[] cases = ["G", "W", .. Enumerable.Range(1, Bays).Select(bay => $"Q{bay}")];
        var random = new Random(1);
        return new()
        {
            Grade = "S355",
            Nodes = [.. grid.Select(at => Node(at.i, at.j))],
            Members =
            [
                .. columns.Select(at => Member($"C{at.i}-{at.j}", $"N{at.i}-{at.j - 1}", $"N{at.i}-{at.j}", "HEB 400")),
                .. beams.Select(at => Member($"B{at.i}-{at.j}", $"N{at.i - 1}-{at.j}", $"N{at.i}-{at.j}", "IPE 500")),
            ],
            LoadCases = [.. cases.Select(id => new LoadCaseInput { Id = id, Action = ActionKind.ImposedB })],
            Combinations =
            [
                .. Enumerable.Range(1, combinations).Select(i => new CombinationInput
                {
                    Id = $"C{i}",
                    Sum = string.Join(" + ", cases.Select(id => $"{random.Next(0, 2)}.{random.Next(10, 50)} {id}")),
                }),
            ],
            NodalLoads = [.. Enumerable.Range(1, Storeys).Select(j => Wind($"N0-{j}"))],
            MemberLoads =
                [.. beams.SelectMany(at => (string[])["G", $"Q{at.i}"], (at, id) => Floor($"B{at.i}-{at.j}", id))],
        };
    }

    private static StructureNode Node(int i, int j) => new()
    {
        Node = new()
        {
            Id = $"N{i}-{j}",
            X = Length.FromMeters(6 * i),
            Z = Length.FromMeters(3.5 * j),
            Support = j == 0 ? Support.Fixed : Support.Free,
        },
        IsHeld = true,
    };

    private static StructureMember Member(string id, string start, string end, string section) =>
        new() { Id = id, Start = start, End = end, Design = new() { Section = section } };

    private static CaseNodalLoad Wind(string node) =>
        new() { Case = "W", Load = new() { Node = node, HorizontalForce = Force.FromKilonewtons(15) } };

    private static CaseMemberLoad Floor(string beam, string @case) =>
        new() { Case = @case, Load = new() { Member = beam, Intensity = ForcePerLength.FromKilonewtonsPerMeter(-15) } };
}
