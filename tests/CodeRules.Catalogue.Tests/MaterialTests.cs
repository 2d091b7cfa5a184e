namespace CodeRules.Catalogue;

public class MaterialTests
{
    [Theory]
    [InlineData("S235JR", 40, 235, 360)]
    [InlineData("s 355 J2+N", 40.5, 335, 470)]
    [InlineData("S355J2H", 10, 355, 510)]
    [InlineData("S355NL", 80, 335, 470)]
    [InlineData("S460", 50, 430, 530)]
    [InlineData("S460QL1", 10, 460, 570)]
    [InlineData("S275 EN 10025-2", 17, 265, 410)]
    [InlineData("S355J2 EN 10025-2", 150, 295, 450)]
    public void A_grade_has_the_strengths_of_its_thickness(string name, double t, double f_y, double f_u)
    {
        var grade = SteelGrades.Find(name, out _, t * mm)!;

        Assert.Equal((f_y * 1e6, f_u * 1e6), (grade["f_y"].SI, grade["f_u"].SI));
    }

    [Fact]
    public void Every_grade_starts_at_its_nominal_strength_and_never_gains_with_thickness() => Assert.All(SteelGrades.Names, name =>
    {
        var finish = name.EndsWith("MH", StringComparison.Ordinal) ? Finish.Cold : Finish.Hot;
        var grades = Enumerable.Range(1, 160).Select(t => SteelGrades.Find(name, out _, t * mm, finish)!).Where(grade => grade.Number("f_y") is not null)
            .ToList();
        var strengths = grades.ConvertAll(grade => grade["f_y"].SI / 1e6);

        Assert.Equal(name == "S450" ? "440" : name[1..4], Numbers.Format(strengths[0]));
        Assert.Equal(strengths.OrderDescending(), strengths);
        Assert.All(grades, grade => Assert.True(grade["f_u"].SI >= 1.1 * grade["f_y"].SI));
        Assert.Equal(name.StartsWith("S460", StringComparison.Ordinal), grades[0]["s460"].Flag);
    });

    [Theory]
    [InlineData("EN AW-6082 T6", 5, SectionShape.Rhs, 250, 290, false)]
    [InlineData("6082-T6", 6, SectionShape.I, 260, 310, false)]
    [InlineData("AW 6082 t6", 6, SectionShape.Flat, 250, 295, true)]
    [InlineData("6005A T6", 5, SectionShape.Chs, 215, 255, true)]
    [InlineData("6005A T6", 5, SectionShape.I, 225, 270, true)]
    public void An_alloy_has_the_strengths_of_its_form_and_thickness(string name, double t, SectionShape shape, double f_o, double f_u, bool recalled)
    {
        var alloy = Alloys.Find(name, out _, t * mm, shape)!;

        Assert.Equal((f_o * 1e6, f_u * 1e6, recalled), (alloy["f_o"].SI, alloy["f_u"].SI, alloy["recalled"].Flag));
    }

    [Fact]
    public void An_alloy_has_no_values_beyond_its_table()
    {
        Assert.Null(Alloys.Find("6061 T6", out _, 16 * mm)!.Number("rho_u_haz"));
        Assert.Null(Alloys.Find("6061 T6", out _, 21 * mm)!.Number("f_o"));
    }

    [Theory]
    [InlineData("EN AW-6082", "needs its temper: T4, T5, T6")]
    [InlineData("EN AW-6028 T6", "did you mean 'EN AW-6082 T6'?")]
    public void An_unknown_alloy_is_explained(string name, string message)
    {
        Assert.Null(Alloys.Find(name, out var error));
        Assert.EndsWith(message, error);
    }

    [Fact]
    public void The_stress_areas_follow_from_the_coarse_pitches() => Assert.All(Bolts.Sizes.Zip([1.75, 2, 2, 2.5, 2.5, 2.5, 3, 3, 3.5, 3.5, 4]), each =>
    {
        var bolt = Bolts.FindSize(each.First, out _)!;
        var d = bolt["d"].SI * 1000;

        Assert.Equal(1, Math.PI / 4 * Math.Pow(d - (0.9382 * each.Second), 2) / (bolt["A_s"].SI * 1e6), 0.004);
        Assert.Equal(d + (d < 16 ? 1 : d < 27 ? 2 : 3), bolt["d_0"].SI * 1000, 9);
    });

    [Fact]
    public void A_bolt_class_spells_its_strengths() => Assert.All(Bolts.Classes, name =>
    {
        var item = Bolts.FindClass(name.Replace('.', ','), out _)!;

        Assert.Equal(name, FormattableString.Invariant($"{item["f_ub"].SI / 1e8:0}.{10 * item["f_yb"].SI / item["f_ub"].SI:0}"));
    });

    [Fact]
    public void An_unknown_bolt_is_not_taken_for_another()
    {
        Assert.Null(Bolts.FindSize("M 10", out var error));
        Assert.Contains("choose from M12, M14", error);
    }
}
