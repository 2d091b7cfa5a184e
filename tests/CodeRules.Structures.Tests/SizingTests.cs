using CodeRules.Studies;

namespace CodeRules.Structures.Tests;

public class SizingTests
{
    private static readonly string[] _groups = ["top", "bottom", "web"];

    // The lightest members alone have joints that fail.
    [Theory]
    [InlineData("st-sf-021", 136.99, 0.915, 4010)]
    [InlineData("st-sf-022", 112.12, 0.986, 1472)]
    public void The_lightest_design_is_that_of_the_sheet(string id, double mass, double utilisation, int lighter)
    {
        var sizes = from B in Enumerable.Range(4, 7) from T in Enumerable.Range(3, 3) select $"SHS {10 * B}x{T} hot";

        var sizing = Size(Frames.Reference(id), string.Join(",", sizes));

        Assert.Equal(mass, sizing.Choice!.Objective.SI, 0.005);
        Assert.Equal(sizing.Choice.Objective.SI, sizing.Choice.Calculation.SI("mass"), 1e-9);
        Assert.Equal(utilisation, sizing.Choice.Calculation.Utilisation!.Value, 0.0005);
        Assert.Equal(lighter + 1, sizing.Tried);
        Assert.True(sizing.IsProven);
    }

    [Fact]
    public void Among_too_many_designs_no_single_group_can_be_lighter()
    {
        var canopy = Frames.Reference("st-sf-022");
        const string Sizes = "SHS 50x3 hot..SHS 100x5 hot";

        var sizing = Size(canopy, Sizes, new() { MostPoints = 200, Threads = 1 });
        var threaded = Size(canopy, Sizes, new() { MostPoints = 200, Threads = 4 });

        Assert.False(sizing.IsProven);
        Assert.Contains("not proven", Assert.Single(sizing.Warnings));
        Assert.Equal((sizing.Choice!.Description, sizing.Tried), (threaded.Choice!.Description, threaded.Tried));
        foreach (var group in _groups)
        {
            var single = new Study(
                Shipped.Engine, sizing.Study.CaseAt(sizing.Choice.Point), [$"groups.{group}.section={Sizes}"]);
            Assert.Equal(sizing.Choice.Objective.SI, single.Size().Choice!.Objective.SI, 1e-9);
        }
    }

    [Fact]
    public void A_grid_too_large_to_number_is_sized_and_not_swept()
    {
        string[] members = ["O1", "O2", "U1", "U2", "D1", "D2", "D3", "D4"];
        var vary = members.Select(id => $"members.{id}.section=SHS 60x60x3..SHS 100x100x6");
        var study = new Study(Shipped.Engine, Frames.Reference("st-sf-022"), vary, new() { MostPoints = 20 });

        var choice = study.Size().Choice!;

        Assert.Equal(int.MaxValue, study.Count);
        Assert.Equal(Status.Pass, choice.Calculation.Status);
        Assert.Equal(choice.Objective.SI, choice.Calculation.SI("mass"), 1e-9);
        Assert.Contains("more than the limit", Assert.Throws<StudyException>(() => study.Sweep()).Message);
    }

    [Fact]
    public void Where_nothing_passes_the_strongest_comes_nearest()
    {
        var sizing = Size(Frames.Reference("st-sf-022"), "SHS 40x3 hot,SHS 50x3 hot");

        Assert.Null(sizing.Choice);
        Assert.Equal(8, sizing.Tried);
        Assert.Contains("bottom.section = SHS 50x50x3 hot", sizing.Nearest!.Description);
    }

    private static Sizing Size(Case @case, string sizes, StudyOptions? options = null) =>
        new Study(Shipped.Engine, @case, _groups.Select(group => $"groups.{group}.section={sizes}"), options).Size();
}
