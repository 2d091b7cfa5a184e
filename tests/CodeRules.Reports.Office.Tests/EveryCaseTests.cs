namespace CodeRules.Reports.Office.Tests;

public class EveryCaseTests
{
    /// <summary>A PDF is the HTML as a browser prints it.</summary>
    [Fact]
    public void Every_reference_case_is_written_in_every_format()
    {
        Assert.Empty(Files.Bundled.Checks.Select(check => check.Info.Id).Except(Files.References.Select(reference => reference.Check)));
        Assert.All(Files.References.Index(), item =>
        {
            Calculation[] calculation = [Files.Bundled.Run(item.Item)];
            var options = new ReportOptions { DecimalComma = item.Index % 2 == 0, UsCustomary = item.Index % 3 == 0 };
            Array.ForEach(Enum.GetValues<ReportFormat>(), format => Report.Write(calculation, format, TextWriter.Null, options));
            OfficeReport.Write(calculation, OfficeFormat.Docx, Stream.Null, options);
            OfficeReport.Write(calculation, OfficeFormat.Xlsx, Stream.Null, options);
        });
    }
}
