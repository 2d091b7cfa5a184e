using System.IO.Compression;

namespace CodeRules.Cli;

public class DocumentTests
{
    private static readonly string _girder = Repository.PathOf("examples/plate-girder.yaml");

    [Theory]
    [InlineData("report.docx", "word/document.xml", "<m:oMath>")]
    [InlineData("report.xlsx", "xl/sheet1.xml", "<f>")]
    public void The_extension_chooses_the_format(string name, string part, string markup)
    {
        using var scratch = new Scratch();
        Assert.Equal(new Call(0, "", ""), Call.Of("check", _girder, "--output", scratch.PathOf(name)));
        using var zip = ZipFile.OpenRead(scratch.PathOf(name));
        using var reader = new StreamReader(zip.GetEntry(part)!.Open());
        Assert.Contains(markup, reader.ReadToEnd());
    }

    [Theory]
    [InlineData("docx", "normal")]
    [InlineData("pdf", "normal")]
    [InlineData("xlsx", "normal")]
    [InlineData("xlsx", "summary")]
    public void A_terminal_gets_no_binary_format(string format, string depth)
    {
        var (output, error) = (new MemoryStream(), new StringWriter());
        string[] call = ["check", _girder, "--format", format, "--depth", depth];
        var status = CommandLine.Run(call, new(Stream.Null, output, error) { IsOutputShown = true }, Call.Bundled);
        Assert.Equal((2, 0), (status, output.Length));
        Assert.Contains($"Give --output report.{format}", error.ToString());
    }
}
