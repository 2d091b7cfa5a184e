using static CodeRules.Studies.Bundled;

namespace CodeRules.Studies;

/// <summary>A property that was typed for one section does not pass another.</summary>
public class StalenessTests
{
    private const string Beam = "section: IPE 600, grade: S355, L: 6 m, M_y_1: 300 kNm, M_y_2: 300 kNm";

    [Fact]
    public void The_example_girders_modulus_passes_no_rolled_section()
    {
        var sizing = Example(Patch).Vary("section=IPE").Size();

        Assert.Null(sizing.Choice);
        Assert.Contains(sizing.Warnings, text =>
            text.StartsWith("W_eff: typed for the case's own section", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("en1993-1-1/cross-section", "section: IPE 600, grade: S355, N_Ed: 900 kN, A_net: 140 cm2", "A_net")]
    [InlineData(Member, Beam + ", M_cr: 9000 kNm", "M_cr")]
    [InlineData(Member, Beam + ", curve_z: a", "curve_z")]
    [InlineData(Patch, Girder + ", eta_1: 0.1", "eta_1")]
    public void A_property_that_the_check_can_do_without_leaves_every_point_incomplete(
        string check, string inputs, string name)
    {
        var study = Case(check, inputs).Vary("section=IPE 500,IPE 600");
        var calculation = Bundled.Engine.Run(study.CaseAt(0));

        Assert.Equal([name], calculation.Gaps.SelectMany(gap => gap.Gap.Given));
        Assert.DoesNotContain(study.Case.Inputs, given => given.Name == name);
        Assert.Null(study.Size().Choice);
    }

    [Theory]
    [InlineData("IPE 330", 1)]
    [InlineData("ipe600", 0)]
    public void A_section_that_is_set_in_place_of_the_cases_own_warns_of_what_stays(string section, int warnings)
    {
        var beam = Case(Member, Beam + ", M_cr: 900 kNm");
        Given set = new("section", section) { Precedence = Precedence.Override };

        var calculation = Bundled.Engine.Run(beam with { Inputs = [.. beam.Inputs, set] });

        Assert.Equal(warnings, calculation.Messages.Count(message => message.Text.Contains("the case's own M_cr stays")));
    }

    [Fact]
    public void A_members_own_stiffness_does_not_size_a_frame()
    {
        static string Frame(string own) => $$"""
            grade: S355, load_cases: [{id: Q, action: imposed-a}], member_loads: [{case: Q, member: M, q: -8 kN/m}],
            nodes: [{id: A, x: 0 m, z: 0 m, support: pinned}, {id: B, x: 8 m, z: 0 m, support: roller-x}],
            members: [{id: M, start: A, end: B, section: IPE 400, restrained: true{{own}}}]
            """.ReplaceLineEndings(" ");
        static double? Sized(string own) =>
            Case("structure/frame", Frame(own)).Vary("members.M.section=IPE").Size().Choice?.Calculation.Utilisation;

        Assert.Equal(Assert.NotNull(Sized("")), Sized(", I: 23130 cm4"));
        Assert.Contains(
            Bundled.Engine.Run(Case("structure/frame", Frame(", I: 99000 cm4"))).Messages,
            message => message.Text.StartsWith("Member 'M' is analysed with its own I", StringComparison.Ordinal));
    }

    [Fact]
    public void A_value_that_is_set_for_the_study_stays_with_a_warning()
    {
        var example = Example(Patch);
        Given set = new("W_eff", "12100 cm3") { Precedence = Precedence.Override };

        var sizing = (example with { Inputs = [.. example.Inputs, set] }).Vary("section=HEB 1000").Size();

        Assert.NotNull(sizing.Choice);
        Assert.Contains("W_eff, as set, will stay the same in every section.", sizing.Warnings);
    }

    [Fact]
    public void The_properties_of_other_members_stay()
    {
        var study = Case(Patch, Girder + ", b_1: 100 mm, I_sl_1: 300 cm4").Vary("section=IPE 600");

        Assert.Contains(study.Case.Inputs, given => given.Name == "I_sl_1");
        Assert.Empty(study.Case.LeftOut);
    }

    [Theory]
    [InlineData("t_w=8mm,9mm", true)]
    [InlineData("h_w=1m,2m", true)]
    [InlineData("s_s=200mm,250mm", false)]
    [InlineData("F_Ed=1kN,2kN", false)]
    public void A_varied_dimension_warns_of_the_typed_modulus(string spec, bool warns) =>
        Assert.Equal(warns, Example(Patch).Vary(spec)
            .Warnings.Any(text => text.StartsWith("W_eff stays", StringComparison.Ordinal)));

    [Fact]
    public void In_a_joint_only_the_varied_members_properties_count()
    {
        var joint = Case(
            Joint, "b_0: 80 mm, h_0: 80 mm, t_0: 3 mm, A_0: 9 cm2, f_y0: 282 MPa, b_1: 50 mm, h_1: 50 mm, t_1: 4 mm");

        Assert.StartsWith("A_0 stays", Assert.Single(joint.Vary("t_0=3mm,4mm").Warnings));
        Assert.Empty(joint.Vary("t_1=3mm,4mm").Warnings);
    }
}
