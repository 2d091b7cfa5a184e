namespace CodeRules.Catalogue;

/// <summary>Hollow sections, whose names are their dimensions.</summary>
internal static class HollowSections
{
    // The customary sizes, each with its least and greatest wall. They are only offered: any other size can be named.
    private const string Square =
        "20:2-2.5 25:2-3 30:2-3 40:2-5 50:2.5-6.3 60:2.5-8 70:3-8 80:3-8 90:3-8 100:3-10 120:4-12.5 140:4-12.5 150:4-16 160:5-16 180:5-16 200:5-16 "
        + "220:6-16 250:6-16 260:6-16 300:6-16 350:8-16 400:10-20";

    private const string Rectangular =
        "40x20:2-3 50x30:2-5 60x40:2.5-6.3 80x40:2.5-6.3 80x60:3-5 90x50:3-8 100x50:3-8 100x60:3-8 100x80:3-6.3 120x60:3-8 120x80:3-10 140x80:4-8 "
        + "150x100:4-12.5 160x80:4-12.5 180x100:4-12.5 200x100:4-16 200x120:5-12.5 250x150:5-16 260x180:6-16 300x100:6-16 300x200:6-16 350x250:6-16 "
        + "400x200:8-16 450x250:8-16 500x300:10-20";

    private const string Circular =
        "21.3:2-3 26.9:2-3 33.7:2-4 42.4:2-4 48.3:2.5-5 60.3:2.5-5 76.1:2.5-6.3 88.9:3-6.3 101.6:3-10 114.3:3-10 139.7:4-12.5 168.3:4-12.5 "
        + "177.8:5-12.5 193.7:5-16 219.1:5-16 244.5:5-16 273:5-16 323.9:5-16 355.6:6-20 406.4:6-20 457:6-20 508:6-20";

    private static readonly double[] _walls = [2, 2.5, 3, 4, 5, 6, 6.3, 8, 10, 12.5, 16, 20];
    private static readonly string[] _families = ["SHS", "RHS", "CHS"];
    private static readonly (string Mark, Finish Finish)[] _marks =
        [("HOTFINISHED", Finish.Hot), ("COLDFORMED", Finish.Cold), ("HOT", Finish.Hot), ("COLD", Finish.Cold), ("HF", Finish.Hot), ("CF", Finish.Cold)];

    public static bool IsNamed(string key) => _families.Any(key.Contains);

    /// <param name="key">The key of a family, with its finish if that is to be part of the names.</param>
    public static IEnumerable<string> NamesOf(string key)
    {
        var (family, finish) = WithoutFinish(key);
        var sizes = family switch { "SHS" => Square, "RHS" => Rectangular, "CHS" => Circular, _ => "" };
        return
            from range in sizes.Split([' '], StringSplitOptions.RemoveEmptyEntries)
            let parts = range.Split(':', '-')
            from wall in _walls
            where wall >= Spelling.Number(parts[1]) && wall <= Spelling.Number(parts[2])
            select $"{family} {parts[0]}x{(family == "SHS" ? parts[0] + "x" : "")}{Spelling.Text(wall)}{Suffix(finish)}";
    }

    public static (CatalogueItem?, string?) Read(string typed, string key, Finish? finish)
    {
        var (bare, named) = WithoutFinish(key);
        var family = _families.First(key.Contains);
        var sizes = bare.StartsWith(family, StringComparison.Ordinal) ? bare.Substring(3)
            : bare.EndsWith(family, StringComparison.Ordinal) ? bare.Remove(bare.Length - 3)
            : "";
        var n = Array.ConvertAll(sizes.Split('X'), Spelling.Number);
        n = family == "SHS" && n.Length == 2 ? [n[0], n[0], n[1]] : n;
        if (n.Length != (family == "CHS" ? 2 : 3) || !n.All(size => size > 0) || (family == "SHS" && n[0] != n[1]))
        {
            var example = family switch { "SHS" => "SHS 100x100x5", "RHS" => "RHS 200x100x8", _ => "CHS 168.3x8" };
            return (null, $"{Names.Quote(typed)} cannot be read: give its dimensions in mm, as in '{example}'");
        }

        var wall = n[n.Length - 1];
        finish ??= named;
        var values = family == "CHS"
            ? new Dictionary<string, Datum> { ["shape"] = "chs", ["d"] = n[0] * mm, ["t"] = wall * mm }
            : new Dictionary<string, Datum> { ["shape"] = "rhs", ["h"] = n[0] * mm, ["b"] = n[1] * mm, ["t"] = wall * mm };
        if (finish is not null)
        {
            values["finish"] = Suffix(finish).Trim();
        }

        var name = $"{family} {string.Join("x", n.Select(Spelling.Text))}{Suffix(named == finish ? named : null)}";
        return (family == "CHS" ? n[0] > 2 * wall : Math.Min(n[0], n[1]) > 3 * wall)
            ? (SectionTable.WithProperties(name, finish == Finish.Hot ? "EN 10210-2" : "EN 10219-2", values), null)
            : (null, $"{Names.Quote(typed)} is impossible: its wall is too thick");
    }

    private static string Suffix(Finish? finish) => finish switch { Finish.Hot => " hot", Finish.Cold => " cold", _ => "" };

    private static (string Key, Finish? Finish) WithoutFinish(string key)
    {
        foreach (var (mark, finish) in _marks)
        {
            if (key.StartsWith(mark, StringComparison.Ordinal) || key.EndsWith(mark, StringComparison.Ordinal))
            {
                return (key.Remove(key.IndexOf(mark, StringComparison.Ordinal), mark.Length), finish);
            }
        }

        return (key, null);
    }
}
