namespace CodeRules.En1998.Seismic;

public class InputTests
{
    private static readonly Engine _engine = Engine.With<En1998Part1>();

    [Fact]
    public void The_ground_acceleration_may_be_given_in_g() =>
        Assert.Equal(0.24 * 9.81, Run("spectrum", "a_gR=0.24 g;ground_type=b;T=1 s").Find("a_g")!.Value.SI, 12);

    [Theory, InlineData("2", 1.35), InlineData("2.0", 1.35), InlineData("1.0", 1.2), InlineData("-1", null), InlineData("1.5", null)]
    public void The_type_of_spectrum_is_read_as_a_number(string typed, double? soilFactor) =>
        Assert.Equal(soilFactor, Run("spectrum", "a_gR=2 m/s^2;ground_type=b;T=1 s;spectrum_type=" + typed).Find("S")?.Value.SI);

    [Theory]
    [InlineData("inerd-u", "u_type=12;F_Ed=100 kN;n_braces=4", "n_braces is not used without V_Ed")]
    [InlineData("shear-panel", "L=3 m;h=3 m;L_cf=2.7 m;t_w=2 mm;f_y=235 MPa;A_b=80 cm^2", "A_b is not used unless angle is computed")]
    public void An_input_that_has_no_effect_is_named(string check, string inputs, string warning) => AssertWarns(Run(check, inputs), warning);

    [Theory, InlineData("d_top", "50 mm"), InlineData("structure_type", "steel-mrf")]
    public void A_given_period_overrides_its_estimates(string input, string value)
    {
        var given = BuildingAndLinkReferenceTests.Suite.Cases.First(@case => @case.Id == "lf-b01");

        var calculation = _engine.Run(given with { Inputs = [.. given.Inputs.Where(other => other.Name != input), new(input, value)] });

        AssertWarns(calculation, input + " is not used since T_1 is given");
    }

    private static void AssertWarns(Calculation calculation, string warning) =>
        Assert.Contains($"The input {warning}.", calculation.Messages.Select(message => message.Text));

    private static Calculation Run(string check, string inputs) =>
        _engine.Run(new Case("en1998/" + check, [.. inputs.Split(';').Select(input => input.Split('=')).Select(pair => new Given(pair[0], pair[1]))]));
}
