namespace CodeRules.Catalogue;

/// <summary>The table of rolled I sections, channels and angles.</summary>
internal static class RolledSections
{
    // A row has the designation, the series, the shape and then these.
    // Only the row that is asked for is read as numbers.
    private static readonly string[] _dimensions = ["h", "b", "t_w", "t_f", "t", "r", "r_toe"];
    private static readonly string[][] _rows = Load();

    private static readonly string[] _examples =
    [
        "IPE 270", "HEB 200", "UB 457x191x67", "UC 203x203x46", "HD 400x187", "UPE 200", "PFC 200x90x30",
        "L 100x100x10", "SHS 100x100x5", "RHS 200x100x8", "CHS 168.3x8 and the like",
    ];

    public static IEnumerable<string> NamesOf(string family) => _rows
        .Where(row => row[1] == RolledName.SeriesOf(family) || (family == "HE" && row[1] is "HEA" or "HEB" or "HEM"))
        .Select(row => row[0]);

    public static CatalogueItem? Find(string key)
    {
        if (RowOf(RolledName.Read(key)) is not { } row)
        {
            return null;
        }

        var values = new Dictionary<string, Datum> { ["shape"] = row[2] };
        for (var i = 0; i < _dimensions.Length; i++)
        {
            if (row[3 + i].Length > 0)
            {
                values[_dimensions[i]] = Spelling.Number(row[3 + i]) * mm;
            }
        }

        if (row[1] is "UB" or "UC" or "UBP")
        {
            values["torsion_formula"] = "sci";
        }

        var source = row[1] == "L" ? "EN 10056-1 or the makers' range" : "EN 10365";
        return SectionTable.WithProperties(row[0], source, values);
    }

    /// <summary>
    /// The section that the typed name is a slip for. Another series, such as HE AA, and a size beyond the table are
    /// sections too, and get no hint. Nor does another mass or thickness of a name with several numbers.
    /// </summary>
    public static string? Nearest(string key)
    {
        var name = RolledName.Read(key);
        if (name is { Series: "L", Sizes.Length: 3 })
        {
            return RowOf(name with { Sizes = [name.Sizes[1], name.Sizes[0], name.Sizes[2]] })?[0];
        }

        if (name.Sizes.Length != 1)
        {
            return null;
        }

        var size = name.Sizes[0];
        var rows = Array.FindAll(
            _rows, row => !row[0].Contains('x') && (row[1] == name.Series || Spelling.AreSwapped(row[1], name.Series)));
        double SizeOf(string[] row) => Spelling.Number(row[0].Substring(row[1].Length + 1));

        var isWithin = rows.Any(row => SizeOf(row) <= size) && rows.Any(row => SizeOf(row) >= size);
        return isWithin ? rows.OrderBy(row => Math.Abs(SizeOf(row) - size)).First()[0] : null;
    }

    /// <summary>
    /// The sections whose names begin as the typed one does, such as all UB 457x191; else examples of names.
    /// </summary>
    public static IReadOnlyList<string> Choices(string key)
    {
        var name = RolledName.Read(key);
        for (var count = name.Sizes.Length; count > 0; count--)
        {
            if (BeginningWith(name with { Sizes = [.. name.Sizes.Take(count)] }) is { Length: > 0 } rows)
            {
                return [.. rows.Select(row => row[0])];
            }
        }

        return _examples;
    }

    /// <summary>A PFC has one mass for each size, so that its name may leave the mass out.</summary>
    private static string[]? RowOf(RolledName name)
    {
        if (name is { Series: "PFC", Sizes.Length: 2 })
        {
            return BeginningWith(name).SingleOrDefault();
        }

        var designation = name.ToString();
        return Array.Find(_rows, row => row[0] == designation);
    }

    private static string[][] BeginningWith(RolledName name)
    {
        var beginning = name + "x";
        return Array.FindAll(_rows, row => row[0].StartsWith(beginning, StringComparison.Ordinal));
    }

    private static string[][] Load()
    {
        using var reader = new StreamReader(typeof(RolledSections).Assembly.GetManifestResourceStream("rolled-sections.csv")!);
        return [.. reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(line => line.Split(','))];
    }
}
