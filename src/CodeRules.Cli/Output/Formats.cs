using System.Runtime.InteropServices;
using CodeRules.Cases;
using CodeRules.Reports;

namespace CodeRules.Cli.Output;

/// <summary>The formats of a report, by the words and file extensions that name them.</summary>
internal static class Formats
{
    public static string[] Words { get; } = ["text", "markdown", "html", "latex", "pdf", "docx", "xlsx", "csv", "tsv", "json"];

    public static string OfFile(string? path) => Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        ".md" => "markdown",
        ".htm" => "html",
        ".tex" => "latex",
        ['.', .. var word] when Words.Contains(word) => word,
        _ => "text",
    };

    public static bool IsBinary(string format) => Enum.TryParse<OfficeFormat>(format, ignoreCase: true, out _);

    /// <returns>How many cases have each status.</returns>
    public static IReadOnlyDictionary<Status, long> WriteSummary(string format, Summary summary, Stream stream) =>
        format == "xlsx" ? summary.WriteXlsx(stream) : summary.WriteCsv(stream, format == "tsv" ? '\t' : null);

    public static void Write(string format, IReadOnlyList<Calculation> calculations, ReportOptions options, Stream stream)
    {
        if (Enum.TryParse<OfficeFormat>(format, ignoreCase: true, out var office))
        {
            Interruptibly(cancellation => OfficeReport.Write(calculations, office, stream, options, cancellation));
            return;
        }

        using var writer = Terminal.Text(stream);
        Report.Write(calculations, Enum.Parse<ReportFormat>(format, ignoreCase: true), writer, options);
    }

    /// <summary>When the program is told to end, the work first gets a moment to end its browser and remove its files.</summary>
    private static void Interruptibly(Action<CancellationToken> work)
    {
        var (cancellation, ended) = (new CancellationTokenSource(), new TaskCompletionSource());
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        try
        {
            work(cancellation.Token);
        }
        catch (OperationCanceledException)
        {
            throw new IOException("The report was interrupted.");
        }
        finally
        {
            ended.SetResult();
        }

        void Stop(PosixSignalContext _)
        {
            cancellation.Cancel();
            ended.Task.Wait(TimeSpan.FromSeconds(3));
        }
    }
}
