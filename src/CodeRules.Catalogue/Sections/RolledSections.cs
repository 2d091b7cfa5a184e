namespace CodeRules.Catalogue;

/// <summary>The table of European I and H sections.</summary>
internal static class RolledSections
{
    // Designation, series, h, b, t_w, t_f, r. Only the row that is asked for is read as numbers.
    private static readonly string[][] _rows = Load();

    public static IEnumerable<string> NamesOf(string family) =>
        _rows.Where(row => row[1] == family || (family == "HE" && row[1] != "IPE")).Select(row => row[0]);

    public static CatalogueItem? Find(string key)
    {
        var (series, size) = Split(key);
        if (Array.Find(_rows, row => row[1] == series && Split(Spelling.Key(row[0])).Size == size) is not { } row)
        {
            return null;
        }

        Datum Length(int column) => Spelling.Number(row[column]) * mm;
        return SectionTable.WithProperties(row[0], "EN 10365", new()
        {
            ["shape"] = "i", ["h"] = Length(2), ["b"] = Length(3), ["t_w"] = Length(4), ["t_f"] = Length(5), ["r"] = Length(6),
        });
    }

    /// <summary>
    /// The section that the typed name is a slip for. Another series, such as HE AA, and a size beyond the table are
    /// sections too, and get no hint.
    /// </summary>
    public static string? Nearest(string key)
    {
        var (series, size) = Split(key);
        var rows = Array.FindAll(_rows, row => row[1] == series || Spelling.AreSwapped(row[1], series));
        double SizeOf(string[] row) => Split(Spelling.Key(row[0])).Size;

        var isWithin = rows.Any(row => SizeOf(row) <= size) && rows.Any(row => SizeOf(row) >= size);
        return isWithin ? rows.OrderBy(row => Math.Abs(SizeOf(row) - size)).First()[0] : null;
    }

    /// <summary>The letters before and after the size make the series, so that HE200B is HEB 200.</summary>
    private static (string Series, double Size) Split(string key)
    {
        var before = string.Concat(key.TakeWhile(c => !char.IsDigit(c)));
        var digits = string.Concat(key.Skip(before.Length).TakeWhile(char.IsDigit));
        return (before + key.Substring(before.Length + digits.Length), Spelling.Number(digits));
    }

    private static string[][] Load()
    {
        using var reader = new StreamReader(typeof(RolledSections).Assembly.GetManifestResourceStream("rolled-sections.csv")!);
        return [.. reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(line => line.Split(','))];
    }
}
