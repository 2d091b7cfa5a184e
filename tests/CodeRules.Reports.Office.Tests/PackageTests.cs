using static CodeRules.Reports.Tests.Samples.Sample;

namespace CodeRules.Reports.Office.Tests;

public class PackageTests
{
    public static TheoryData<OfficeFormat> Formats => [OfficeFormat.Docx, OfficeFormat.Xlsx];

    [Theory, MemberData(nameof(Formats))]
    public void Every_example_passes_the_validator(OfficeFormat format) =>
        Files.Validate(format, Files.Write(format, null, Array.ConvertAll(Files.Examples, Files.Bundled.Run)));

    [Theory, MemberData(nameof(Formats))]
    public void So_do_every_status_awkward_text_and_no_case_at_all(OfficeFormat format)
    {
        const string Text = Awkward + "\0\u001B\uD800\uFFFF";
        var options = new ReportOptions { Title = Text, Project = Text, Author = Text, Fingerprint = Text, Depth = ReportDepth.Full };
        Files.Validate(format, Files.Write(format, options, [.. EveryStatus, Bracket(Text, loads: [Text, new('w', 300)]), Of()]));
        Files.Validate(format, Files.Write(format, null));
    }

    [Theory, MemberData(nameof(Formats))]
    public void The_same_calculations_give_the_same_bytes_with_no_time_in_them(OfficeFormat format)
    {
        var file = Files.Write(format, null, EveryStatus);
        Assert.Equal(file, Files.Write(format, null, EveryStatus));
        using var zip = new System.IO.Compression.ZipArchive(new MemoryStream(file));
        Assert.All(zip.Entries, entry => Assert.Equal(1980, entry.LastWriteTime.Year));
    }
}
