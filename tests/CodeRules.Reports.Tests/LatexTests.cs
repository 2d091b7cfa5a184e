using System.Diagnostics;
using CodeRules.Log;
using CodeRules.Reports.Tests.Drawings;
using CodeRules.Reports.Tests.Samples;
using static CodeRules.Reports.Tests.Samples.Sample;

namespace CodeRules.Reports.Tests;

public class LatexTests
{
    [PdfLatexFact]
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
            using var tex = Process.Start(new ProcessStartInfo(PdfLatexFactAttribute.Program!, "-interaction=nonstopmode -halt-on-error report.tex")
            {
                WorkingDirectory = folder.FullName, RedirectStandardOutput = true,
            })!;
            var log = await tex.StandardOutput.ReadToEndAsync();
            await tex.WaitForExitAsync();
            Assert.True(tex.ExitCode == 0 && !log.Contains("Overfull"), log[Math.Max(0, log.IndexOf("(./report.aux", StringComparison.Ordinal))..]);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private sealed class PdfLatexFactAttribute : FactAttribute
    {
        public PdfLatexFactAttribute() => Skip = Program is null ? "pdflatex is not installed" : null;

        public static string? Program { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "pdflatex.exe" : "pdflatex")).FirstOrDefault(File.Exists);
    }
}
