using static CodeRules.Cases.Tables.Sample;

namespace CodeRules.Cases.Tables;

public class OmissionTests
{
    [Theory]
    [InlineData("My_kNm", "400")]
    [InlineData("Moment in kNm", "9000")]
    [InlineData("M3", "-90.5")]
    [InlineData("Biegemoment", "90 tm")]
    [InlineData("beam load", "(90)")]
    [InlineData("M worst case", "1e3")]
    [InlineData("column", "-484")]
    public void Numbers_that_no_check_takes_make_their_rows_incomplete(string heading, string cell)
    {
        var text = $"id,h_w [mm],F_Ed [kN],{heading}\na,1200,400,{cell}\nb,1200,400,";
        var table = Open(text);

        Assert.Equal([false, true], table.Complete());
        Assert.All(table.Run(), row => Assert.Equal(Status.Pass, row.Status));
        Assert.Contains($"--keep '{heading}'", Assert.Single(table.Warnings));
        Assert.Equal([true, true], Open(text, Options with { Keep = [heading] }).Complete());
    }

    [Fact]
    public void However_late_they_begin()
    {
        var table = Open($"h_w [mm],F_Ed [kN],M3\n{string.Concat(Enumerable.Repeat("1200,400,-\n", 300))}1200,400,90");

        Assert.Equal(["column 'M3'"], table.Rows().Last().Case.LeftOut);
    }

    [Theory]
    [InlineData("Frame", "7")]
    [InlineData("OutputCase", "12")]
    [InlineData("Girder No.", "3")]
    [InlineData("Station [m]", "1.5")]
    [InlineData("checked", "2024-03-01")]
    [InlineData("where", "2nd span")]
    public void A_label_does_not(string heading, string cell) =>
        Assert.Equal([true], Open($"id,h_w [mm],F_Ed [kN],{heading}\na,1200,400,{cell}").Complete());

    [Theory]
    [InlineData("G1,1200,9000\nid,h_w [mm],F_Ed [kN]\nG2,1200,200")]
    [InlineData("Girders\nG1," + Patch + ",\t1200,\nid,check,h_w [mm],F_Ed [kN]\nG2," + Patch + ",1200,200")]
    public void A_case_above_the_headings_is_refused(string text) =>
        Assert.Contains("stands above the headings", Assert.Throws<CaseFileException>(() => Open(text)).Message);

    [Theory]
    [InlineData("Job,1234\nid,h_w [mm]\na,1200", "row 1 has numbers above the headings", false)]
    [InlineData("Job:,1234\nid,h_w [mm]\na,1200", "not read: row 1.", true)]
    [InlineData("1,2,3\nid,h_w [mm],F_Ed [kN]\na,1200,400", "not read: row 1.", true)]
    [InlineData("id,h_w [mm]\na,1200\n# b is missing", "because of the # in front: row 3.", true)]
    [InlineData("id,h_w [mm]\na,1200\na,1100", "the same id: 'a'.", true)]
    [InlineData("id,h_w [mm],F_Ed [kN]\na,1200,400\nb,1200,500\nSum,2400,900", "row of totals", true)]
    [InlineData("id,h_w [mm],F_Ed [kN]\na,1200,400\nSum,1200,9000", "would not pass", false)]
    public void A_row_in_doubt_is_named(string text, string warning, bool isComplete)
    {
        var table = Open(text);

        Assert.Contains(table.Warnings, each => each.Contains(warning, StringComparison.Ordinal));
        Assert.Equal(isComplete, table.Complete()[0]);
    }

    [Fact]
    public void A_row_of_units_may_say_that_a_column_has_none() =>
        Assert.Equal("400 kN", Open("Frame,OutputCase,h_w,F_Ed\nText,Text,mm,KN\n7,ULS,1200,400").Read("F_Ed"));

    [Fact]
    public void A_table_of_one_column_is_one()
    {
        Assert.True(CaseTable.IsTable(new MemoryStream("section\nIPE 300\n"u8.ToArray())));
        Assert.StartsWith("h_w [mm],status,", Open("h_w [mm]\n1200").Csv());
    }

    [Fact]
    public void Decimals_are_no_label() =>
        Assert.Equal([false], Open("id,h_w [mm],F_Ed [kN],Support\na,1200,400,412.57").Complete());

    [Fact]
    public void Numbers_that_are_added_among_earlier_results_are_no_result() => Assert.Equal(
        [false], Open("id,h_w [mm],F_Ed [kN],status,utilisation,Mxx,F_Rd [kN],messages\na,1200,400,pass,0.2,900,2000,").Complete());

    [Fact]
    public void An_incomplete_row_is_told_by_its_own_id()
    {
        var ids = new List<string>();

        Open("id,h_w [mm],F_Ed [kN],Mxx\nB1,1200,400,9\nB2,1200,400,9").Csv(new() { OnIncomplete = outcome => ids.Add(outcome.Id) });

        Assert.Equal(["B1", "B2"], ids);
    }
}
