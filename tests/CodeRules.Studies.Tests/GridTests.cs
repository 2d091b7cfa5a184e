using static CodeRules.Studies.Bundled;

namespace CodeRules.Studies;

public class GridTests
{
    private static readonly Case _girder = Case(Patch, Girder);

    [Theory]
    [InlineData("t_w=4mm..7mm:1mm", "4 mm|5 mm|6 mm|7 mm")]
    [InlineData(" TW = 4 mm .. 9 mm : 2 mm ", "4 mm|6 mm|8 mm")]
    [InlineData("t_w=7mm..5mm:-1mm", "7 mm|6 mm|5 mm")]
    [InlineData("t_w=8mm,1cm,12mm..14mm:2mm,0.012m", "8 mm|10 mm|12 mm|14 mm")]
    [InlineData("t_w=7,5mm;8mm", "7.5 mm|8 mm")]
    [InlineData("t_w=0.25in..0.5in:0.125in", "6.35 mm|9.525 mm|12.7 mm")]
    [InlineData("gamma_M1=1..1.3:0.1", "1|1.1|1.2|1.3")]
    [InlineData("M_Ed=-1kNm..1kNm:1kNm", "-1 kN*m|0 kN*m|1 kN*m")]
    [InlineData("edition=all", "2006|2024")]
    [InlineData("limit_flange_width=*", "false|true")]
    [InlineData("annex=none,de", "none|DE")]
    [InlineData("grade=S235,S355", "S235|S355")]
    [InlineData("section=ipe200..IPE 240,HE 200 B", "IPE 200|IPE 220|IPE 240|HEB 200")]
    public void A_spec_gives_its_values(string spec, string expected)
    {
        var variable = _girder.Vary(spec).Variables[0];

        Assert.Equal(expected, string.Join("|", Enumerable.Range(0, variable.Count).Select(variable.Text)));
    }

    [Fact]
    public void A_range_does_not_drift()
    {
        var variable = _girder.Vary("gamma_M1=0.001..3:0.001").Variables[0];

        Assert.Equal(Enumerable.Range(1, 3000).Select(i => i / 1000.0), Enumerable.Range(0, variable.Count).Select(i => variable[i].SI));
    }

    [Theory]
    [InlineData("t_w", "names no values")]
    [InlineData("t_ww=4mm", "did you mean 't_w'?")]
    [InlineData("t_w=4..20:1", "needs its unit")]
    [InlineData("t_w=4kN", "is not a length")]
    [InlineData("t_w=4mm..20mm", "needs its step")]
    [InlineData("t_w=4mm..20mm:0mm", "must not be zero")]
    [InlineData("t_w=20mm..4mm:1mm", "lead away")]
    [InlineData("t_w=1e300mm", "too large")]
    [InlineData("t_w=1mm..1e19mm:1e-12mm", "1e31 points")]
    [InlineData("gamma_M1=1deg", "is not a pure number")]
    [InlineData("load_type=d", "none of a, b, c")]
    [InlineData("annex=XX", "none of none,")]
    [InlineData("section=IPN", "The families are")]
    [InlineData("section=own", "no section of the user's own")]
    [InlineData("section=IPE 200..HEB 300", "of one family")]
    [InlineData("grade=S356", "no known steel grade")]
    public void A_bad_spec_is_refused(string spec, string reason) => Assert.Contains(reason, Assert.Throws<StudyException>(() => _girder.Vary(spec)).Message);

    [Fact]
    public void A_grid_that_is_too_large_is_refused_with_its_size() => Assert.Contains(
        "has 1717 points (17 of t_w × 101 of a)",
        Assert.Throws<StudyException>(() => new Study(Bundled.Engine, _girder, ["t_w=4mm..20mm:1mm", "a=1m..2m:1cm"], new() { MostPoints = 1716 })).Message);

    [Fact]
    public void Nothing_is_varied_twice_or_both_set_and_varied()
    {
        var set = _girder with { Inputs = [.. _girder.Inputs, new("tw", "5 mm") { Precedence = Precedence.Override }] };

        Assert.Contains("varied twice", Assert.Throws<StudyException>(() => _girder.Vary("t_w=4mm", "tw=5mm")).Message);
        Assert.Contains("both set and varied", Assert.Throws<StudyException>(() => set.Vary("t_w=4mm")).Message);
    }

    [Fact]
    public void The_cases_own_dimensions_and_strengths_give_way_with_a_warning()
    {
        var study = _girder.Vary("section=IPE 500", "grade=S235");
        var calculation = Bundled.Engine.Run(study.CaseAt(0));

        Assert.Equal(("10.2 mm", "235 MPa"), (calculation.Find("t_w")!.Value.ToString(), calculation.Find("f_yw")!.Value.ToString()));
        Assert.Collection(study.Warnings, text => Assert.Contains("h_w, t_w, b_f, t_f are left out", text), text => Assert.Contains("f_yw is left out", text));
    }

    [Fact]
    public void A_varied_chord_takes_the_place_of_its_area_but_not_of_the_finish_the_strength_or_the_brace()
    {
        var study = Case(Joint, "b_0: 80 mm, h_0: 80 mm, t_0: 3 mm, A_0: 9 cm2, f_y0: 282 MPa, b_1: 50 mm, h_1: 50 mm, t_1: 4 mm, finish: hot")
            .Vary("chord=SHS");

        Assert.Equal(["f_y0", "b_1", "h_1", "t_1", "finish"], study.Case.Inputs.Select(given => given.Name));
    }

    [Fact]
    public void A_field_of_a_list_can_vary()
    {
        var frame = Case("statics/plane-frame", """
            nodes: [{id: A, x: 0 m, y: 0 m}, {id: B, x: 2 m, y: 0 m}], members: [{id: AB, start: A, end: B, A: 1 cm2, I: 1 cm4}]
            """);
        var study = frame.Vary("members.AB.section=IPE 200", "nodes.2.x=3m,4m");

        Assert.Equal("members.AB.section = IPE 200, nodes.2.x = 4 m", study.Describe(1));
        Assert.Equal(["A", "0 m", "0 m", "B", "0 m", "4 m", "AB", "A", "B", "IPE 200"],
            study.CaseAt(1).Inputs.SelectMany(list => list.Items!).SelectMany(row => row).Select(field => field.Datum.ToString()));
    }
}
