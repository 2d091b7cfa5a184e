using CodeRules.Cases;
using CodeRules.Drawings;
using CodeRules.Log;
using CodeRules.Reports;
using static CodeRules.En1993.Plates.ReferenceTests;

namespace CodeRules.En1993.Plates;

public class ReportTests
{
    [Theory]
    [InlineData("patch-loading", Status.Pass), InlineData("shear-buckling", Status.Pass)]
    [InlineData("effective-width", Status.Computed), InlineData("flange-induced-buckling", Status.Pass)]
    [InlineData("effective-section", Status.Pass), InlineData("transverse-stiffener", Status.Pass)]
    [InlineData("girder", Status.Pass)]
    public Task The_example_keeps_its_report(string name, Status status)
    {
        var calculation = Run(name);

        Assert.Equal(status, calculation.Status);
        Assert.True(calculation.IsComplete);
        return Verify(calculation.ToText()).UseFileName(name);
    }

    [Fact]
    public void Without_a_shear_force_the_other_actions_are_verified()
    {
        var calculation = Run("shear-buckling", new("V_Ed", default), new("N_Ed", "100 kN"));

        Assert.Equal(["axial", "bending", "direct-stress"], calculation.Verifications.Select(entry => entry.Id));
        Assert.Equal(["shear", "interaction"], calculation.NotChecked.Select(entry => entry.Id));
    }

    [Theory]
    [InlineData("0 mm"), InlineData("100 mm"), InlineData("900 mm")]
    public void At_the_girders_end_the_labels_keep_apart(string c)
    {
        var figure = Run("patch-loading", new("load_type", "c"), new("c", c)).Entries.OfType<FigureEntry>().Single().Figure;
        var (force, loaded, distance) = (Label("FEd"), Label("ly"), Label("c"));
        var end = figure.Parts.OfType<FigurePath>().First().Points;

        Assert.True(force.Position.Y < end.Min(point => point.Y) && distance.Position.Y > end.Max(point => point.Y));
        Assert.True(loaded.Anchor == TextAnchor.Start && loaded.Position.X > force.Position.X);

        FigureText Label(string symbol) => figure.Parts.OfType<FigureText>()
            .Single(text => string.Concat(text.Runs.Select(run => run.Text)).StartsWith(symbol + " =", StringComparison.Ordinal));
    }

    [Fact]
    public void A_force_of_type_b_fails_on_the_weaker_flange_whichever_is_named()
    {
        Given[] given = [new("load_type", "b"), new("M_Ed", "0 kN*m"), new("t_top", "12 mm"), new("b_top", "250 mm")];
        var onTop = Run("girder", [.. given, new("F_Ed", "2070 kN"), new("force_on", "top")]);
        var onBottom = Run("girder", [.. given, new("F_Ed", "2070 kN")]);

        Assert.Equal(Status.Pass, onBottom.Parts.Single(part => part.Id == "force").Calculation.Status);
        Assert.Equal((Status.Fail, "force"), (onTop.Status, onTop.Governing));
        Assert.Equal((Status.Fail, "other-flange"), (onBottom.Status, onBottom.Governing));
        Assert.Equal(onTop.Utilisation, onBottom.Utilisation);
    }

    [Fact]
    public void A_weaker_flange_that_passes_is_named_in_a_warning() =>
        Assert.Contains(Suite.Run("pg-012").Messages, message => message.Text.Contains("the greater utilisation"));

    [Fact]
    public void A_stiffener_under_a_force_alone_names_the_tension_field() => Assert.Contains(
        Run("transverse-stiffener", new("V_Ed", default), new("F_Ed", "100 kN")).NotChecked,
        entry => entry.Id == "tension-field");

    private static Calculation Run(string name, params Given[] changes)
    {
        var example = CaseFile.ExampleOf(Suite.Engine.Find("en1993-1-5/" + name, out _)!);
        return Suite.Engine.Run(example with { Inputs = [.. example.Inputs.ExceptBy(changes.Select(given => given.Name), given => given.Name), .. changes] });
    }
}
