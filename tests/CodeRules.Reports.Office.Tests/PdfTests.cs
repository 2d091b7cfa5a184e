using System.Runtime.Versioning;
using System.Text;
using CodeRules.Reports.Pdf;
using static CodeRules.Reports.Tests.Samples.Sample;

namespace CodeRules.Reports.Office.Tests;

public class PdfTests
{
    [Needs(NeedsAttribute.Browser)]
    public void A_browser_prints_the_same_bytes_each_time()
    {
        var pdf = Files.Write(OfficeFormat.Pdf, new() { Title = "Depot" }, Passing);
        var text = Encoding.Latin1.GetString(pdf);
        Assert.StartsWith("%PDF-", text);
        Assert.Contains("/Title (Depot)", text);
        Assert.DoesNotMatch("CreationDate|file:", text);
        Assert.Equal(pdf, Files.Write(OfficeFormat.Pdf, new() { Title = "Depot" }, Passing));
    }

    [Theory]
    [InlineData(null, "needs Chromium, Chrome or Edge")]
    [InlineData("no-such-browser", "CODERULES_BROWSER names 'no-such-browser'")]
    public void With_no_browser_the_message_says_what_to_do(string? named, string message)
    {
        if (!OperatingSystem.IsMacOS() || named is not null)
        {
            Assert.Contains(message, Assert.Throws<IOException>(() => Browser.Require(variable => variable == Browser.Variable ? named : null)).Message);
        }
    }

    [Needs("sh"), UnsupportedOSPlatform("windows")]
    public void A_browser_that_fails_or_hangs_is_named()
    {
        Assert.Contains("gave no PDF (out of ink)", FailureOf("echo out of ink >&2; exit 1", seconds: 60));
        Assert.Contains("gave no PDF", FailureOf("echo %PDF-1.4 cut short > report.pdf", seconds: 60));
        Assert.Contains("did not finish within 0.2 s", FailureOf("sleep 60", seconds: 0.2));
    }

    [UnsupportedOSPlatform("windows")]
    private static string FailureOf(string script, double seconds)
    {
        var mock = Path.GetTempFileName();
        try
        {
            File.WriteAllText(mock, $"#!/bin/sh\n{script}\n");
            File.SetUnixFileMode(mock, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
            return Assert.Throws<IOException>(() => new Printer(mock, TimeSpan.FromSeconds(seconds)).Print(page => page.Write("<p>"), default)).Message;
        }
        finally
        {
            File.Delete(mock);
        }
    }
}
