using static CodeRules.Cases.Tables.Sample;

namespace CodeRules.Cases.Tables;

public class WorkbookTests
{
    private const string Web = "<c><v>1200</v></c>";

    private static readonly string _headings = Text("h_w [mm]") + Text("F_Ed [kN]");
    private static readonly string _table = Sheet(_headings, Web + "<c><v>400</v></c>");

    [Theory]
    [InlineData("<c><v>450.125</v></c>", "450.125 kN")]
    [InlineData("<c><f>A2/3</f><v>400</v></c>", "400 kN")]
    [InlineData("<c t=\"str\"><f>\"\"</f><v></v></c>", "none")]
    [InlineData("<c s=\"3\"><v>400</v></c>", "400 kN")]
    [InlineData("<c><f>A2/3</f><v/></c>", "t, row 2, column B: F_Ed is a formula with no stored result")]
    [InlineData("<c><f>A2/3</f></c>", "t, row 2, column B: F_Ed is a formula with no stored result")]
    [InlineData("<c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>", "t, row 2, column B: F_Ed is the error #DIV/0!")]
    [InlineData("<c s=\"1\"><v>46242</v></c>", "t, row 2, column B: F_Ed is the date or time 2026-08-08")]
    [InlineData("<c s=\"4\"><v>400000</v></c>", "t, row 2, column B: F_Ed is 400000, but its number format")]
    public void A_cell_gives_its_value_or_says_why_not(string cell, string read)
    {
        var table = Open(Book([Sheet(_headings, Web + cell)]));
        Assert.StartsWith(read, table.Read("F_Ed"));
        Assert.Equal(read.StartsWith("t,", StringComparison.Ordinal), table.Csv().Contains(",invalid,"));
    }

    [Fact]
    public void A_zero_that_stands_in_for_a_result_is_not_taken() =>
        Assert.Contains("no stored result", Open(Book([Sheet(_headings, Web + "<c><f>A2/3</f><v>0</v></c>")], "<calcPr fullCalcOnLoad=\"1\"/>")).Read());

    [Theory]
    [InlineData("eta_1")]
    [InlineData("eta_1 [%]")]
    public void A_percentage_is_what_it_shows(string heading) =>
        Assert.Equal("0.35", Open(Book([Sheet(_headings + Text(heading), Web + Web + "<c s=\"2\"><v>0.35</v></c>")])).Read("eta_1"));

    [Fact]
    public void A_value_that_is_merged_downwards_holds_for_each_row() => Assert.Equal(
        "400 kN | 400 kN",
        Open(Book([Sheet(_headings, Web + "<c><v>400</v></c>", Web) + "<mergeCells><mergeCell ref=\"B2:B3\"/></mergeCells>"])).Read("F_Ed"));

    [Fact]
    public void One_that_is_merged_across_is_refused() =>
        Assert.Contains("F_Ed is merged", Open(Book([Sheet(_headings, Web) + "<mergeCells><mergeCell ref=\"A2:B2\"/></mergeCells>"])).Read());

    [Fact]
    public void Hidden_rows_are_checked_with_a_warning()
    {
        var table = Open(Book([_table.Replace("r=\"2\"", "r=\"2\" hidden=\"1\"")]));
        Assert.Equal("1200 mm", table.Read());
        Assert.Contains("hidden", Assert.Single(table.Warnings));
    }

    [Fact]
    public void The_only_sheet_with_a_table_is_read() => Assert.Equal("t [S2]", Open(Book([Sheet(Text("Cover")), _table])).Name);

    [Fact]
    public void Of_two_tables_the_user_chooses()
    {
        var book = Book([_table, _table.Replace("1200", "900")]);
        Assert.Contains("--sheet", Assert.Throws<CaseFileException>(() => Open(book)).Message);
        Assert.Equal("900 mm", Open(book, Options with { Sheet = "s2" }).Read());
        Assert.Contains("has 'S1', 'S2'", Assert.Throws<CaseFileException>(() => Open(book, Options with { Sheet = "x" })).Message);
    }

    [Fact]
    public void A_damaged_workbook_is_refused() => Assert.Contains("damaged", Assert.Throws<CaseFileException>(() => Open(Book([_table])[..300])).Message);

    [Fact]
    public void A_sheet_that_spans_too_much_is_refused() => Assert.Contains("million cells", Assert.Throws<CaseFileException>(
        () => Open(Book([_table.Replace("</sheetData>", "<row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row></sheetData>")]))).Message);
}
