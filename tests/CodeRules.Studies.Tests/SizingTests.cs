using CodeRules.Catalogue;
using static CodeRules.Studies.Bundled;

namespace CodeRules.Studies;

public class SizingTests
{
    private static readonly Case _girder = Case(Patch, Girder);

    [Theory]
    [InlineData(Member, "section", "IPE,HEA,HEB", null)]
    [InlineData(Joint, "chord", "SHS,RHS", Finish.Hot)]
    public void The_lightest_section_is_that_of_trying_every_one(string check, string input, string families, Finish? finish)
    {
        var @case = Example(check);
        var tried = families.Split(',').SelectMany(SectionTable.Family)
            .Select(section => (Mass: SectionTable.Find(section.Name, out _, finish)!["m"].SI, @case.Run((input, section.Name)).Status)).ToList();
        var lightest = tried.Where(each => each.Status == Status.Pass).Min(each => each.Mass);

        var sizing = @case.Vary($"{input}={families}").Size();

        Assert.Equal((lightest, Status.Pass), (sizing.Choice!.Objective.SI, sizing.Choice.Calculation.Status));
        Assert.Equal(tried.Where(each => !Tolerance.AtMost(lightest, each.Mass)).Max(each => each.Mass), sizing.NextBetter!.Objective.SI, 9);
        Assert.Equal(tried.CountBy(each => each.Status).ToDictionary(), sizing.Counts);
    }

    [Fact]
    public void An_expression_over_several_variables_is_that_of_trying_every_candidate()
    {
        var least = Enumerable.Range(5, 10).SelectMany(t_w => Enumerable.Range(10, 21).Select(t_f => (t_w, t_f)))
            .Where(size => _girder.Run(("t_w", $"{size.t_w} mm"), ("t_f", $"{size.t_f} mm")).Status == Status.Pass)
            .MinBy(size => (1200 * size.t_w) + (700 * size.t_f));

        var choice = _girder.Vary("t_w=14mm..5mm:-1mm", "t_f=10mm..30mm:1mm").Size(Objective.Least("h_w*t_w + 2*b_f*t_f")).Choice!;

        Assert.Equal($"t_w = {least.t_w} mm, t_f = {least.t_f} mm", choice.Description);
        Assert.Equal($"{(1200 * least.t_w) + (700 * least.t_f)} mm^2", choice.Objective.ToString());
    }

    [Fact]
    public void The_greatest_load_is_the_resistance_rounded_down()
    {
        var resistance = Math.Floor(_girder.Run().Find("F_Rd")!.Value.SI / 1000);

        var sizing = _girder.Vary("F_Ed=0kN..2000kN:1kN").Size(Objective.Greatest("F_Ed"));

        Assert.Equal((resistance * 1000, (resistance + 1) * 1000), (sizing.Choice!.Objective.SI, sizing.NextBetter!.Objective.SI));
        Assert.StartsWith("It fails transverse-force", sizing.NextBetter.Reason);
    }

    [Fact]
    public void What_is_outside_the_range_is_no_choice_however_little_it_is_utilised()
    {
        var sizing = Case(Patch, Girder + ", b_sl: 100 mm, t_sl: 10 mm").Vary("b_1=100mm..200mm:10mm").Size();

        Assert.Equal(("b_1 = 150 mm", Status.OutsideRange), (sizing.Choice!.Description, sizing.NextBetter!.Calculation.Status));
        Assert.InRange(sizing.NextBetter.Calculation.Utilisation!.Value, 0, 1);
    }

    [Fact]
    public void Where_nothing_passes_the_nearest_is_named()
    {
        var failing = _girder.Vary("t_w=0mm..5mm:1mm").Size();
        var unloaded = Case(Patch, Girder.Replace(", F_Ed: 520 kN", "")).Vary("t_w=8mm,10mm").Size();

        Assert.Equal((null, "t_w = 5 mm"), (failing.Choice, failing.Nearest!.Description));
        Assert.Equal((null, Status.Computed), (unloaded.Choice, unloaded.Nearest!.Calculation.Status));
    }

    [Fact]
    public void The_weakest_grade_breaks_a_tie_however_they_are_listed() =>
        Assert.Equal("grade = S235, t_w = 20 mm", _girder.Vary("grade=S355,S235,S275", "t_w=25mm,20mm").Size().Choice!.Description);

    [Fact]
    public void A_users_own_sections_are_candidates()
    {
        const string Own = """
            sections:
              WG 1: {shape: welded-i, h: 500 mm, b: 200 mm, t_w: 14 mm, t_f: 20 mm}
              WG 2: {shape: welded-i, h: 500 mm, b: 200 mm, t_w: 4 mm, t_f: 20 mm}
              WG 3: {shape: welded-i, h: 500 mm, b: 200 mm, t_w: 10 mm, t_f: 20 mm}
            """;
        var sizing = Case(Patch, Girder, Own).Vary("section=WG").Size();

        Assert.Equal(("section = WG 3", "section = WG 2"), (sizing.Choice!.Description, sizing.NextBetter!.Description));
        Assert.Equal(7850 * ((0.46 * 0.010) + (2 * 0.2 * 0.02)), sizing.Choice.Objective.SI, 9);
    }

    [Fact]
    public void An_aluminium_member_has_the_mass_of_aluminium() => Assert.Equal(
        2700 * SectionTable.Find("SHS 100x5", out _)!["A"].SI, Example("en1999-1-1/axial-member").Vary("section=SHS 100x5").Size().Choice!.Objective.SI, 9);

    [Fact]
    public void Cases_sized_together_share_the_choice_of_the_worst()
    {
        Study[] studies = [_girder.Vary("t_w=4mm..20mm:1mm"), Case(Patch, Girder.Replace("520", "1500")).Vary("t_w=4mm..20mm:1mm")];

        Assert.NotEqual(studies[0].Size().Choice!.Point, studies[1].Size().Choice!.Point);
        Assert.All(Sizing.Together(studies), sizing => Assert.Equal(studies[1].Size().Choice!.Description, sizing.Choice!.Description));
    }

    [Theory]
    [InlineData("2*t_w - t_w/2", "15 mm")]
    [InlineData("-(t_w + t_f)^2 / t_w^1 * -1", "122.5 mm")]
    [InlineData("2^3^2", "512")]
    [InlineData("1.5e1*TW", "150 mm")]
    public void An_objective_is_arithmetic(string expression, string expected) =>
        Assert.Equal(expected, _girder.Vary("t_w=10mm").Size(Objective.Least(expression)).Choice!.Objective.ToString());

    [Theory]
    [InlineData("t_w + F_Rd", "adds a force to a length")]
    [InlineData("t_w * (2", "bracket")]
    [InlineData("t_w 2", "out of place")]
    [InlineData("", "ends too soon")]
    [InlineData("F_Rdd", "did you mean 'F_Rd'?")]
    [InlineData("mass", "Give an objective")]
    [InlineData("t_w/0", "is no number for t_w = 10 mm")]
    [InlineData("edition", "is no number")]
    public void A_bad_objective_is_refused(string expression, string reason) =>
        Assert.Contains(reason, Assert.Throws<StudyException>(() => _girder.Vary("t_w=10mm").Size(Objective.Least(expression))).Message);
}
