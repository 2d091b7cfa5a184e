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

    [Theory]
    [InlineData("<calcPr fullCalcOnLoad=\"1\"/>", "", 400, false)]
    [InlineData("<calcPr calcMode=\"manual\"/>", "", 400, false)]
    [InlineData("<calcPr/>", "<sheetCalcPr fullCalcOnLoad=\"1\"/>", 400, false)]
    [InlineData("", "", 0, false)]
    [InlineData("<calcPr/>", "", 400, true)]
    [InlineData("<calcPr/>", "", 0, true)]
    public void A_result_that_may_be_old_makes_its_row_incomplete(
        string ofBook, string ofSheet, int result, bool isComplete)
    {
        var sheet = Sheet(_headings, Web + $"<c><f>A2/3</f><v>{result}</v></c>", Web + "<c><v>400</v></c>");
        var table = Open(Book([sheet + ofSheet], ofBook));

        Assert.Equal([isComplete, true], table.Complete());
        Assert.Equal(isComplete, table.Warnings.Count == 0);
    }

    [Theory]
    [InlineData("<calcPr fullCalcOnLoad=\"1\"/>", "<v>0</v>")]
    [InlineData("<calcPr calcMode=\"manual\"/>", "<v>0</v>")]
    [InlineData("<calcPr/>", "")]
    public void Every_cell_of_an_array_formula_needs_its_result(string settings, string result)
    {
        var sheet = Sheet(
            _headings, Web + $"<c><f t=\"array\" ref=\"B2:B3\">A2:A3/3</f>{result}</c>", Web + $"<c>{result}</c>");

        Assert.All(Open(Book([sheet], settings)).Run(), row => Assert.Contains("no stored result", row.Errors[0].Text));
    }

    [Fact]
    public void So_does_a_formula_in_an_xls_file()
    {
        var result = BitConverter.GetBytes(400.0);

        Assert.Contains("no stored result", Open(OldWorkbook.Of(OldWorkbook.EmptyText)).Read("F_Ed"));
        Assert.Equal("400 kN", Open(OldWorkbook.Of(result)).Read("F_Ed"));
        Assert.Equal([true], Open(OldWorkbook.Of(result)).Complete());
        Assert.Equal([false], Open(OldWorkbook.Of(result, isManual: true)).Complete());
    }

    [Theory]
    [InlineData("0.0 [$MN]", " MN")]
    [InlineData("#,##0.0\\ [$MN-407];[Red]\\-#,##0.0\\ [$MN-407]", " MN")]
    [InlineData("\"F = \"0.0\" MN\"", " MN")]
    [InlineData("0.0\\ \\M\\N", " MN")]
    [InlineData("General\" [MN]\"", " MN")]
    [InlineData("0.0E+00\" MN (design)\"", " MN")]
    [InlineData("\"MN \"0.0", " MN")]
    [InlineData("0.0\" kN/m\";;\"-\"", " kN/m")]
    [InlineData("\"N = \"0.0", "")]
    [InlineData("[$-409]0.00_ ", "")]
    public void A_number_format_may_show_a_unit(string code, string suffix) =>
        Assert.Equal(new NumberFormat(suffix), NumberFormat.Of(code));

    [Fact]
    public void One_that_leaves_the_size_open_is_not_trusted()
    {
        Assert.True(NumberFormat.Of("[<1000]0\" kN\";0.0,\" MN\"").IsScaled);
        Assert.True(NumberFormat.Of("0.0\" tons\"").HasStrangeUnit);
    }

    [Fact]
    public void A_huge_cell_is_refused_before_it_is_read() => Assert.Contains(
        "a cell is longer",
            Assert.Throws<CaseFileException>(() => Open(Book([Sheet(Text(new('x', 17 << 20)))]))).Message);
}
