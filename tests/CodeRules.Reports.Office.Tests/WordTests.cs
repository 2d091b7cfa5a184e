using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using CodeRules.Reports.Tests.Samples;
using static CodeRules.Reports.Tests.Samples.Sample;

namespace CodeRules.Reports.Office.Tests;

public class WordTests
{
    [Fact]
    public Task Layout()
    {
        var file = Files.Write(OfficeFormat.Docx, new() { Project = "Depot", Author = "Design office" }, Passing);

        // The markup within a paragraph is left out but for the elements of its equation.
        var paragraphs = Body(file).Descendants().Where(element => element.Name.LocalName == "p" && element.Value.Length > 0)
            .Select(paragraph => $"{paragraph.Elements().First().Elements().First().FirstAttribute!.Value}: {Outline(paragraph)}");
        return VerifyXunit.Verifier.Verify(string.Join("\n", paragraphs));

        static string Outline(XElement element) => element.Name.LocalName is "f" or "num" or "den" or "rad" or "sub" or "sup" or "d" or "bar"
            ? $"{element.Name.LocalName}[{string.Concat(element.Elements().Select(Outline))}]"
            : element.HasElements ? string.Concat(element.Elements().Select(Outline)) : element.Value;
    }

    [Fact]
    public void The_header_has_project_author_and_page_numbers()
    {
        var file = Files.Write(OfficeFormat.Docx, new() { Project = "Depot <b>", Author = "R&D", Fingerprint = "abc123" }, Passing);
        var header = XElement.Parse(Files.Part(file, "word/header.xml"));
        Assert.Equal("Depot <b>R&D  |  Page 1 of 1", header.Value);
        Assert.Equal(["PAGE", "NUMPAGES"], header.Descendants().Attributes().Where(attribute => attribute.Name.LocalName == "instr").Select(field => field.Value));
        Assert.Contains("abc123", Files.Part(file, "word/footer.xml"));
    }

    [Fact]
    public void Users_text_stays_text() =>
        Assert.Contains($@"Case {Awkward}\u001B: Bracket", Body(Files.Write(OfficeFormat.Docx, null, Bracket(Awkward + "\u001B"))).Value);

    [Fact]
    public void Numbers_take_the_decimal_comma_and_US_units() =>
        Assert.Contains("0,4921\u00A0in", Body(Files.Write(OfficeFormat.Docx, new() { DecimalComma = true, UsCustomary = true }, Passing)).Value);

    [Needs(NeedsAttribute.LibreOffice)]
    public async Task LibreOffice_reads_every_equation_and_the_sketch()
    {
        var formulas = new RandomFormulas(seed: 4);
        var steps = Enumerable.Range(0, 8).Select(i => formulas.Step($"y.{i}", depth: 5));
        var file = Files.Write(OfficeFormat.Docx, new() { DecimalComma = true }, Bracket("B1", loads: ["a \"{b", "#%^ over"]), Of([.. RandomFormulas.Inputs, .. steps]));
        var read = Encoding.UTF8.GetString(await Files.Convert(file, "docx", "fodt"));
        Assert.Equal(Body(file).Descendants().Count(element => element.Name.LocalName == "oMath"), Regex.Count(read, "<math "));
        Assert.DoesNotContain("<merror", read);
        Assert.Contains("<draw:g ", read);
    }

    private static XElement Body(byte[] file) => XElement.Parse(Files.Part(file, "word/document.xml"), LoadOptions.PreserveWhitespace);
}
