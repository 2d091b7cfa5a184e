using System.IO.Compression;
using System.Text;
using CodeRules.Cases;
using CodeRules.Log;
using CodeRules.Testing;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace CodeRules.Reports.Office.Tests;

/// <summary>The bundled checks, and ways to write and read their files.</summary>
internal static class Files
{
    public static Engine Bundled { get; } = new EngineBuilder().AddPluginsFrom("plugins").Build();

    public static Case[] Examples { get; } = [.. Bundled.Checks.Select(check => Read(CaseTemplate.Of(check))[0] with { Id = check.Info.Id })];

    public static Case[] References { get; } =
    [
        .. Directory.GetFiles(Repository.PathOf("specs"), "*.json", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            .Where(path => !Path.GetRelativePath(Repository.Root, path).Contains("formats")).SelectMany(ReferenceCase.Read).Select(reference => reference.Case),
    ];

    public static Case With(this Case @case, InputEntry input, double si) => @case with
    {
        Inputs = [.. @case.Inputs.Where(given => given.Name != input.Input), new(input.Input, new Datum(si, input.Value.Dimension).ToInputText(input.Unit))],
    };

    public static IReadOnlyList<Case> Read(string yaml) => CaseFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(yaml)), "cases.yaml").Cases;

    public static byte[] Write(OfficeFormat format, ReportOptions? options, params Calculation[] calculations)
    {
        var stream = new MemoryStream();
        OfficeReport.Write(calculations, format, stream, options);
        return stream.ToArray();
    }

    public static string Part(byte[] file, string path)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        using var reader = new StreamReader(zip.GetEntry(path)!.Open());
        return reader.ReadToEnd();
    }

    public static void Validate(OfficeFormat format, byte[] file)
    {
        using OpenXmlPackage package = format == OfficeFormat.Docx
            ? WordprocessingDocument.Open(new MemoryStream(file), isEditable: false)
            : SpreadsheetDocument.Open(new MemoryStream(file), isEditable: false);
        var errors = new OpenXmlValidator(FileFormatVersions.Microsoft365) { MaxNumberOfErrors = 5 }.Validate(package);
        Assert.True(!errors.Any(), string.Join("\n", errors.Select(error => $"{error.Path?.XPath}: {error.Description}")));
    }

    /// <summary>Has LibreOffice open a file and save it in another format.</summary>
    public static async Task<byte[]> Convert(byte[] file, string from, string to)
    {
        var folder = Directory.CreateTempSubdirectory("coderules").FullName;
        try
        {
            await File.WriteAllBytesAsync(Path.Combine(folder, "file." + from), file);
            var profile = "-env:UserInstallation=" + new Uri(Path.Combine(folder, "profile")).AbsoluteUri;
            await NeedsAttribute.Run(NeedsAttribute.LibreOffice, folder, profile, "--headless", "--convert-to", to, "--outdir", "out", "file." + from);
            return await File.ReadAllBytesAsync(Path.Combine(folder, "out", "file." + to));
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }
}
