namespace CodeRules.BoxGirders;

public class UnusedInputTests
{
    private const string SteelBox = "b_t=3 m;h=2 m;t_t=20 mm;t_w=14 mm;t_b=20 mm;";
    private const string LineLoad = "L=30 m;q_Ed=20 kN/m;e_q=1 m;";

    [Theory]
    [InlineData("distortion", LineLoad + "e_F=1 m;x_F=9 m;v_L_Rd=800 kN/m;cracked=true", "cracked x_F e_F v_L_Rd")]
    [InlineData("distortion", LineLoad + "cracked=false", "")]
    [InlineData("cross-frame-spacing", "L=30 m;F_Ed=90 kN;e_F=1 m;e_q=1 m", "e_q")]
    [InlineData("warping-torsion", "L=30 m;m_T_Ed=9 kN*m/m;x_T=9 m", "x_T")]
    [InlineData("cross-frame", "frame_type=x;A_d=900 mm^2;A_ch=900 mm^2;t_p=12 mm;I_r_w=900 cm^4", "t_p A_ch I_r_w")]
    [InlineData("cross-frame", "frame_type=k;A_d=900 mm^2;A_ch=900 mm^2", "")]
    public void An_input_that_has_no_effect_is_named(string check, string inputs, string unused)
    {
        var given = (SteelBox + inputs).Split(';').Select(input => input.Split('=')).Select(pair => new Given(pair[0], pair[1]));

        var calculation = Boxes.Rules.Run(new Case("box-girder/" + check, [.. given]));

        Assert.Empty(calculation.Errors);
        var warnings = calculation.Messages.Select(message => message.Text).Where(text => text.Contains(" is not used ", StringComparison.Ordinal));
        Assert.Equal(unused, string.Join(' ', warnings.Select(text => text.Split(' ')[2])));
    }
}
