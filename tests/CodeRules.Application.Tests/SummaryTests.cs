using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;
using System.Xml.Linq;
using CodeRules.Cases;
using static CodeRules.Application.Girders;

namespace CodeRules.Application;

public class SummaryTests
{
    [Theory]
    [InlineData("G_x0041_1")]
    [InlineData("G_x0041_x0042_")]
    [InlineData("G\\uFFFE1")]
    [InlineData("G\\u00011")]
    public void An_id_comes_back_from_a_well_formed_workbook_as_it_went_in(string escaped)
    {
        var id = System.Text.RegularExpressions.Regex.Unescape(escaped);
        using var job = JobOf(Headings + Row(id, 450));

        var book = job.Check().Bytes("xlsx");

        using var zip = new ZipArchive(new MemoryStream(book));
        Assert.All(zip.Entries, entry => Assert.NotNull(XDocument.Load(entry.Open()).Root));
        using var again = new Job(Girders.Engine).AddStream(new MemoryStream(book), "book");
        Assert.Equal(id, Assert.Single(again.Check().Calculations()).Id);
    }

    [Fact]
    public void A_table_too_wide_for_a_sheet_is_refused()
    {
        var columns = Enumerable.Range(0, 16_384).Select(i => ($"c{i}", (Unit?)null)).Append(("status", null));
        var sheet = new DataSheet([.. columns], 0, []);

        Assert.Contains("16385 columns", Assert.Throws<CaseFileException>(() => sheet.WriteXlsx(Stream.Null)).Message);
    }

    [Fact]
    public void A_file_for_Excel_is_marked_unless_its_source_was_plain_text_with_no_mark()
    {
        using var yaml = JobOf(Yaml("Träger", "450 kN"));
        using var csv = JobOf(Headings + Row("G", 450));
        using var book = new Job(Girders.Engine).AddStream(new MemoryStream(csv.Check().Bytes("xlsx")), "book");

        Assert.True(IsMarked(yaml.Check(), isFile: true));
        Assert.True(IsMarked(book.Check(), isFile: true));
        Assert.True(IsMarked(yaml.Sweep(new("t_w=8mm,9mm")), isFile: true));
        Assert.False(IsMarked(csv.Check(), isFile: true));
        Assert.False(IsMarked(yaml.Check(), isFile: false));

        static bool IsMarked(Results results, bool isFile) =>
            results.Bytes("csv", new() { MarksEncoding = isFile }).AsSpan().StartsWith(Encoding.UTF8.Preamble);
    }

    [Fact]
    public void A_picked_value_does_not_hide_why_a_case_is_invalid()
    {
        using var invalid = JobOf(Yaml("G", "-1 kN"));
        using var valid = JobOf(Yaml("G", "450 kN"));
        var options = new OutputOptions { Values = ["chi_F"] };

        Assert.Contains("F_Ed must", invalid.Check().Text("csv", options));
        Assert.Contains("F_Ed must", invalid.Size(new("t_w=8mm,9mm")).Text("csv", options));
        Assert.Throws<CaseFileException>(() => valid.Check().Text("csv", new() { Values = ["chi_G"] }));
    }

    [Fact]
    public void A_linked_case_does_not_keep_the_log_that_it_takes_a_value_from()
    {
        Case[] cases =
        [
            .. CaseFile.Parse(Yaml("first", "450 kN")).Cases,
            .. CaseFile.Parse(Yaml("second", "450 kN")).Cases,
            .. CaseFile.Parse(Yaml("third", "{from: first, value: F_Rd}")).Cases,
        ];
        using var run = Girders.Engine.Run(cases).GetEnumerator();
        var first = Next(run);
        Next(run);

        GC.Collect();

        Assert.False(first.IsAlive);
        Assert.True(run.MoveNext());
        Assert.Equal(1, run.Current.Utilisation!.Value, 1e-9);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference Next(IEnumerator<Calculation> run) => new(run.MoveNext() ? run.Current : null);
}
