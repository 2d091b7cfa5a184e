using System.Globalization;

namespace CodeRules.Benchmarks;

/// <summary>A temporary CSV file with the girders of the patch-loading studies, repeated under random forces.</summary>
internal sealed class GirderTable
{
    public const string Check = "en1993-1-5/patch-loading";

    private readonly string _folder = Directory.CreateTempSubdirectory("coderules").FullName;

    public GirderTable(int rows)
    {
        var lines = Array.ConvertAll(File.ReadAllLines(Repository.PathOf("specs/patch-loading/patch-loading-fe.csv")), line => line.Split(','));
        var girders = Array.ConvertAll(lines[1..], cells => (string.Join(",", cells[2..^1]), double.Parse(cells[^1], CultureInfo.InvariantCulture)));
        var random = new Random(1);
        using var writer = File.CreateText(Input);
        writer.WriteLine($"id,{string.Join(",", lines[0][2..^1])},F_Ed [kN]");
        for (var i = 0; i < rows; i++)
        {
            var (inputs, resistance) = girders[i % girders.Length];
            writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"G{i},{inputs},{resistance * (0.2 + (0.6 * random.NextDouble())):F1}"));
        }
    }

    public string Input => Path.Combine(_folder, "girders.csv");

    public string Output => Path.Combine(_folder, "summary.csv");

    public void Delete() => Directory.Delete(_folder, recursive: true);
}
