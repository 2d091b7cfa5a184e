using CodeRules.Log;
using CodeRules.Reports.Tests.Drawings;
using CodeRules.Reports.Tests.Samples;
using static CodeRules.Reports.Tests.Samples.Sample;

namespace CodeRules.Reports.Tests;

public class LatexTests
{
    [Needs(NeedsAttribute.TeX)]
    public async Task The_document_compiles_and_nothing_leaves_the_page()
    {
        var formulas = new RandomFormulas(seed: 4);
        var steps = Enumerable.Range(0, 30).Select(i => formulas.Step("y." + new string('w', i), depth: 7));
        var figures = Gallery.All().Take(2).Select(drawing => new FigureEntry { Figure = drawing.ToFigure() });
        Calculation[] calculations = [.. EveryStatus, Bracket(Awkward, loads: [Awkward, new('w', 200)]), Of([.. RandomFormulas.Inputs, .. steps, .. figures])];
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var options = new ReportOptions { Depth = ReportDepth.Full, Title = Awkward, Project = Awkward, Author = "[x]", DecimalComma = true };
            await File.WriteAllTextAsync(Path.Combine(folder.FullName, "report.tex"), Write(ReportFormat.Latex, options, calculations));
            var log = await NeedsAttribute.Run(NeedsAttribute.TeX, folder.FullName, "-interaction=nonstopmode", "-halt-on-error", "report.tex");
            Assert.True(!log.Contains("Overfull"), log[Math.Max(0, log.IndexOf("(./report.aux", StringComparison.Ordinal))..]);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
