using CodeRules.Log;
using UnitsNet;

namespace CodeRules.Tests;

public class BindingTests
{
    [Theory]
    [InlineData("", "b is missing (width).")]
    [InlineData("b=10", "b needs its unit, as in '10 mm'.")]
    [InlineData("b=10 kN", "b must be a length, but '10 kN' is a force.")]
    [InlineData("b=0 mm", "b must be greater than 0, not 0.")]
    [InlineData("b=1,200 mm", "b cannot be read: '1,200 mm' is ambiguous: write 1200 or 1.200, or state the decimal mark.")]
    [InlineData("b=NaN mm", "b cannot be read: 'NaN mm' is not a number.")]
    [InlineData("b=10 mm;B=10 mm", "'B' is given twice, also as 'b'.")]
    [InlineData("b=10 mm;N_Edd=1 kN", "'N_Edd' is no input of test/bar; did you mean 'N_Ed'?")]
    [InlineData("b=10 mm;f_y=1001 MPa", "f_y must be at most 1000 MPa, not 1001 MPa.")]
    [InlineData("b=10 mm;ends=fixed", "ends must be one of pinned, fixed-free, not 'fixed'.")]
    [InlineData("b=10 mm;n=1.5", "n must be a whole number, not 1.5.")]
    [InlineData("b=10 mm;n=2 deg", "n must be a pure number, but '2 deg' is an angle.")]
    [InlineData("b=10 mm;welded=maybe", "welded must be true or false, not 'maybe'.")]
    [InlineData("b=10 mm;theta=30 deg", "L is missing: it is needed with theta.")]
    [InlineData("b=10 mm;theta=30;L=1 m", "theta needs its unit, as in '30 deg'.")]
    [InlineData("b=10 mm;theta=30 %;L=1 m", "theta must be an angle, but '30 %' is a pure number.")]
    [InlineData("b=10 mm;theta=90 deg;L=1 m", "theta must be less than 90 deg, not 90 deg.")]
    [InlineData("b=10 mm;t=11 mm", "t must not exceed b.")]
    [InlineData("b=10 mm;holes=2", "holes must be a list of rows with id, d.")]
    [InlineData("b=10 mm;gamma=0", "gamma must be greater than 0, not 0.")]
    [InlineData("size=huge", "size is unknown.")]
    public void Bad_input_gives_one_message_that_names_it(string inputs, string message)
    {
        var calculation = Bar.Run(inputs);

        Assert.Equal(Status.Invalid, calculation.Status);
        Assert.Equal(message, Assert.Single(calculation.Errors).Text);
    }

    [Fact]
    public void All_errors_of_a_case_come_at_once() =>
        Assert.Equal(["x", "f_y", "b", "n"], Bar.Run("x=1;f_y=3;n=0").Errors.Select(error => error.Input));

    [Fact]
    public void Names_and_words_match_loosely() =>
        Assert.Equal("fixed-free", Bar.Run(" B =10mm;NED=1 kN;ENDS=Fixed Free;γ=2").Find("ends")!.Value.Word);

    [Fact]
    public void Each_input_records_its_origin()
    {
        var inputs = Bar.Run("size=small;N_Ed=1 kN").Entries.OfType<InputEntry>().ToDictionary(input => input.Name, input => (input.Origin, input.Source));

        Assert.Equal((Origin.Catalogue, "small (table of sizes)"), inputs["b"]);
        Assert.Equal((Origin.Default, "b"), inputs["t"]);
        Assert.Equal((Origin.Default, null), inputs["f_y"]);
        Assert.Equal((Origin.User, null), inputs["N_Ed"]);
    }

    [Fact]
    public void A_given_input_wins_over_the_catalogue() => Assert.Equal(0.02, Bar.Run("size=small;b=20 mm").Find("b")!.Value.SI);

    [Theory]
    [InlineData(Precedence.Fallback, 0.01)]
    [InlineData(Precedence.Override, 0.03)]
    public void A_shared_value_yields_or_wins_and_may_be_unknown(Precedence precedence, double width)
    {
        Given[] inputs = [new("b", "30 mm") { Precedence = precedence }, new("b", "10 mm"), new("other", "1") { Precedence = precedence }];

        Assert.Equal(width, Bar.EngineWith().Run(new Case("test/bar", inputs)).Find("b")!.Value.SI);
    }

    [Fact]
    public void A_list_is_logged_by_its_rows_ids_or_numbers()
    {
        Hole[] holes = [new() { Diameter = Length.FromMillimeters(2) }, new() { Id = "end", Diameter = Length.FromCentimeters(0.3) }];
        var calculation = Bar.EngineWith().Run(new BarInput { Width = Length.FromMillimeters(10), Holes = holes });

        Assert.Equal("(b - (holes.1.d + holes.end.d))*t", ((StepEntry)calculation.Find("A")!).Formula.ToString());
        Assert.Equal(10, calculation.Result.Resistance.Kilonewtons, 1e-9);
        Assert.Equal(2, calculation.Entries.OfType<TableEntry>().Single().Rows.Count);
    }

    [Fact]
    public void A_bad_row_is_named()
    {
        var hole = new Hole { Id = "a", Diameter = Length.FromMillimeters(1) };
        var calculation = Bar.EngineWith().Run(new BarInput { Width = Length.FromMillimeters(10), Holes = [hole, hole, null!, hole with { Id = "b", Diameter = default }] });

        Assert.Equal(
            ["holes must have at most 3 rows, not 4.", "holes.3.d is missing (diameter).", "holes.b.d must be greater than 0, not 0.", "holes.a.id is the id of an earlier row too."],
            calculation.Errors.Select(error => error.Text));
    }

    [Fact]
    public void A_typed_input_is_validated_too()
    {
        var outcome = Bar.EngineWith().Evaluate(new BarInput { Width = Length.FromMillimeters(10), Ends = (Ends)7 });

        Assert.Equal(Status.Invalid, outcome.Status);
        Assert.False(outcome.HasResult);
        Assert.Contains("ends must be one of", Assert.Throws<InvalidOperationException>(() => outcome.Result).Message);
    }
}
