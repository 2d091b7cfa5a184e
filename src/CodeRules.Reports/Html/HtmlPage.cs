using CodeRules.Reports.Model;

namespace CodeRules.Reports.Html;

/// <summary>Writes the page around the chapters.</summary>
internal static class HtmlPage
{
    public static string Stylesheet { get; } = Resources.Read("report.css");

    public static void Write(Document document, HtmlBuffer writer)
    {
        writer.Write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        writer.Write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        writer.Write("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n<title>");
        writer.Escape(document.Title);
        writer.Write("</title>\n<style>\n");
        writer.Write(Stylesheet);
        writer.Write("body { max-width: 170mm; margin: 2rem auto; padding: 0 1rem; background: #fff; }\n");
        writer.Write("@media print { body { max-width: none; margin: 0; padding: 0; } }\n");
        writer.Write("@page { size: A4; margin: 20mm; font: 8pt Arial, Helvetica, sans-serif; color: #52606d;\n");
        writer.Write($"  @top-left {{ content: {Quoted(document.Project.Length > 0 ? document.Project : document.Title, 70)}; }}\n");
        writer.Write($"  @top-right {{ content: {Quoted(document.Author, 40)}; }}\n");
        writer.Write($"  @bottom-left {{ content: {Quoted(document.Fingerprint, 90)}; }}\n");
        writer.Write("  @bottom-right { content: \"Page \" counter(page) \" of \" counter(pages); } }\n</style>\n</head>\n<body>\n");
        foreach (var chapter in document.Chapters)
        {
            new HtmlWriter(writer, chapter).Write();
        }

        writer.Write("</body>\n</html>\n");
        writer.Flush();
    }

    /// <summary>A CSS string that can end neither itself nor the style element.</summary>
    private static string Quoted(string text, int most) =>
        $"\"{string.Concat(Characters.Shorten(text, most).Select(c => "\"\\<>&".Contains(c) ? $"\\00{Characters.Hex(c)} " : c.ToString()))}\"";
}
