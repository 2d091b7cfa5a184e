namespace CodeRules;

public class HintTests
{
    private static readonly string[] _known =
        ["h", "t", "t_w", "f_y", "N_Ed", "M_y_Ed", "M_z_Ed", "gamma_M1", "section", "grade", "load_type"];

    [Theory]
    [InlineData("N_Edd", "'N_Ed'")]
    [InlineData("N_dE", "'N_Ed'")]
    [InlineData("N", "'N_Ed'")]
    [InlineData("My", "'M_y_Ed'")]
    [InlineData("M_Ed", "'M_y_Ed' or 'M_z_Ed'")]
    [InlineData("gama_M1", "'gamma_M1'")]
    [InlineData("secton", "'section'")]
    [InlineData("loadtyp", "'load_type'")]
    public void A_slip_gets_a_hint(string typed, string hint) =>
        Assert.Equal($"; did you mean {hint}?", Names.Suggest(_known, typed));

    [Theory]
    [InlineData("P")]
    [InlineData("M3")]
    [InlineData("T_Ed")]
    [InlineData("N_Rd")]
    [InlineData("M_x_Ed")]
    [InlineData("f_u")]
    [InlineData("t_p")]
    [InlineData("gamma_M2")]
    [InlineData("Frame")]
    [InlineData("")]
    public void The_name_of_something_else_gets_none(string typed) => Assert.Equal(".", Names.Suggest(_known, typed));

    [Theory]
    [InlineData("Kip-ft", 1355.818)]
    [InlineData("KIP-IN", 112.9848)]
    [InlineData("lb-ft", 1.355818)]
    [InlineData("tonf-m", 9806.65)]
    [InlineData("Kgf-cm", 0.0980665)]
    [InlineData("daNm", 10)]
    [InlineData("KN-M", 1000)]
    public void The_moments_of_other_programs_are_known(string text, double newtonMetres)
    {
        var unit = Unit.Parse(text);

        Assert.Equal(Units.kNm.Dimension, unit.Dimension);
        Assert.Equal(1, unit.Size / newtonMetres, 1e-6);
    }

    [Theory]
    [InlineData("ton")]
    [InlineData("M")]
    [InlineData("mN")]
    public void A_unit_with_two_meanings_is_not(string text) => Assert.False(Unit.TryParse(text, out _));
}
