using CodeRules.En1993.Plates;
using CodeRules.Log;
using UnitsNet;
using static CodeRules.Annexes.Tests.Shipped;

namespace CodeRules.Annexes.Tests;

/// <summary>Sections 2 to 4 of specs/annexes/sheet.md.</summary>
public class CountryTests
{
    private const string Gap = "The annex probably differs here and its value is not held: enter it.";
    private const string Torsion = "box-girder/warping-torsion";

    [Theory]
    [InlineData("IT", Member, "structure=bridge", "gamma_M1", 1.1, false)]
    [InlineData("IT", Patch, "structure=bridge", "gamma_M1", 1.1, false)]
    [InlineData("IT", Patch, "", "gamma_M1", 1.05, false)]
    [InlineData("IT", Torsion, "", "gamma_M0", 1.05, false)]
    [InlineData("GB", Member, "structure=bridge", "gamma_M1", 1.1, true)]
    [InlineData("GB", "en1993-1-1/cross-section", "structure=bridge;A_net=1000 mm2", "gamma_M2", 1.25, true)]
    [InlineData("GB", Patch, "structure=bridge;gamma_M1=1.02;gamma_M0=1", "gamma_M1", 1.02, false)]
    [InlineData("NO", Member, "structure=bridge", "gamma_M0", 1.05, true)]
    [InlineData("NO", Torsion, "", "gamma_M0", 1.05, true)]
    [InlineData("CZ", Patch, "structure=bridge", "gamma_M1", 1.1, true)]
    [InlineData("DK", Member, "structure=bridge;gamma_0=1.1", "gamma_M1", 1.32, true)]
    [InlineData("DK", Torsion, "gamma_3=1.1", "gamma_M0", 1.21, true)]
    [InlineData("DK", Member, "", "gamma_M1", 1.2, false)]
    [InlineData("DK", Member, "gamma_0=1.2;gamma_3=0.95", "gamma_M0", 1.254, false)]
    [InlineData("DK", Patch, "gamma_0=1.2;gamma_3=0.95", "gamma_M1", 1.368, false)]
    [InlineData("DK", "en1993-1-8/pin", "gamma_3=1.1", "gamma_M0", 1.21, false)]
    [InlineData("DK", Member, "gamma_0=1.2;gamma_M1=1.3", "gamma_M1", 1.3, false)]
    public void A_partial_factor_follows_the_structure_and_the_Danish_factors(string annex, string check, string changes, string name, double value, bool warns)
    {
        var calculation = Run(annex, check, changes);

        Assert.Equal(value, calculation.Number(name), 1e-12);
        Assert.Equal(warns, calculation.Said().Contains("for bridges: the greater"));
    }

    [Theory]
    [InlineData("GB", "grade=S355J2", 345, 470)]
    [InlineData("SG", "grade=S275", 265, 410)]
    [InlineData("GB", "grade=S355N", 345, 470)]
    [InlineData("GB", "grade=S275M", 265, 370)]
    [InlineData("GB", "grade=S450", 430, 550)]
    [InlineData("GB", "grade=S420", 400, 520)]
    [InlineData("GB", "grade=S460Q", 440, 540)]
    [InlineData("GB", "grade=S355;f_y=355 MPa", 355, 470)]
    [InlineData("DE", "grade=S355", 355, 490)]
    public void British_strengths_are_those_of_the_product_standard(string annex, string grade, double f_y, double f_u)
    {
        // The flanges are 19 mm thick.
        var calculation = Run(annex, "en1993-1-1/cross-section", "section=HEB 300;" + grade);

        Assert.Equal((f_y, f_u), (calculation.Number("f_y") / 1e6, calculation.Number("f_u") / 1e6));
    }

    [Fact]
    public void An_annex_that_extends_the_British_one_takes_its_strengths() =>
        Assert.Equal(345e6, Run("ACME", Member, engine: With("extends: GB")).Number("f_y"));

    [Theory]
    [InlineData("BE", true), InlineData("FR", true), InlineData("GB", false), InlineData("PL", false)]
    public void France_and_Belgium_take_annex_A(string annex, bool isAnnexA) =>
        Assert.Equal(isAnnexA, Run(annex, Member).Find("mu_y") is not null);

    [Theory]
    [InlineData(Member, "structure=bridge", 1.1)]
    [InlineData(Patch, "structure=bridge", 1.1)]
    [InlineData(Shear, "structure=bridge;gamma_M1=1.2", 1.2)]
    [InlineData(Member, "structure=building", 1)]
    public void A_bridge_with_no_annex_takes_the_recommended_factors(string check, string changes, double gamma_M1)
    {
        var calculation = Run("", check, changes);

        Assert.Equal(gamma_M1, calculation.Number("gamma_M1"));
        Assert.Null(calculation.Annex);
    }

    [Theory]
    [InlineData("FR", "", "lambda_LT_0 beta_LT")]
    [InlineData("FR", "lambda_LT_0=0.2", "beta_LT")]
    [InlineData("FR", "ltb_method=general", "")]
    [InlineData("GB", "structure=bridge", "gamma_M0 gamma_M1")]
    [InlineData("FI", "section=RHS 300x150x8", "lambda_LT_0")]
    public void The_result_names_the_values_that_it_uses_and_the_annex_lacks(string annex, string changes, string names) =>
        Assert.Equal(names, string.Join(" ", Run(annex, Member, changes).LackedByAnnex));

    [Fact]
    public void The_adjusted_factor_is_the_one_that_the_resistance_uses() =>
        Assert.Equal(Run("NL", Member).Number("M_b_Rd") / 1.32, Run("DK", Member, "gamma_0=1.1").Number("M_b_Rd"), 1e-6);

    [Fact]
    public void A_typed_input_gets_the_annexs_inputs_among_its_parameters()
    {
        var input = new PatchLoadingInput
        {
            WebDepth = Length.FromMillimeters(1200), WebThickness = Length.FromMillimeters(10), FlangeWidth = Length.FromMillimeters(300),
            FlangeThickness = Length.FromMillimeters(20), Grade = "S355", BearingLength = Length.FromMillimeters(200), PanelLength = Length.FromMeters(2),
        };
        var engine = new EngineBuilder().Add<En1993Part15>().AddNationalAnnexes().Build();

        var plain = engine.Evaluate(input).Result.Resistance.Newtons;

        Assert.Equal(plain / 1.32, engine.Evaluate(input, "DK", [new("gamma_3", 1.1)]).Result.Resistance.Newtons, 1e-6);
        Assert.Equal(plain / 1.1, engine.Run(input, "NL", [new("structure", "bridge")]).Result.Resistance.Newtons, 1e-6);
    }

    [Theory]
    [InlineData("a_gR=0.8 m/s^2", 1.6)]
    [InlineData("a_gR=2.5 m/s^2", 1.3)]
    [InlineData("a_gR=2 m/s^2;importance_class=iii", 1.22)]
    [InlineData("a_gR=4.5 m/s^2", 1)]
    [InlineData("a_gR=2.5 m/s^2;S=1.45", 1.45)]
    [InlineData("a_gR=2.5 m/s^2;S_max=2", 1.5)]
    public void The_Portuguese_soil_factor_falls_with_the_acceleration(string changes, double expected) =>
        Assert.Equal(expected, Run("PT", Spectrum, "ground_type=c;spectrum_type=1;importance_class=ii;" + changes).Number("S"), 1e-12);

    [Theory]
    [InlineData("GB", "section=IPE 200", "b", true)]
    [InlineData("GB", "section=IPE 600", "c", true)]
    [InlineData("SG", "section=;shape=i;h=640 mm;b=200 mm;t_w=14 mm;t_f=20 mm;r=20 mm", "d", true)]
    [InlineData("GB", Welded, "c", true)]
    [InlineData("GB", Welded + ";b=130 mm", "d", true)]
    [InlineData("GB", Welded + ";b=120 mm", "d", false)]
    [InlineData("GB", "section=RHS 300x150x8;L=60 m", "c", true)]
    [InlineData("GB", "section=RHS 300x150x8;L=60 m;finish=hot", "b", true)]
    [InlineData("SG", "section=RHS 300x100x8;L=60 m;finish=hot", "c", true)]
    [InlineData("GB", "section=RHS 400x100x10;L=60 m", "d", false)]
    [InlineData("FI", "section=IPE 600", "c", true)]
    [InlineData("FI", "section=;shape=i;h=620 mm;b=200 mm;t_w=14 mm;t_f=20 mm;r=20 mm", "b", false)]
    public void The_annex_chooses_the_method_and_the_curve_for_lateral_torsional_buckling(string annex, string section, string curve, bool isRolled)
    {
        var calculation = Run(annex, Member, "ltb_method=rolled;" + section);

        Assert.Equal((curve, isRolled), (calculation.Find("curve_LT")?.Value.Word, calculation.Find("beta_LT") is not null));
        Assert.Equal(curve switch { "b" => 0.34, "c" => 0.49, _ => 0.76 }, calculation.Number("alpha_LT"));
    }

    [Theory]
    [InlineData("1", 0.4)]
    [InlineData("2", 0.7)]
    [InlineData("3", 1.1)]
    [InlineData("4", 1.6)]
    [InlineData("5", 3.0)]
    public void The_French_zone_supplies_the_acceleration(string zone, double a_gR) =>
        Assert.Equal(a_gR, Run("FR", Spectrum, "a_gR=;seismic_zone=" + zone).Number("a_gR"), 1e-12);

    [Theory]
    [InlineData("grade=S460 M", 1.15)]
    [InlineData("grade=s355j2", 1.25)]
    [InlineData("grade=S450", 1.25)]
    [InlineData("", 1.25)]
    public void The_Italian_overstrength_follows_the_grade_without_its_suffix(string changes, double expected) =>
        Assert.Equal(expected, Run("IT", "en1998/capacity-design", changes).Number("gamma_ov"));

    [Theory]
    [InlineData("DK", "en1993-1-8/fillet-weld", "", "gamma_M2: " + Gap)]
    [InlineData("DK", "en1993-1-1/cross-section", "A_net=1000 mm2", "gamma_M2: " + Gap)]
    [InlineData("BG", Patch, "", "gamma_M0, gamma_M1: " + Gap)]
    [InlineData("IE", Member, "ltb_method=rolled", "lambda_LT_0, beta_LT: " + Gap)]
    [InlineData("BE", Shear, "", "eta: " + Gap)]
    [InlineData("DE", Shear, "structure=bridge", "eta: " + Gap)]
    [InlineData("NO", Spectrum, "S=1.3", "gamma_I, T_B, T_C, T_D: " + Gap)]
    [InlineData("PT", "en1998/storey-drift", "", "nu: " + Gap)]
    [InlineData("CY", Spectrum, "component=vertical;q=1.5", "k_vg, T_B_v, T_C_v, T_D_v: " + Gap)]
    [InlineData("FI", Member, "ltb_method=rolled;section=RHS 300x150x8", "holds no lambda_LT_0 for a case with shape = rhs")]
    [InlineData("FR", Spectrum, "seismic_zone=4;a_gR=1 m/s^2", "but annex FR has 1.6")]
    [InlineData("NL", Member, "", "annex NB.NB")]
    [InlineData("DK", "en1993-1-8/fillet-weld", "gamma_3=1.1", "gamma_3 has no effect on this check")]
    public void The_report_says_what_the_annex_lacks(string annex, string check, string changes, string text) =>
        Assert.Contains(text, Run(annex, check, changes).Said());

    [Theory]
    [InlineData("DK", "en1993-1-8/fillet-weld", "gamma_M2=1.35")]
    [InlineData("DE", Shear, "")]
    [InlineData("CY", Spectrum, "")]
    public void There_is_no_gap_where_the_value_is_given_held_or_unused(string annex, string check, string changes) =>
        Assert.DoesNotContain(Gap, Run(annex, check, changes).Said());

    [Theory]
    [InlineData("AT", Patch, "", "'AT' is no known annex")]
    [InlineData("FR", Spectrum, "", "seismic_zone is missing")]
    [InlineData("FR", Spectrum, "seismic_zone=6", "seismic_zone must be one of 1, 2, 3, 4, 5")]
    [InlineData("FR", Spectrum, "seismic_zone=3;structure=bridge", "ordinary-risk buildings")]
    [InlineData("PT", Spectrum, "spectrum_type=1;azores=true", "azores needs spectrum_type 2")]
    [InlineData("BE", Member, "structure=bridge;restraints_ignored=true", "only for a beam of a building")]
    [InlineData("DK", Member, "gamma_0=0", "gamma_0 must be greater than 0")]
    [InlineData("DE", Member, "gamma_0=1.1", "'gamma_0' is no input")]
    [InlineData("IT", "en1998/triangular-damper", "grade=S460", "that of the braces")]
    public void A_case_that_the_annex_cannot_serve_is_invalid(string annex, string check, string changes, string text) =>
        Assert.Contains(Run(annex, check, changes).Errors, error => error.Text.Contains(text));

    [Fact]
    public void A_value_has_its_source_or_is_said_to_be_the_recommended_one()
    {
        string SourceOf(string annex, string name) => ((ParameterEntry)Run(annex, Member).Find(name)!).Source;

        Assert.Equal("NA to BS EN 1993-1-1:2005; confirm against the annex in force", SourceOf("uk", "gamma_M1"));
        Assert.Equal("Recommended value: annex CZ holds none", SourceOf("CZ", "gamma_M1"));
        Assert.Contains("second-order forces", SourceOf("DE", "gamma_M0"));
        Assert.Equal("GB", Run("UK", Member).Annex!.Code);
    }

    [Theory]
    [InlineData("DK", Member, "gamma_0 gamma_3 structure")]
    [InlineData("FR", Spectrum, "seismic_zone structure")]
    [InlineData("FR", Patch, "structure")]
    [InlineData("PT", Spectrum, "azores")]
    [InlineData("IT", "en1998/capacity-design", "grade")]
    public void The_inputs_that_an_annex_adds_to_a_check_can_be_listed(string annex, string check, string names) =>
        Assert.Equal(names, string.Join(" ", Shipped.Engine.AnnexInputs(check, annex).Select(input => input.Name)));
}
