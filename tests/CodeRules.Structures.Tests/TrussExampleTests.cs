using CodeRules.Cases;
using CodeRules.Log;
using CodeRules.Reports;

namespace CodeRules.Structures.Tests;

public class TrussExampleTests
{
    [Theory]
    [InlineData("rhs-truss.yaml", 31, 17)]
    [InlineData("chs-truss.yaml", 29, 16)]
    public void A_short_file_gives_a_fully_verified_truss(string file, int members, int joints)
    {
        var path = Repository.PathOf($"examples/{file}");

        var truss = Shipped.Engine.Run(CaseFile.Read(path).Cases.Single());

        Assert.InRange(File.ReadAllLines(path).Length, 1, 99);
        Assert.Equal((Status.Pass, true), (truss.Status, truss.IsComplete));
        Assert.Equal(members, Count(truss, "member."));
        Assert.Equal(joints, Count(truss, "joint."));
        Assert.Equal(1, Count(truss, "deflection."));
        Assert.InRange(truss.Parts.Count(part => !part.IsBrief), 1, 9);

        // By statics, with 8 kN of dead load, 14 kN of snow and 12 kN of uplift on each of eight panels.
        var weight = 9.81 * truss.SI("mass");
        Assert.Equal((1.35 * (64e3 + weight) + 1.5 * 112e3) / 2, truss.SI("R_z_max.T0"), 200.0);
        Assert.Equal((64e3 + weight - 1.5 * 96e3) / 2, truss.SI("R_z_min.T0"), 200.0);
    }

    [Fact]
    public Task The_example_of_a_frame_keeps_its_report()
    {
        var portal = Shipped.Engine.Run(CaseFile.ExampleOf(Shipped.Engine.Find("structure/frame", out _)!));
        var report = portal.ToText();

        Assert.Equal(3, portal.Entries.OfType<FigureEntry>().Count());
        return Verify(report[..report.IndexOf("\nPart member.", StringComparison.Ordinal)]).UseFileName("frame");
    }

    [Fact]
    public Task The_example_of_the_combinations_keeps_its_report() =>
        Verify(Shipped.Engine.Run(CaseFile.ExampleOf(Shipped.Engine.Find("en1990/combinations", out _)!)).ToText())
            .UseFileName("combinations");

    private static int Count(Calculation structure, string kind) =>
        structure.Parts.Count(part => part.Id.StartsWith(kind, StringComparison.Ordinal));
}
