namespace CodeRules.En1993.Joints;

/// <summary>Each limit and detailing requirement of the sheet, met exactly and missed narrowly. A strength of 367.1875 MPa makes epsilon 0.8.</summary>
public class RhsLimitTests
{
    private const string Flange = "reinforcement: flange-plate; t_p: 12 mm; b_p: 190 mm; l_p: 400 mm; f_yp: 355 MPa";
    private const string Circular = "brace_shape: chs; d_1: 120 mm";

    [Theory]
    [InlineData("grade", "", "f_y1", "460 MPa", "461 MPa")]
    [InlineData("thickness", "", "t_1", "2.5 mm", "2.4 mm")]
    [InlineData("thickness", "", "t_0", "2.5 mm", "2.4 mm")]
    [InlineData("thickness", "", "t_0", "25 mm", "25.1 mm")]
    [InlineData("angle", "", "theta_1", "30 deg", "29.9 deg")]
    [InlineData("aspect", "", "h_0", "100 mm", "99 mm")]
    [InlineData("aspect", "", "h_0", "400 mm", "401 mm")]
    [InlineData("aspect", "", "h_1", "60 mm", "59 mm")]
    [InlineData("aspect", "", "h_1", "240 mm", "241 mm")]
    [InlineData("chord-slenderness", "", "h_0", "280 mm", "281 mm")]
    [InlineData("chord-class", "f_y0: 367.1875 MPa", "h_0", "267.2 mm", "268 mm")]
    [InlineData("chord-stress", "A_0: 6000 mm^2", "N_0_Ed", "-2130 kN", "-2131 kN")]
    [InlineData("chord-stress", "A_0: 6000 mm^2", "N_p_Ed", "2130 kN", "2131 kN")]
    [InlineData("cold-corner", "finish: cold", "t_0", "12.5 mm", "12.6 mm")]
    [InlineData("cold-corner", "finish: cold; t_1: 13 mm", "corners_weldable", "true", "false")]
    [InlineData("width-ratio", "", "b_1", "50 mm", "49 mm")]
    [InlineData("width-ratio", Circular, "d_1", "80 mm", "79 mm")]
    [InlineData("width-ratio", Circular, "d_1", "160 mm", "161 mm")]
    [InlineData("brace-slenderness", "", "h_1", "175 mm", "176 mm")]
    [InlineData("brace-slenderness", Circular + "; t_1: 3 mm", "d_1", "150 mm", "151 mm")]
    [InlineData("brace-class", "f_y1: 367.1875 MPa", "h_1", "167 mm", "168 mm")]
    [InlineData("brace-class", "f_y1: 367.1875 MPa; N_1_Ed: 0 kN", "h_1", "167 mm", "168 mm")]
    [InlineData("brace-class", Circular + "; f_y1: 367.1875 MPa", "d_1", "160 mm", "161 mm")]
    [InlineData("moment-scope", "M_op_1_Ed: 1 kN*m", "theta_1", "90 deg", "89 deg")]
    [InlineData("moment-scope", Flange + "; M_ip_1_Ed: 1 kN*m", "reinforcement", "side-plates", "flange-plate")]
    [InlineData("plate-ratio", Flange, "b_1", "161.5 mm", "162 mm")]
    [InlineData("plate-length", Flange + "; b_p: 160 mm; theta_1: 30 deg", "l_p", "320 mm", "319 mm")]
    [InlineData("plate-length", Flange + "; reinforcement: side-plates; theta_1: 30 deg", "l_p", "360 mm", "359 mm")]
    [InlineData("plate-thickness", Flange, "t_p", "10 mm", "9.9 mm")]
    [InlineData("plate-grade", Flange, "f_yp", "355 MPa", "354 MPa")]
    [InlineData("plate-width", Flange, "b_p", "184 mm", "183 mm")]
    [InlineData("weld", "t_1: 2.5 mm; f_y1: 235 MPa; f_u1: 360 MPa", "a_w1", "3 mm", "2.9 mm")]
    public void A_limit_of_a_single_brace_includes_its_bound(string id, string changes, string input, string met, string missed) =>
        AssertBound(value => RhsCases.Run("ty", $"{changes}; {input}: {value}"), id, met, missed);

    [Theory]
    [InlineData("angle", "theta_1: 90 deg", "theta_2", "60 deg", "61 deg")]
    [InlineData("hidden-seam", "g: -60 mm; N_1_Ed: 100 kN; N_2_Ed: 100 kN", "hidden_seam_welded", "true", "false")]
    [InlineData("eccentricity", "g: ; M_0_Ed: 1 kN*m; eccentricity_included: true", "e_0", "50 mm", "51 mm")]
    [InlineData("eccentricity", "g: ; M_0_Ed: 1 kN*m", "e_0", "50 mm", "51 mm")]
    [InlineData("eccentricity", "g: ; eccentricity_included: true", "e_0", "-110 mm", "-111 mm")]
    [InlineData("gap", "", "g", "40 mm", "39 mm")]
    [InlineData("gap", "t_1: 20 mm; t_2: 25 mm", "g", "45 mm", "44 mm")]
    [InlineData("gap", "b_1: 200 mm; h_1: 200 mm; b_2: 200 mm; h_2: 200 mm", "g", "10 mm", "0 mm")]
    [InlineData("width-ratio", "t_0: 10 mm", "b_2", "70 mm", "69 mm")]
    [InlineData("width-ratio", "t_0: 6.25 mm", "b_2", "84 mm", "83 mm")]
    [InlineData("width-ratio", "g: 200 mm", "b_2", "50 mm", "49 mm")]
    [InlineData("brace-class", "g: -60 mm; f_y2: 367.1875 MPa", "h_2", "147 mm", "148 mm")]
    [InlineData("overlap", "theta_1: 30 deg", "g", "-60 mm", "-59 mm")]
    [InlineData("overlap-widths", "g: -60 mm", "b_1", "90 mm", "89 mm")]
    [InlineData("overlap-order", "g: -60 mm", "b_1", "120 mm", "121 mm")]
    [InlineData("overlap-order", "g: -60 mm", "f_y1", "355 MPa", "356 MPa")]
    [InlineData("hidden-seam", "g: -60 mm; N_1_Ed: 100 kN; N_2_Ed: -79 kN", "hidden_seam_welded", "true", "false")]
    public void A_limit_of_two_braces_includes_its_bound(string id, string changes, string input, string met, string missed) =>
        AssertBound(value => RhsCases.Run("k", $"{changes}; {input}: {value}"), id, met, missed);

    [Theory]
    [InlineData("ty", "", "t_0", "99 mm", "100 mm")]
    [InlineData("ty", "h_0: 100 mm", "t_0", "49 mm", "50 mm")]
    [InlineData("ty", "h_1: 100 mm", "t_1", "49 mm", "50 mm")]
    [InlineData("ty", "", "b_1", "200 mm", "201 mm")]
    [InlineData("ty", Circular, "d_1", "200 mm", "201 mm")]
    [InlineData("ty", Circular, "d_1", "200 mm", "")]
    [InlineData("ty", "", "h_1", "120 mm", "")]
    [InlineData("ty", "", "b_1", "120 mm", "")]
    [InlineData("ty", "", "f_u0", "355 MPa", "354 MPa")]
    [InlineData("ty", "", "f_u1", "355 MPa", "354 MPa")]
    [InlineData("ty", "a_w1: 5 mm", "f_u1", "490 MPa", "")]
    [InlineData("x", Flange, "b_p", "121 mm", "120 mm")]
    [InlineData("x", Flange, "b_p", "200 mm", "201 mm")]
    [InlineData("x", Flange, "l_p", "400 mm", "")]
    [InlineData("k", "a_w1: 5 mm", "f_u1", "490 MPa", "")]
    [InlineData("k", "a_w2: 5 mm", "f_u2", "490 MPa", "")]
    [InlineData("k", "theta_1: 90 deg", "theta_2", "89 deg", "90 deg")]
    [InlineData("k", "", "g", "50 mm", "")]
    [InlineData("k", "", "e_0", "", "0 mm")]
    public void An_input_is_refused_only_beyond_its_bound(string type, string changes, string input, string taken, string refused)
    {
        Assert.Empty(RhsCases.Run(type, $"{changes}; {input}: {taken}").Errors);
        Assert.Equal(input, Assert.Single(RhsCases.Run(type, $"{changes}; {input}: {refused}").Errors).Input);
    }

    private static void AssertBound(Func<string, Calculation> run, string id, string met, string missed) =>
        Assert.Equal((true, false), (Changes.Meets(run(met), id), Changes.Meets(run(missed), id)));
}
