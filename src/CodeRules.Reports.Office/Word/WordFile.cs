using CodeRules.Reports.Model;

namespace CodeRules.Reports.Word;

/// <summary>Writes the parts of a Word document: A4 pages with margins of 20 mm, a header and a footer.</summary>
internal static class WordFile
{
    /// <summary>The width between the margins, in twentieths of a point.</summary>
    public const int TextWidth = 9638;

    private const string Main = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    public static void Write(Document document, Stream stream, CancellationToken cancellation)
    {
        using var package = new Package("word", "wordprocessingml");
        foreach (var part in (string[])["styles", "numbering", "settings"])
        {
            package.Add(part, part, Package.Resource("word-" + part));
        }

        package.Add("header", "header", Header(document));
        package.Add("footer", "footer", new Xml()
            .Add($"<w:ftr xmlns:w='{Main}'><w:p><w:pPr><w:pStyle w:val='Footer'/></w:pPr><w:r><w:t>{document.Fingerprint}</w:t></w:r></w:p></w:ftr>").Utf8);
        using (var main = package.OpenMain("document", "document"))
        {
            WriteBody(document, main, cancellation);
        }

        package.Finish("document", document, stream);
    }

    /// <summary>One chapter is held at a time, because the markup of thousands would take gigabytes.</summary>
    private static void WriteBody(Document document, Stream main, CancellationToken cancellation)
    {
        var xml = new Xml()
            .Add($"<w:document xmlns:w='{Main}' xmlns:r='{Package.Relationships}' xmlns:m='http://schemas.openxmlformats.org/officeDocument/2006/math'")
            .Add($" xmlns:wp='http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing' xmlns:a='http://schemas.openxmlformats.org/drawingml/2006/main'")
            .Add($" xmlns:wpg='{Shapes.Group}' xmlns:wps='http://schemas.microsoft.com/office/word/2010/wordprocessingShape'><w:body>");
        var writer = new WordWriter(xml, () =>
        {
            cancellation.ThrowIfCancellationRequested();
            xml.MoveTo(main);
        });
        foreach (var chapter in document.Chapters)
        {
            writer.Write(chapter);
        }

        xml.Add($"<w:sectPr><w:headerReference w:type='default' r:id='header'/><w:footerReference w:type='default' r:id='footer'/><w:pgSz w:w='11906' w:h='16838'/>")
            .Add($"<w:pgMar w:top='1304' w:right='1134' w:bottom='1134' w:left='1134' w:header='624' w:footer='567' w:gutter='0'/></w:sectPr></w:body></w:document>");
        xml.MoveTo(main);
    }

    private static ReadOnlySpan<byte> Header(Document document)
    {
        var project = Characters.Shorten(document.Project.Length > 0 ? document.Project : document.Title, 70);
        var author = document.Author.Length > 0 ? Characters.Shorten(document.Author, 40) + "  |  " : "";
        return new Xml()
            .Add($"<w:hdr xmlns:w='{Main}'><w:p><w:pPr><w:pStyle w:val='Header'/></w:pPr>")
            .Add($"<w:r><w:t xml:space='preserve'>{project}</w:t><w:tab/><w:t xml:space='preserve'>{author}Page </w:t></w:r>")
            .Add($"<w:fldSimple w:instr='PAGE'><w:r><w:t>1</w:t></w:r></w:fldSimple><w:r><w:t xml:space='preserve'> of </w:t></w:r>")
            .Add($"<w:fldSimple w:instr='NUMPAGES'><w:r><w:t>1</w:t></w:r></w:fldSimple></w:p></w:hdr>").Utf8;
    }
}
