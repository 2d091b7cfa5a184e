using CodeRules.Cases;
using CodeRules.En1993.Members;
using CodeRules.Log;
using UnitsNet;

namespace CodeRules.Catalogue;

public class FillingTests
{
    private static readonly Engine _engine = Engine.With<En1993Part11>();

    [Fact]
    public void An_input_given_by_itself_wins_and_selects_the_strength()
    {
        var calculation = Run("section: HE 300 M, t_f: 41 mm, grade: S355");
        var (h, t_f, f_y) = (Input(calculation, "h"), Input(calculation, "t_f"), Input(calculation, "f_y"));

        Assert.Equal((Origin.Catalogue, "HEM 300 (EN 10365, with the given dimensions)"), (h.Origin, h.Source));
        Assert.Equal(Origin.User, t_f.Origin);
        Assert.Equal((335e6, "S355 (EN 1993-1-1, Table 3.1, 40 < t ≤ 80 mm)"), (f_y.Value.SI, f_y.Source));
    }

    [Theory]
    [InlineData("section: SHS 100x5, grade: S355NH", 470)]
    [InlineData("section: SHS 100x5 hot, grade: S355NH", 490)]
    [InlineData("section: SHS 100x5 hot, finish: cold, grade: S355NH", 470)]
    public void The_finish_selects_the_strength_of_a_hollow_section(string inputs, double f_u) => Assert.Equal(f_u * 1e6, Input(Run(inputs), "f_u").Value.SI);

    [Theory]
    [InlineData("section: IPE 275, grade: S355", "section 'IPE 275' is no known section; did you mean 'IPE 270'?")]
    [InlineData("section: IPE 270, grade: S356", "grade 'S356' is no known steel grade; did you mean 'S355'?")]
    [InlineData("shape: round, d: 90 mm, grade: S355", "grade S355 has no tabulated strength (EN 1993-1-1, Table 3.1, t > 80 mm): give f_y.")]
    [InlineData("section: RHS 100x200x8, grade: S355", "h must not be less than b: y is the major axis.")]
    [InlineData("grade: S355", "shape is missing (shape, unless a section is named).")]
    public void One_fault_gives_one_message(string inputs, string message) => Assert.Equal(message, Assert.Single(Run(inputs).Errors).Text);

    [Fact]
    public void Beyond_the_table_the_user_gives_the_strength() =>
        Assert.Equal(Status.Computed, Run("shape: round, d: 90 mm, grade: S355, f_y: 315 MPa").Status);

    [Fact]
    public void The_properties_follow_a_dimension_that_is_given()
    {
        var thinner = Engine.With<Tubes>().Run(new TubeInput { Name = "CHS 100x10", Wall = Length.FromMillimeters(5) });

        Assert.Equal(Math.PI * 0.095 * 0.005, thinner.Find("A_0")!.Value.SI, 12);
    }

    private static InputEntry Input(Calculation calculation, string name) => (InputEntry)calculation.Find(name)!;

    private static Calculation Run(string inputs) => _engine.Run(CaseFile.Parse($"check: en1993-1-1/cross-section\ninputs: {{{inputs}}}").Cases[0]);
}
