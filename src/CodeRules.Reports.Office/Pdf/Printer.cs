using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Pdf;

/// <summary>Prints a page to PDF with a headless browser, which has a fresh profile and resolves no address.</summary>
internal sealed class Printer(string browser, TimeSpan timeout)
{
    private const string PageName = "report.html", PdfName = "report.pdf";

    private static readonly string[] _flags =
    [
        "--headless", "--disable-gpu", "--no-first-run", "--no-default-browser-check", "--disable-extensions", "--disable-sync", "--disable-breakpad",
        "--disable-background-networking", "--disable-component-update", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND",
        "--disable-dev-shm-usage", "--password-store=basic", "--use-mock-keychain", "--lang=en-GB", "--no-pdf-header-footer", "--generate-pdf-document-outline",
    ];

    public byte[] Print(Action<TextWriter> writePage, CancellationToken cancellation)
    {
        var folder = Directory.CreateTempSubdirectory("coderules-").FullName;
        try
        {
            using (var page = new StreamWriter(Path.Combine(folder, PageName)))
            {
                writePage(page);
            }

            // Chromium refuses to start its sandbox for root, and cannot in most containers.
            var isRoot = OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess;
            var (pdf, complaint) = Run(folder, sandboxed: !isRoot, cancellation);
            if (pdf is null && !isRoot && LacksSandbox(complaint))
            {
                (pdf, complaint) = Run(folder, sandboxed: false, cancellation);
            }

            var lastLine = complaint.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).LastOrDefault();
            return WithoutDates(pdf ?? throw Failure("gave no PDF" + (lastLine is null ? "" : $" ({Characters.Shorten(Characters.Printable(lastLine), 300)})")));
        }
        finally
        {
            Remove(folder);
        }
    }

    private static bool LacksSandbox(string complaint) =>
        complaint.Contains("No usable sandbox", StringComparison.Ordinal) || complaint.Contains("Failed to move to new namespace", StringComparison.Ordinal);

    /// <summary>Blanks the two dates in the file's properties, which keeps every offset in it.</summary>
    private static byte[] WithoutDates(byte[] pdf)
    {
        foreach (var key in (string[])["\n/CreationDate (D:", "\n/ModDate (D:"])
        {
            if (pdf.AsSpan().IndexOf(Encoding.ASCII.GetBytes(key)) is >= 0 and var start)
            {
                pdf.AsSpan(start + 1, pdf.AsSpan(start).IndexOf((byte)')')).Fill((byte)' ');
            }
        }

        return pdf;
    }

    private static void Remove(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A helper of the browser may still hold a file. That must not cost the user the report.
        }
    }

    private (byte[]? Pdf, string Complaint) Run(string folder, bool sandboxed, CancellationToken cancellation)
    {
        var output = Path.Combine(folder, PdfName);
        string[] arguments =
        [
            .. _flags, .. sandboxed ? [] : (string[])["--no-sandbox"],
            "--user-data-dir=" + Path.Combine(folder, "profile"), "--print-to-pdf=" + output, Path.Combine(folder, PageName),
        ];
        using var process = Start(new(browser, arguments)
        {
            WorkingDirectory = folder, CreateNoWindow = true, RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true,
        });
        process.StandardInput.Close();
        process.BeginOutputReadLine();
        var complaint = process.StandardError.ReadToEndAsync(CancellationToken.None);
        using (cancellation.Register(() => process.Kill(entireProcessTree: true)))
        {
            if (!process.WaitForExit(timeout))
            {
                process.Kill(entireProcessTree: true);
                throw Failure($"did not finish within {Numbers.Format(timeout.TotalSeconds)} s");
            }
        }

        cancellation.ThrowIfCancellationRequested();
        var pdf = File.Exists(output) ? File.ReadAllBytes(output) : [];
        return pdf.AsSpan().TrimEnd("\r\n"u8).EndsWith("%%EOF"u8) ? (pdf, "") : (null, complaint.Wait(2000, cancellation) ? complaint.Result : "");
    }

    private Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw Failure($"cannot be started ({new Win32Exception(error.NativeErrorCode).Message})");
        }
    }

    private IOException Failure(string what) => new($"No PDF was printed: {browser} {what}. {Browser.Variable} can name another browser.");
}
