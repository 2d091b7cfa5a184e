using System.Globalization;
using System.Text;
using CodeRules.Cases;
using SpreadCheetah;

namespace CodeRules.Structures.Tests;

/// <summary>A folder of exported files, and the cases that read them.</summary>
internal sealed class Office : IDisposable
{
    /// <summary>The utilisation of the reference case st-sm-001: an IPE 300 in S355, of 6 m, under 12 kN/m.</summary>
    public const double Beam = 0.686023461;

    /// <summary>That of st-sm-008: an HEB 200 in S355, of 4 m, under 100 kN and 180 kNm at one end.</summary>
    public const double Column = 0.842771093;

    public const string Members =
        "grade: S355, members: [{id: 1, section: IPE 300, L: 6 m}, {id: 2, section: HEB 200, L: 4 m}]";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("coderules");

    /// <summary>The forces of the beam, member 1, and of the column, member 2, in kN and m.</summary>
    public static (int Member, double x, double N, double V, double M)[] Forces { get; } =
    [
        (1, 0, 0, 36, 0), (1, 1.5, 0, 18, 40.5), (1, 3, 0, 0, 54), (1, 4.5, 0, -18, 40.5), (1, 6, 0, -36, 0),
        (2, 0, -100, -45, 180), (2, 4, -100, -45, 0),
    ];

    public IReadOnlyList<string> Warnings { get; private set; } = [];

    public static string Lines(Func<(int Member, double x, double N, double V, double M), FormattableString> line) =>
        string.Concat(Forces.Select(row => line(row).ToString(CultureInfo.InvariantCulture) + "\n"));

    public string PathOf(string name) => Path.Combine(_folder.FullName, name);

    public Office With(string name, string text, Encoding? encoding = null)
    {
        File.WriteAllText(PathOf(name), text, encoding ?? new UTF8Encoding(false));
        return this;
    }

    /// <summary>Writes a workbook. A sheet is lines of cells that are parted by tildes.</summary>
    public async Task<string> WithBook(string name, params (string Tab, string Lines)[] sheets)
    {
        await using var stream = File.Create(PathOf(name));
        await using var book = await Spreadsheet.CreateNewAsync(stream);
        foreach (var (tab, lines) in sheets)
        {
            await book.StartWorksheetAsync(tab);
            foreach (var line in lines.TrimEnd('\n').Split('\n'))
            {
                await book.AddRowAsync(Array.ConvertAll(line.Split('~'), CellOf));
            }
        }

        await book.FinishAsync();
        return PathOf(name);
    }

    public Calculation Check(string inputs, string more = "") =>
        Open(With("case.yaml", $"check: structure/members\ninputs: {{{inputs}}}\n{more}").PathOf("case.yaml"));

    public Calculation Open(string path, CaseOptions? options = null)
    {
        using var source = CaseSource.Open(path, Shipped.Engine, options);
        Warnings = source.Warnings;
        return source.Run().Single();
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private static DataCell CellOf(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? new(number)
            : new(text);
}

internal static class Readings
{
    public static string? Word(this Calculation calculation, string name) => calculation.Find(name)?.Value.Word;

    public static void HasTheKnownResults(this Calculation calculation, string combination)
    {
        Assert.Equal(Office.Beam, calculation.SI("utilisation.1"), 1e-6);
        Assert.Equal(Office.Column, calculation.SI("utilisation.2"), 1e-6);
        Assert.Equal(combination, calculation.Word("combination.2"));
        Assert.Equal((Status.Pass, true), (calculation.Status, calculation.IsComplete));
    }
}
