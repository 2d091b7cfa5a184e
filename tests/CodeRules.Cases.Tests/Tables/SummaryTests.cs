using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using static CodeRules.Cases.Tables.Sample;

namespace CodeRules.Cases.Tables;

public class SummaryTests
{
    [Fact]
    public void A_summary_keeps_the_columns_the_separator_and_the_decimal_mark() => Assert.Matches(
        @"^id;h_w \[mm];note;F_Ed \[kN];status;utilisation;governing;not_checked;F_Rd \[kN];messages;complete\nG1;1200,0;""a;b"";450;pass;0,5\d+;transverse-force;interaction;793,\d+;;true\n$",
        Open("id;h_w;note;F_Ed\n;mm;;kN\nG1;1200,0;\"a;b\";450").Csv());

    [Fact]
    public void A_summary_can_be_edited_and_read_again()
    {
        var first = Open("id,h_w [mm],F_Ed [kN]\n=G1,1200,450").Csv(new() { Values = ["chi_F", "a", "h_w", "F_Rd"] });
        Assert.Equal(Open("id,h_w [mm],F_Ed [kN]\n=G1,1200,950").Csv().Replace("\"", ""), Open(first.Replace(",450,", ",950,")).Csv());
    }

    [Theory]
    [InlineData("=1+1", "\"'=1+1\"")]
    [InlineData(" @SUM(A1)", "\"' @SUM(A1)\"")]
    [InlineData("-2+3", "\"'-2+3\"")]
    [InlineData("-5 kN", "-5 kN")]
    public void No_text_runs_in_a_spreadsheet(string id, string written) =>
        Assert.StartsWith(written + ",", Open($"id,h_w [mm]\n{id},1200").Csv().Split('\n')[1]);

    [Fact]
    public void A_workbook_holds_text_as_text_and_numbers_as_numbers()
    {
        var stream = new MemoryStream();
        new Summary().Add(Open("id;h_w [mm];F_Ed [kN]\n=1+1;1.200;450,5\n007\u0001;900;")).WriteXlsx(stream);
        var again = Open(stream.ToArray());
        Assert.Equal(("=1+1", "1200 mm | 900 mm", "450.5 kN | none"), (again.Run()[0].Id, again.Read(), again.Read("F_Ed")));
        Assert.StartsWith("007", again.Run()[1].Id);
        using var sheet = new StreamReader(new ZipArchive(stream).GetEntry("xl/worksheets/sheet1.xml")!.Open());
        Assert.DoesNotContain("<f>", sheet.ReadToEnd());
    }

    [Fact]
    public void Tables_with_different_marks_share_one()
    {
        var stream = new MemoryStream();
        new Summary().Add(Open("id,h_w [mm]\na,900.5")).Add(Open("h_w [mm];id\n1.200;b\n800,5 mm;c")).WriteCsv(stream);
        var rows = System.Text.Encoding.UTF8.GetString(stream.ToArray()).TrimEnd().Split('\n');
        Assert.Equal(["file,id,h_w [mm]", "t,a,900.5", "t,b,1200", "t,c,800.5 mm"], rows.Select(row => string.Join(",", row.Split(',')[..3])));
    }

    [Fact]
    public void A_value_that_no_case_has_is_refused() => Assert.Contains(
        "no case has a value 'chi_Ff'; did you mean 'chi_F'?", Assert.Throws<CaseFileException>(() =>
            Open("id,h_w [mm]\na,1200").Csv(new() { Values = ["chi_Ff"] })).Message);

    [Fact]
    public void Every_row_is_what_the_engine_gives_for_its_case()
    {
        var table = Open(RandomTable(2500), new() { Check = Patch, Set = [new("s_s", "200 mm")] });
        string[] values = ["F_Rd", "gamma_M1", "f_yf", "l_y"];
        var csv = table.Csv(new() { Values = values, Threads = 3 });
        var calculations = table.Run();
        Assert.Equal(csv, table.Csv(new() { Values = values, Threads = 1 }));
        Assert.Equal(Enum.GetValues<Status>(), calculations.Select(row => row.Status).Distinct().Order());
        Assert.Equal(calculations.Select(Expected), csv.TrimEnd('\n').Split('\n').Skip(1).Select(row =>
            row.Split('|') is var cells ? Plain([cells[0], .. cells[12..]]) : ""));

        string Expected(Calculation row) => Plain(
        [
            row.Id, row.Status.ToWord(), Digits(row.Utilisation), row.Governing ?? "", string.Join(" ", row.NotChecked.Select(entry => entry.Id)),
            .. values.Select(name => Digits(row.Status != Status.Invalid && row.Find(name) is { } entry ? entry.Value.SI / entry.Unit.Size : null)),
            string.Join(" ", row.Messages.Select(message => Regex.Replace(message.Text, @" \(.* does not hold\)", ""))),
            row.IsComplete ? "true" : "false",
        ]);

        static string Digits(double? number) => number?.ToString("G15", CultureInfo.InvariantCulture) ?? "";

        static string Plain(string[] cells) => string.Join("|", cells).Replace("\"", "");
    }

    [Fact]
    public void Numbers_are_written_to_fifteen_digits()
    {
        var (random, text) = (new Random(1), new char[Summaries.Digits.Longest]);
        var numbers = Enumerable.Range(0, 50_000).Select(i =>
            Math.Pow(10, (14 * random.NextDouble()) - 5)).Concat([0, -1.5, 1, 0.1, 0.001, 1200, 0.9999999999999999, 999.9999999999994]);
        Assert.All(numbers, number =>
            Assert.Equal(number.ToString("G15", CultureInfo.InvariantCulture), new string(text, 0, Summaries.Digits.Write(number, '.', text))));
    }

    private static string RandomTable(int rows)
    {
        var random = new Random(7);
        string Pick(string usual, params string[] rare) => random.Next(8) == 0 ? rare[random.Next(rare.Length)] : usual;
        string Number(double least, double most) =>
            (least + (random.NextDouble() * (most - least))).ToString("F" + random.Next(5), CultureInfo.InvariantCulture);

        return "id|h_w [mm]|t_w [mm]|b_f [cm]|t_f|f_yw [MPa]|grade|s_s [mm]|F_Ed [kN]|gamma_M1|edition|load_type\n" + string.Join("\n",
            Enumerable.Range(1, rows).Select(i => string.Join(
            "|", $"G{i}", Pick(Number(300, 2500), "1,200", "1.5 m", "", "1e3", "1 100"), Pick(Number(5, 20), "0", "-3", "8,5"), Number(20, 60),
                Pick("25 mm", "25", "1 in"),
            Pick("", "355", "900"), Pick("S355", "s 235", "S999", ""), Pick("100", "x", ""), Pick(Number(0, 2000), "", "1 MN"), Pick("", "1.1", "1.100", "0"),
            Pick("", "2024", "2006", "1999"), Pick("a", "B", "c", ""))));
    }
}
