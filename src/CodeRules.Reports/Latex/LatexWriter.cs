using CodeRules.Reports.Model;

namespace CodeRules.Reports.Latex;

internal sealed class LatexWriter(TextWriter writer)
{
    public void Write(Document document) => throw new NotSupportedException($"LaTeX is not yet written to a {writer.GetType().Name} for {document.Title}.");
}
