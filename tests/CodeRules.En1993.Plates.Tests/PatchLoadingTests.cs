using CodeRules.Log;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Plates;

/// <summary>What a reference case cannot expect: which limit is missed, which input is refused, and what is left unchecked.</summary>
public class PatchLoadingTests
{
    private const string Girder = "h_w: 1200 mm; t_w: 10 mm; b_f: 350 mm; t_f: 25 mm; f_yw: 355 MPa; s_s: 250 mm; a: 3000 mm";
    private const string Flat = "b_1: 240 mm; b_sl: 100 mm; t_sl: 10 mm", Loaded = "F_Ed: 400 kN";
    private const string Stretched = Loaded + "; eta_1: 0.5; loaded_flange: tension";

    [Theory]
    [InlineData("web-strength", "f_yf: 355 MPa", "f_yw", "700 MPa", "701 MPa")]
    [InlineData("flange-strength", "", "f_yf", "700 MPa", "701 MPa")]
    [InlineData("hybrid", "f_yw: 235 MPa", "f_yf", "470 MPa", "471 MPa")]
    [InlineData("stiffener-load-type", Flat, "load_type", "a", "b")]
    [InlineData("stiffener-panel", Flat, "a", "4800 mm", "4801 mm")]
    [InlineData("stiffener-panel", Flat, "a", "800 mm", "799 mm")]
    [InlineData("stiffener-depth", Flat, "b_1", "360 mm", "361 mm")]
    public void A_limit_includes_its_bound(string id, string changes, string input, string met, string missed) => Assert.Equal(
        (true, false), (Changes.Meets(Run($"{changes}; {input}: {met}"), id), Changes.Meets(Run($"{changes}; {input}: {missed}"), id)));

    [Theory]
    [InlineData("", "b_f", "10 mm", "9 mm")]
    [InlineData(Flat, "b_1", "1189 mm", "1190 mm")]
    [InlineData(Flat, "a", "3 m", "")]
    [InlineData(Flat, "b_sl", "100 mm", "")]
    [InlineData(Flat, "t_sl", "10 mm", "")]
    [InlineData(Loaded, "eta_1_bar", "", "0.5")]
    [InlineData("load_type: c", "c", "0 mm", "")]
    [InlineData("c: 0 mm", "load_type", "a", "")]
    [InlineData(Loaded + "; N_Ed: 1 kN", "A_eff", "200 cm^2", "")]
    [InlineData(Loaded + "; M_Ed: 1 kN*m", "W_eff", "9000 cm^3", "")]
    [InlineData(Loaded + "; N_Ed: 1 kN; A_eff: 200 cm^2; e_N: 5 mm", "W_eff", "9000 cm^3", "")]
    public void An_input_is_refused_only_beyond_its_bound(string changes, string input, string taken, string refused)
    {
        Assert.Empty(Run($"{changes}; {input}: {taken}").Errors);
        Assert.Equal(input, Assert.Single(Run($"{changes}; {input}: {refused}").Errors).Input);
    }

    [Theory]
    [InlineData("", "", "transverse-force interaction")]
    [InlineData(Loaded, "transverse-force", "interaction")]
    [InlineData(Loaded + "; eta_1: 0.5", "transverse-force direct-stress interaction", "")]
    [InlineData(Loaded + "; eta_1: 0.5; load_type: b", "transverse-force direct-stress interaction yield-criterion", "")]
    [InlineData(Loaded + "; eta_1: 0.5; edition: 2024", "transverse-force direct-stress interaction interaction-2024", "")]
    [InlineData(Loaded + "; eta_1: 0.5; edition: 2024; loaded_flange: tension", "transverse-force direct-stress yield-criterion", "")]
    [InlineData("V_Ed: 100 kN; sigma_z_Ed: 50 MPa", "shear transverse-stress", "transverse-force interaction")]
    [InlineData(Loaded + "; V_Ed: 300 kN", "transverse-force shear", "interaction interaction-shear")]
    [InlineData(Loaded + "; V_Ed: 300 kN; edition: 2024", "transverse-force shear interaction-shear", "interaction")]
    [InlineData(Stretched + "; sigma_z_Ed: 50 MPa", "transverse-force direct-stress yield-criterion", "")]
    [InlineData("b_1: 240 mm; I_sl_1: 300 cm^4", "", "stiffener-torsion transverse-force interaction")]
    public void The_actions_decide_what_is_verified_and_what_is_listed_as_not_checked(string changes, string verified, string notChecked)
    {
        var calculation = Run(changes);

        Assert.Equal(verified, string.Join(' ', calculation.Verifications.Select(entry => entry.Id)));
        Assert.Equal(notChecked, string.Join(' ', calculation.NotChecked.Select(entry => entry.Id)));
    }

    [Theory]
    [InlineData("2006", false), InlineData("2024", true)]
    public void The_log_states_its_basis_and_warns_of_the_second_generation(string edition, bool isSecond)
    {
        var calculation = Run("edition: " + edition);

        Assert.StartsWith(edition, calculation.Check.Edition);
        Assert.Contains(calculation.Entries.OfType<NoteEntry>(), note => note.Text.Contains("held laterally"));
        Assert.Equal(isSecond, calculation.Messages.Any(message => message.Text.Contains("not yet checked")));
    }

    [Theory]
    [InlineData("", "s_s_eff", Confirmed), InlineData("", "k_F_0", Source), InlineData("", "m_1", Source), InlineData("", "chi_F", Source)]
    [InlineData("", "b_f_eff", Confirmed | ProjectRule), InlineData("load_type: c; c: 0 mm", "l_y", Confirmed | ProjectRule)]
    [InlineData("edition: 2024", "chi_F", Recalled), InlineData("edition: 2024", "F_Rd", Source), InlineData(Loaded, "eta_2", Confirmed)]
    [InlineData(Flat, "stiffener_counted", Confirmed), InlineData(Flat, "I_sl_1", Derived)]
    [InlineData(Flat, "w", Source | Confirmed), InlineData(Flat, "gamma_s", Source)]
    [InlineData(Stretched, "tau_Ed", ProjectRule), InlineData(Stretched, "sigma_eq_Ed", Confirmed)]
    public void A_step_has_the_evidence_that_the_sheet_gives_it(string changes, string step, Evidence evidence) =>
        Assert.Equal(evidence, Run(changes).Find(step)!.Evidence);

    [Fact]
    public void Where_both_values_of_the_web_term_hold_a_message_gives_both_resistances() => Assert.Contains(
        ReferenceTests.Suite.Run("plx-016").Messages,
        message => message.Text.Contains("483.4 kN") && message.Text.Contains("636.9 kN"));

    [Fact]
    public void A_slender_flat_fails_with_the_advice_to_thicken_it() => Assert.Contains(
        ReferenceTests.Suite.Run("plx-011").Messages, message => message.Text.Contains("thicken it"));

    [Fact]
    public void A_grade_takes_the_strength_of_the_thicker_flange() =>
        Assert.Equal(335e6, Run("shear-buckling", "h_w: 1200 mm; t_w: 10 mm; grade: S355; b_f: 350 mm; t_f: 25 mm; t_f2: 50 mm").Find("f_yf")!.Value.SI, 1);

    [Fact]
    public void A_grade_needs_a_flange_only_where_the_flanges_strength_is_needed()
    {
        const string Web = "h_w: 1200 mm; t_w: 10 mm; grade: S355", Area = Web + "; A_fc: 80 cm^2; resistance_used: elastic";

        Assert.Empty(Run("shear-buckling", Web).Errors);
        Assert.Empty(Run("flange-induced-buckling", Area + "; f_yf: 355 MPa").Errors);
        Assert.Equal("grade", Assert.Single(Run("flange-induced-buckling", Area).Errors).Input);
        Assert.Equal("f_yf", Assert.Single(Run("flange-induced-buckling", Area + "; grade: ").Errors).Input);
    }

    private static Calculation Run(string changes) => Run("patch-loading", $"{Girder}; {changes}");

    private static Calculation Run(string check, string inputs) => ReferenceTests.Suite.Engine.Run(Changes.Case("en1993-1-5/" + check, inputs));
}
