using static CodeRules.Cases.Tables.Sample;

namespace CodeRules.Cases.Tables;

public class MapTests
{
    [Theory]
    [InlineData("P [kN]", "400", "P=F_Ed")]
    [InlineData("FZ (kN)", "-400", "-FZ=F_Ed")]
    [InlineData("FZ", "−0.4 MN", "-fz=F_Ed")]
    [InlineData("load", "-400", "-2 [kN]=F_Ed")]
    public void A_column_is_read_under_another_name(string heading, string cell, string map)
    {
        var table = Mapped($"h_w [mm],{heading}\n1200,{cell}", map);
        var utilisation = Open("h_w [mm],F_Ed [kN]\n1200,400").Run()[0].Utilisation!.Value;

        Assert.Equal("400 kN", table.Read("F_Ed"));
        Assert.Contains(FormattableString.Invariant($"1200,{cell},pass,{utilisation:G15}"), table.Csv());
    }

    [Fact]
    public void Also_as_the_id() => Assert.Equal("7", Mapped("Frame,h_w [mm]\n7,1200", "Frame=id").Run()[0].Id);

    [Theory]
    [InlineData("Q=F_Ed", "there is no column 'Q' to read as F_Ed. The file has 'h_w', 'P'.")]
    [InlineData("P=F_Edd", "which is no input; did you mean 'F_Ed'?")]
    [InlineData("P [MN]=F_Ed", "has its own unit")]
    [InlineData("P=h_w", "given twice")]
    public void A_map_that_does_not_fit_is_refused(string map, string message) => Assert.Contains(
        message, Assert.Throws<CaseFileException>(() => Mapped("h_w [mm],P [kN]\n1200,400", map)).Message);

    [Theory]
    [InlineData("FX [kN]")]
    [InlineData("A [kN]")]
    [InlineData("FYW [kN]")]
    public void The_advice_offers_only_what_suits_the_unit(string heading)
    {
        var message = Assert.Throws<CaseFileException>(() => Open($"h_w [mm],{heading}\n1200,400")).Message;

        Assert.Matches("is no input of .* give --map '.*=INPUT'; its unit suits .*F_Ed", message);
        Assert.DoesNotContain("did you mean", message);
    }

    private static CaseTable Mapped(string text, string map) =>
        Open(text, Options with { Map = ColumnMap.TryParse(map, out var parsed) ? [parsed] : [] });
}
