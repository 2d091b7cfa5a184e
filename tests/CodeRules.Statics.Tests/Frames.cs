using UnitsNet;

namespace CodeRules.Statics;

/// <summary>Frames of any size, with their nodes and members in a seeded random order.</summary>
internal static class Frames
{
    public const double EI = 210e9 * 5790e-8;

    /// <summary>Bays of 6 m and storeys of 3.5 m on fixed feet, with 20 kN/m on each beam and 5 kN of wind on each floor.</summary>
    public static PlaneFrameInput Building(int bays, int storeys, int seed = 1)
    {
        var grid = (from j in Enumerable.Range(0, storeys + 1) from i in Enumerable.Range(0, bays + 1) select (i, j)).ToList();
        var beams = grid.Where(p => p is { i: > 0, j: > 0 }).Select(p => Beam($"N{p.i - 1}_{p.j}", $"N{p.i}_{p.j}")).ToList();
        return Shuffled(seed, new()
        {
            Nodes = [.. grid.Select(p => Node($"N{p.i}_{p.j}", 6 * p.i, 3.5 * p.j, p.j == 0 ? Support.Fixed : Support.Free))],
            Members = [.. beams, .. grid.Where(p => p.j > 0).Select(p => Beam($"N{p.i}_{p.j - 1}", $"N{p.i}_{p.j}"))],
            NodalLoads = [.. Enumerable.Range(1, storeys).Select(j => new NodalLoad { Node = $"N0_{j}", HorizontalForce = Force.FromKilonewtons(5) })],
            MemberLoads = [.. beams.Select(beam => Down(beam, 20))],
        });
    }

    /// <summary>A beam of 10 m under 1 kN/m, cut into equal members between the nodes N0 and N<paramref name="pieces"/>.</summary>
    public static PlaneFrameInput Chain(int pieces, Support start, Support end)
    {
        var members = Enumerable.Range(0, pieces).Select(i => Beam($"N{i}", $"N{i + 1}")).ToList();
        return Shuffled(1, new()
        {
            Nodes = [.. Enumerable.Range(0, pieces + 1).Select(i => Node($"N{i}", 10.0 * i / pieces, 0, i == 0 ? start : i == pieces ? end : Support.Free))],
            Members = members,
            MemberLoads = [.. members.Select(member => Down(member, 1))],
        });
    }

    /// <summary>A Warren truss on two supports, 1.5 m deep in panels of 2 m, with 10 kN on each top node.</summary>
    public static PlaneFrameInput Truss(int panels)
    {
        var last = 2 * panels;
        var pairs = from i in Enumerable.Range(0, last) from j in new[] { i + 1, i + 2 } where j <= last select Beam($"N{i}", $"N{j}");
        return Shuffled(1, new()
        {
            Nodes = [.. Enumerable.Range(0, last + 1).Select(i => Node($"N{i}", i, i % 2 * 1.5, SupportAt(i)))],
            Members = [.. pairs.Select(member => member with { Type = MemberType.Bar })],
            NodalLoads = [.. Enumerable.Range(0, panels).Select(i => new NodalLoad { Node = $"N{2 * i + 1}", VerticalForce = Force.FromKilonewtons(-10) })],
        });

        Support SupportAt(int node) => node == 0 ? Support.Pinned : node == last ? Support.RollerX : Support.Free;
    }

    public static FrameNode Node(string id, double x, double z, Support support = Support.Free) =>
        new() { Id = id, X = Length.FromMeters(x), Z = Length.FromMeters(z), Support = support };

    public static FrameMember Beam(string start, string end) => new()
    {
        Id = $"{start}-{end}", Start = start, End = end,
        Area = Area.FromSquareMillimeters(4590), SecondMoment = AreaMomentOfInertia.FromCentimetersToTheFourth(5790),
    };

    public static MemberLoad Down(FrameMember beam, double kilonewtonsPerMetre) =>
        new() { Member = beam.Id, Intensity = ForcePerLength.FromKilonewtonsPerMeter(-kilonewtonsPerMetre) };

    private static PlaneFrameInput Shuffled(int seed, PlaneFrameInput frame)
    {
        var random = new Random(seed);
        return frame with { Nodes = [.. frame.Nodes.OrderBy(_ => random.Next())], Members = [.. frame.Members.OrderBy(_ => random.Next())] };
    }
}
