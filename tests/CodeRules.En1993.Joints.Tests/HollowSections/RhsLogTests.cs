using CodeRules.Catalogue;
using CodeRules.Log;
using UnitsNet;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>What the sheet asks of a joint's log beside its numbers: the modes verified, what is left out, the remarks and the evidence.</summary>
public class RhsLogTests
{
    private const string Pushed = "N_1_Ed: -100 kN; ", Balanced = "N_1_Ed: -100 kN; N_2_Ed: 100 kN; ", Overlap = "g: -60 mm; ";
    private const string Circular = "brace_shape: chs; d_1: 120 mm; b_1: ; h_1: ; ";
    private const string SidePlates = "reinforcement: side-plates; t_p: 10 mm; l_p: 400 mm; f_yp: 355 MPa";
    private const string Flange = SidePlates + "; reinforcement: flange-plate; b_p: 190 mm";
    private const string First = "chord-face-1 chord-shear-1 brace-1 punching-1", Second = "chord-face-2 chord-shear-2 brace-2 punching-2";
    private const string Wide = First + " y-joint-1 " + Second + " y-joint-2";
    private const string InGap = " gap-axial gap-shear", Yield = " brace-yield-1 brace-yield-2";

    [Theory]
    [InlineData("ty", "", "", "chord-face")]
    [InlineData("ty", Pushed + "b_1: 169 mm", "chord-face brace-yield", "")]
    [InlineData("ty", Pushed + "b_1: 170 mm", "chord-face brace punching brace-yield", "")]
    [InlineData("ty", Pushed + "b_1: 184 mm", "face-wall brace punching brace-yield", "")]
    [InlineData("ty", Pushed + "b_1: 185 mm", "face-wall brace brace-yield", "")]
    [InlineData("ty", Pushed + "b_1: 200 mm", "side-wall brace brace-yield", "")]
    [InlineData("ty", Pushed + Flange, "chord-face side-wall brace punching brace-yield", "")]
    [InlineData("ty", "M_op_1_Ed: 1 kN*m", "interaction brace-yield", "chord-face")]
    [InlineData("x", Pushed + "theta_1: 60 deg; h_1: 100 mm", "chord-face brace-yield", "")]
    [InlineData("x", Pushed + "theta_1: 60 deg; h_1: 99 mm", "chord-face chord-shear brace-yield", "")]
    [InlineData("k", "V_0_Ed: 1 kN", "", First + " " + Second + InGap)]
    [InlineData("k", Balanced + "g: 120 mm", First + " " + Second + InGap + Yield, "")]
    [InlineData("k", Balanced + "g: 121 mm; N_2_Ed: 10 kN", Wide + InGap + " unbalanced" + Yield, "")]
    [InlineData("k", Balanced + "g: 0 mm", First + " " + Second + InGap + Yield, "")]
    [InlineData("k", Balanced + "N_2_Ed: -100 kN", First + " " + Second + InGap + " same-sign" + Yield, "")]
    [InlineData("k", Balanced + Overlap + "N_2_Ed: 80 kN", "brace-1 brace-2" + Yield, "")]
    [InlineData("k", Balanced + Overlap + "N_2_Ed: 79 kN", "brace-1 brace-2 unbalanced" + Yield, "")]
    [InlineData("k", Balanced + Overlap + "V_0_Ed: 1 kN", "brace-1 brace-2 chord-shear" + Yield, "")]
    [InlineData("k", Overlap + "theta_1: 90 deg; g: -72 mm", "", "brace-1 brace-2")]
    [InlineData("k", Overlap + "theta_1: 90 deg; g: -73 mm", "", "brace-1 brace-2 overlap-shear")]
    [InlineData("k", Overlap + "theta_1: 90 deg; g: -96 mm; hidden_seam_welded: true", "", "brace-1 brace-2")]
    [InlineData("k", Balanced + Overlap + "h_1: 119 mm", "brace-1 brace-2 overlap-shear" + Yield, "")]
    [InlineData("k", Balanced + Overlap + "h_2: 119 mm", "brace-1 brace-2 overlap-shear" + Yield, "")]
    public void Each_mode_that_applies_is_verified_or_listed_as_not_checked(string type, string changes, string verified, string notChecked)
    {
        var calculation = RhsCases.Run(type, changes);

        Assert.Equal(verified, string.Join(' ', calculation.Verifications.Select(entry => entry.Id)));
        Assert.Equal(notChecked, string.Join(' ', calculation.NotChecked.Select(entry => entry.Id)));
    }

    [Theory]
    [InlineData("ty", "", "modes", "governs, -, -, -, -")]
    [InlineData("ty", "b_1: 200 mm; t_1: 2.5 mm", "modes", "-, -, applies, governs, -")]
    [InlineData("ty", Pushed + "b_1: 200 mm; t_1: 2.5 mm", "modes", "-, -, applies, applies, -, governs")]
    [InlineData("ty", "M_ip_1_Ed: 1 kN*m", "modes", "not checked, -, -, -, -, governs, applies")]
    [InlineData("ty", "", "in-plane-modes", "governs, -, -")]
    [InlineData("ty", "", "out-of-plane-modes", "governs, -, -, applies")]
    [InlineData("ty", "distortion_prevented: true", "out-of-plane-modes", "governs, -, -, -")]
    [InlineData("x", "b_1: 200 mm; t_1: 10 mm", "out-of-plane-modes", "-, governs, applies")]
    [InlineData("ty", "b_1: 50 mm; h_1: 50 mm; N_0_Ed: -1900 kN; N_1_Ed: 0 kN", "modes", "governs, -, -, -, -, applies")]
    [InlineData("ty", "b_1: 50 mm; h_1: 50 mm; N_0_Ed: -1900 kN; N_1_Ed: 0 kN; M_ip_1_Ed: 1 kN*m", "modes", "applies, -, -, -, -, governs, applies")]
    [InlineData("k", "g: 200 mm", "modes.Y2", "governs, -, -, -, -")]
    public void A_table_of_modes_says_how_each_stands(string type, string changes, string name, string remarks)
    {
        var table = RhsCases.Run(type, changes).Entries.OfType<TableEntry>().Single(entry => entry.Name == name);

        Assert.Equal(remarks.Replace("-", "does not apply"), string.Join(", ", table.Rows.Select(row => row[^1].Word)));
        Assert.All(table.Rows, row => Assert.Equal(table.Columns.Count, row.Count));
    }

    [Theory]
    [InlineData("ty", "f_u1: 490 MPa", "a_w1: 6 mm", "full-penetration")]
    [InlineData("ty", "theta_1: 59 deg", "theta_1: 60 deg", "toe needs a butt weld")]
    [InlineData("ty", "b_1: 200 mm", "b_1: 199 mm", "flare-groove")]
    [InlineData("ty", "f_u1: 490 MPa; f_y0: 354 MPa", "f_y0: 355 MPa", "Give f_u0")]
    [InlineData("ty", Circular + "b_1: 120 mm", "b_1: ", "b_1 and h_1 are not used")]
    [InlineData("ty", Circular + "h_1: 120 mm", "h_1: ", "b_1 and h_1 are not used")]
    [InlineData("ty", "l_p: 300 mm", "l_p: ", "plate is not counted")]
    [InlineData("ty", "b_p: 190 mm", SidePlates, "plate is not counted")]
    [InlineData("ty", Flange, SidePlates, "goes beyond the standard")]
    [InlineData("k", "", "N_0b_Ed: 0 kN", "No chord force")]
    [InlineData("k", Balanced + "N_0a_Ed: -500 kN", "eccentricity_included: true", "k_n would be 1.")]
    [InlineData("k", "", "g: ", "must be designed for M_e")]
    [InlineData("ty", "finish: cold", "finish: hot", "aluminium-killed")]
    [InlineData("k", "g: -120 mm", Overlap, "recalled from CIDECT")]
    [InlineData("k", Balanced + "N_2_Ed: 79 kN", Balanced, "braces that do not balance")]
    public void A_remark_is_made_only_where_it_applies(string type, string changes, string remedy, string remark)
    {
        Assert.Contains(Remarks(changes), text => text.Contains(remark));
        Assert.DoesNotContain(Remarks($"{changes}; {remedy}"), text => text.Contains(remark));

        IEnumerable<string> Remarks(string inputs) => RhsCases.Run(type, inputs).Entries.OfType<NoteEntry>().Select(note => note.Text);
    }

    [Theory]
    [InlineData("ty", "f_u1: 490 MPa", "f_u_w1", ProjectRule)]
    [InlineData("ty", "f_u1: 490 MPa; f_u0: 490 MPa", "f_u_w1", Confirmed)]
    [InlineData("ty", "f_u1: 490 MPa", "beta_w", Confirmed)]
    [InlineData("k", "f_u2: 490 MPa", "beta_w2", Confirmed)]
    [InlineData("ty", "b_1: 170 mm", "N_face_Rd", Source)]
    [InlineData("ty", "b_1: 171 mm", "N_face_Rd", Source | ProjectRule)]
    [InlineData("ty", "b_1: 171 mm", "N_int_Rd", Source | Confirmed)]
    [InlineData("ty", "", "N_wall_Rd", Source | Confirmed)]
    [InlineData("ty", "", "A_0", Derived)]
    [InlineData("ty", "", "sigma_0_Ed", Source | Confirmed)]
    [InlineData("ty", "f_u1: 490 MPa", "a_w1_req", Source | Confirmed)]
    [InlineData("ty", "", "f_b", Source)]
    [InlineData("x", "", "f_b", Confirmed)]
    [InlineData("x", "", "N_shear_Rd", Source | Confirmed | ProjectRule)]
    [InlineData("ty", "", "buckling_curve", Confirmed)]
    [InlineData("ty", "finish: cold", "buckling_curve", Confirmed)]
    [InlineData("ty", "", "M_ip_face_Rd", Confirmed)]
    [InlineData("ty", "b_1: 200 mm", "M_ip_brace_Rd", Confirmed)]
    [InlineData("ty", SidePlates, "l_p_min", Confirmed)]
    [InlineData("k", "", "N_shear_1_Rd", Confirmed)]
    [InlineData("k", "g: 200 mm", "N_y_1_Rd", Confirmed)]
    [InlineData("k", "", "V_pl_Rd", Confirmed | ProjectRule)]
    [InlineData("k", Overlap, "N_1_Rd", Confirmed)]
    [InlineData("k", Overlap + "theta_1: 90 deg", "N_1_Rd", Confirmed)]
    [InlineData("k", "g: -120 mm", "N_s_Rd", Recalled)]
    [InlineData("k", Balanced + "N_2_Ed: 50 kN", "N_x_Ed", Confirmed | ProjectRule)]
    public void A_step_has_the_evidence_that_the_sheet_gives_it(string type, string changes, string step, Evidence evidence) =>
        Assert.Equal(evidence, RhsCases.Run(type, changes).Find(step)!.Evidence);

    [Theory]
    [InlineData("ty", "", "chord-class", "class 1 or 2", Source | Confirmed)]
    [InlineData("ty", "", "brace-class", "class 1 or 2", Source | Confirmed)]
    [InlineData("k", Overlap + Balanced, "brace-class", "class 1", Source | Confirmed)]
    public void A_limit_on_the_class_names_it_with_its_evidence(string type, string changes, string id, string ending, Evidence evidence)
    {
        var limit = RhsCases.Run(type, changes).Entries.OfType<LimitEntry>().Single(entry => entry.Id == id);

        Assert.EndsWith(ending, limit.Description);
        Assert.Equal(evidence, limit.Evidence);
    }

    [Theory]
    [InlineData("", "N_shear_Rd"), InlineData("", "N_int_Rd"), InlineData("b_1: 200 mm", "N_top")]
    public void A_T_joint_logs_no_step_that_it_has_no_use_for(string changes, string step) => Assert.Null(RhsCases.Run("ty", changes).Find(step));

    [Theory]
    [InlineData("hot", "SHS 180x8", "SHS 180x8 hot"), InlineData("hot", "SHS 180x8 cold", "SHS 180x8 cold"), InlineData("cold", "SHS 180x8", "SHS 180x8 cold")]
    public void A_brace_has_the_chords_finish_unless_its_name_states_one(string finish, string brace, string section)
    {
        var joint = RhsCases.Run("ty", $"finish: {finish}; brace_1: {brace}; b_1: ; h_1: ; t_1: ");

        Assert.Equal(SectionTable.Find(section, out _)!["W_pl_y"].SI, joint.Find("W_pl_ip_1")!.Value.SI);
    }

    [Theory]
    [InlineData("A_0"), InlineData("W_el_0"), InlineData("A_1"), InlineData("A_2")]
    public void A_named_member_takes_its_properties_from_the_catalogue(string property)
    {
        const string Named = "chord: SHS 200x8; b_0: ; h_0: ; t_0: ; brace_1: SHS 120x5; b_1: ; h_1: ; t_1: ; brace_2: SHS 120x5; b_2: ; h_2: ; t_2: ";

        Assert.IsType<InputEntry>(RhsCases.Run("k", Overlap + Named).Find(property));
    }

    [Fact]
    public void A_typed_result_names_the_mode_that_governs()
    {
        var brace = new HollowBrace { Section = "SHS 200x10 hot", Angle = Angle.FromDegrees(90) };
        var members = new RhsJointMembers { Grade = "S355", Chord = new() { Section = "SHS 200x8 hot" }, Brace = brace };

        var result = RhsReferenceTests.Suite.Engine.Evaluate(new RhsJointXInput { Members = members }).Result;

        // Side wall crushing: 0.8 f_y0 t_0 (b_0 - t_0) (h_1 + 5 t_0).
        Assert.Equal("side-wall", result.Mode);
        Assert.Equal(0.8 * 355 * 8 * 192 * 240 / 1e6, result.OutOfPlaneMomentResistance!.Value.KilonewtonMeters, 6);

        // A thin brace yields at 355*2.5*(4*200 - 4*2.5) N = 701 kN, and the walls of a T joint hold about 870 kN.
        var thin = members with { Brace = brace with { Thickness = Length.FromMillimeters(2.5) } };
        Assert.Equal("brace", RhsReferenceTests.Suite.Engine.Evaluate(new RhsJointTyInput { Members = thin }).Result.Mode);
    }
}
