using System.Globalization;
using System.Text;
using CsCheck;
using static CodeRules.Cases.Tables.Sample;

namespace CodeRules.Cases.Tables;

public class TextTableTests
{
    [Theory]
    [InlineData("id,h_w [mm]\nG1,1200.5\n")]
    [InlineData("id;h_w (mm)\r\nG1;1200,5\r\n")]
    [InlineData("ID\tHW / mm\rG1\t1.200,5")]
    [InlineData("sep=|\nid|h_w in mm\nG1|1 200,5")]
    [InlineData("Girders, span 2; draft\n\nid,,h_w\n,,[mm]\n,,\nG1,,\"1,200.5\"\nTotal,,1200.5\n")]
    [InlineData("id,h_w\n-,m\nG1,1.2005")]
    [InlineData("\"id\", \"h_w\n[mm]\"\n\"G\"\"1\", \"1200.5\"")]
    [InlineData("id,h_w [mm]\nG1,120.05 cm")]
    [InlineData("id,h_w_mm,\n12\" beam,1200.5,\nid,h_w_mm,")]
    [InlineData(",h_w [mm]\n0,1.2005e3")]
    [InlineData("h_w [mm]\n1200,5")]
    public void A_table_is_read_as_people_save_it(string text) => Assert.Equal("1200.5 mm", Open(text).Read());

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void Its_encoding_is_told_from_the_bytes(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        var bytes = encoding.GetBytes("id;h_w [mm];γ_M1\nTräger;1200;1,1");
        Assert.All([bytes, [.. encoding.Preamble, .. bytes]], file => Assert.Equal(("Träger", "1.1"), (Open(file).Run()[0].Id, Open(file).Read("gamma_M1"))));
    }

    [Fact]
    public void A_code_page_is_noticed_however_late_it_shows()
    {
        var table = Open(Encoding.Latin1.GetBytes($"id,h_w [mm]\n{string.Concat(Enumerable.Repeat("G,1200\n", 9000))}Träger,1200"));
        Assert.Equal("Träger", table.Rows().Last().Case.Id);
        Assert.Contains("--encoding", table.Warnings[0]);
    }

    [Theory]
    [InlineData("id;h_w [mm]\na;1.200\nb;900,5", "1200 mm | 900.5 mm")]
    [InlineData("id;h_w [m]\na;1,200\nb;0,9", "1200 mm | 900 mm")]
    [InlineData("id;h_w [mm]\na;1,200\nb;900.5", "1200 mm | 900.5 mm")]
    [InlineData("id,h_w [m]\na,1.200", "1200 mm")]
    public void Other_numbers_settle_the_decimal_mark(string text, string read) => Assert.Equal(read, Open(text).Read());

    [Theory]
    [InlineData("id;h_w [mm]\na;1.200")]
    [InlineData("id\th_w\na\t1,200 mm")]
    [InlineData("id,h_w [mm]\na,\"1,200\"")]
    [InlineData("id;h_w [mm];chapter\n1.5;1.200;8.8")]
    [InlineData("id;h_w [mm]\na;1.200\nb;900,5\nc;800.5")]
    public void Where_they_do_not_the_option_is_named(string text)
    {
        Assert.Matches("^t, row 2, column B: h_w is ambiguous.*--decimal", Open(text).Read());
        Assert.Contains("invalid", Open(text).Csv().Split('\n')[1]);
        Assert.StartsWith("1200 mm", Open(text, Options with { Mark = text.Contains("1.200") ? DecimalMark.Comma : DecimalMark.Point }).Read());
    }

    [Theory]
    [InlineData("b,1200,5,400", "The row has 4 cells, but there are 3 headings")]
    [InlineData("b,1200,5,", "The row has 4 cells")]
    [InlineData("b,1200", "The row has 2 cells")]
    [InlineData("\"b,1200,400", "A cell begins with a quote")]
    [InlineData("b,1200,#REF!", "column C: F_Ed cannot be read")]
    [InlineData("b,1200,400 mm", "column C: F_Ed must be a force")]
    public void A_bad_row_keeps_its_place_and_stops_no_other(string row, string message)
    {
        var read = Open($"id,h_w [mm],F_Ed [kN]\na,1100,400\n{row}\n\"c\",1300,400").Read();
        Assert.Matches(@"^1100 mm \| t, row 3.* \| 1300 mm$", read);
        Assert.Contains(message, read);
    }

    [Fact]
    public void Two_stray_quotes_do_not_join_two_rows() =>
        Assert.Equal(2, Open("id,h_w [mm],F_Ed [kN],a [mm]\n\"a,1100,9000,3000\nb\",1200,400,3000").Count);

    [Theory]
    [InlineData("", "holds no cases")]
    [InlineData("id,h_w [mm]\n", "no rows")]
    [InlineData("1200,10\n", "no row has headings")]
    [InlineData("h_w [mm],F_Edd\n1200,400",
        "column B, 'F_Edd', is no input of en1993-1-5/patch-loading; did you mean 'F_Ed'? To carry it through unused, give --keep 'F_Edd'.")]
    [InlineData("h_w [mm],Load [kN]\n1200,400", "--keep 'Load'")]
    [InlineData("h_w [mm],Load\n1200,400 kN", "--keep 'Load'")]
    [InlineData("h_w [mm],F_Ed_max\n1200,400", "did you mean 'F_Ed'?")]
    [InlineData("h_w [mm],anex\n1200,DE", "did you mean 'annex'?")]
    [InlineData("h_w [mm],\n1200,400", "--keep B")]
    [InlineData("h_w [mm],HW [m]\n1200,1", "given twice, in the columns A and B")]
    [InlineData("id,h_w [furlong]\na,1", "'furlong' is not a known unit")]
    [InlineData("id,h_w [mm]\n,cm\na,120", "has the unit 'cm' in the row under it")]
    [InlineData("h_w [mm],M_y_Ed_max\n1200,400", "--keep 'M_y_Ed_max'")]
    [InlineData("h_w [mm],a [mm]\n1200,3000\n\na [mm],h_w [mm]\n3000,1200", "row 4 holds the headings of another table")]
    [InlineData("h_w [mm],a [mm]\n1200,3000\n\nid,a [mm],h_w [mm]\nb,3000,1200", "row 1 holds the headings of another table")]
    [InlineData("Annex:,DE\nid,h_w [mm]\na,1200", "row 1 gives 'Annex' above the headings")]
    public void A_table_that_could_be_misread_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<CaseFileException>(() => Open(text)).Message);

    [Fact]
    public void A_cell_that_is_too_long_is_refused() =>
        Assert.Contains("row 2, column A is longer", Assert.Throws<CaseFileException>(() => Open($"id,h_w [mm]\n{new string('x', 40_000)},1")).Message);

    [Fact]
    public void Other_columns_are_carried_through()
    {
        var table = Open("location,h_w [mm],note,F_u [kN]\npier,1200,\"two\nlines\",612.5", Options with { Keep = ["f_u"] });
        var row = Assert.Single(table.Rows());
        Assert.Equal("t: not used, only carried through: columns 'location', 'note'.", Assert.Single(table.Warnings));
        Assert.Equal("two\nlines", row.Text(table.Find("note")!));
        Assert.True(row.TryNumber(table.Find("F_u")!, out var number, out var unit, out _));
        Assert.Equal((612.5, "kN"), (number, unit.Text));
    }

    [Theory]
    [InlineData("t,IPE 300")]
    [InlineData("G1,-")]
    public void A_first_row_of_words_is_no_row_of_units(string row) => Assert.Equal(2, Open($"id,section\n{row}\nG2,IPE 400").Count);

    [Fact]
    public void A_misspelt_check_spoils_only_its_own_rows() => Assert.Matches(
        @"^1200 mm \| t, row 3: 'en1993-1-1/bukling' is no known check",
        Open($"check,h_w [mm],L_cr [m]\n{Patch},1200,\nen1993-1-1/bukling,,4").Read());

    [Fact]
    public void A_last_row_that_names_its_check_is_a_case_whatever_its_id() =>
        Assert.Equal(2, Open($"id,check,h_w [mm]\na,{Patch},1200\nTotal,{Patch},1200").Count);

    [Fact]
    public void The_quick_reading_of_a_number_is_exact() =>
        Gen.Select(Gen.Long[-99_999_999_999_999_999, 99_999_999_999_999_999], Gen.Int[0, 17], Gen.Int[0, 12]).Sample(
        (digits, cut, decimals) =>
        {
            var text = ((digits / (long)Math.Pow(10, cut)) / (decimal)Math.Pow(10, decimals)).ToString(CultureInfo.InvariantCulture);
            return CellNumber.TryRead(text, out var number) && number.Value == double.Parse(text, CultureInfo.InvariantCulture);
        },
        seed: "0000000000001", iter: 5000, threads: 1);

    [Theory]
    [InlineData("id,h_w\na,1", true)]
    [InlineData("Project: bridge\nid;h_w\na;1", true)]
    [InlineData("# girders, span 2\ncheck: a\ninputs: {h_w: 1 m, t_w: 1 mm}", false)]
    [InlineData(" [{\"check\": \"a\", \"inputs\": {}}]", false)]
    public void A_table_is_told_by_its_content(string text, bool isTable) =>
        Assert.Equal(isTable, CaseTable.IsTable(new MemoryStream(Encoding.UTF8.GetBytes(text))));
}
