using System.Collections.Concurrent;

namespace CodeRules.Catalogue;

/// <summary>Structural steels by thickness. A grade has <c>f_y</c>, <c>f_u</c>, <c>beta_w</c> and the flag <c>s460</c>.</summary>
public static class SteelGrades
{
    private const string Table = "EN 1993-1-1, Table 3.1";
    private const string Product = " EN 10025-2";
    private const string Lowered = " lowered";

    // Each range is the greatest thickness in mm, then f_y and f_u in MPa.
    private static readonly Grade[] _grades =
    [
        new("S235", 0.8, [40, 235, 360, 80, 215, 360]),
        new("S275", 0.85, [40, 275, 430, 80, 255, 410]),
        new("S355", 0.9, [40, 355, 490, 80, 335, 470]),
        new("S450", 1, [40, 440, 550, 80, 410, 550]),
        new("S275N", 0.85, [40, 275, 390, 80, 255, 370]),
        new("S355N", 0.9, [40, 355, 490, 80, 335, 470]),
        new("S420N", 1, [40, 420, 520, 80, 390, 520]),
        new("S460N", 1, [40, 460, 540, 80, 430, 540]),
        new("S275M", 0.85, [40, 275, 370, 80, 255, 360]),
        new("S355M", 0.9, [40, 355, 470, 80, 335, 450]),
        new("S420M", 1, [40, 420, 520, 80, 390, 500]),
        new("S460M", 1, [40, 460, 540, 80, 430, 530]),
        new("S460Q", 1, [40, 460, 570, 80, 440, 550]),
        new("S235H", 0.8, [40, 235, 360, 80, 215, 340], Cold: [40, 235, 360]),
        new("S275H", 0.85, [40, 275, 430, 80, 255, 410], Cold: [40, 275, 430]),
        new("S355H", 0.9, [40, 355, 510, 80, 335, 490], Cold: [40, 355, 510]),
        new("S275NH", 0.85, [40, 275, 390, 80, 255, 370], Cold: [40, 275, 370]),
        new("S355NH", 0.9, [40, 355, 490, 80, 335, 470], Cold: [40, 355, 470]),
        new("S420NH", 1, [40, 420, 540, 80, 390, 520], Cold: []),
        new("S460NH", 1, [40, 460, 560, 80, 430, 550], Cold: [40, 460, 550]),
        new("S275MH", 0.85, [], Cold: [40, 275, 360]),
        new("S355MH", 0.9, [], Cold: [40, 355, 470]),
        new("S420MH", 1, [], Cold: [40, 420, 500]),
        new("S460MH", 1, [], Cold: [40, 460, 530]),
        new("S235" + Product, 0.8, [16, 235, 360, 40, 225, 360, 100, 215, 360, 150, 195, 350]),
        new("S275" + Product, 0.85, [16, 275, 410, 40, 265, 410, 63, 255, 410, 80, 245, 410, 100, 235, 410, 150, 225, 400]),
        new("S355" + Product, 0.9, [16, 355, 470, 40, 345, 470, 63, 335, 470, 80, 325, 470, 100, 315, 470, 150, 295, 450]),
    ];

    // The toughness and the delivery condition do not change the strengths.
    private static readonly (string Typed, string Meant)[] _qualities =
    [
        ("+AR", ""), ("+N", ""), ("+M", ""), ("+Z15", ""), ("+Z25", ""), ("+Z35", ""),
        ("Z15", ""), ("Z25", ""), ("Z35", ""), ("EN1993_1_1", ""),
        ("JRG1", ""), ("JRG2", ""), ("J2G3", ""), ("J2G4", ""), ("K2G3", ""), ("K2G4", ""),
        ("JR", ""), ("J0", ""), ("JO", ""), ("J2", ""), ("K2", ""),
        ("NL", "N"), ("ML", "M"), ("QL1", "Q"), ("QL", "Q"),
    ];

    // The names of DIN 17100 and of EN 10025:1990, each with the qualities that may follow it.
    private static readonly (string Typed, string Meant, string Qualities)[] _oldNames =
    [
        ("ST37", "S235", "_2 _3 _3U _3N .2 .3"), ("RST37", "S235", "_2"), ("UST37", "S235", "_2"),
        ("ST44", "S275", "_2 _3 _3U _3N .2 .3"), ("ST52", "S355", "_3 _3U _3N .3"),
        ("FE360", "S235", "B C D D1 D2"), ("FE430", "S275", "B C D D1 D2"),
        ("FE510", "S355", "B C D D1 D2 DD DD1 DD2"),
    ];

    private static readonly ConcurrentDictionary<string, Grade?> _named = new();
    private static readonly ConcurrentDictionary<string, Grade?> _products = new();
    private static readonly ConcurrentDictionary<(string Name, Finish Finish, int Range), CatalogueItem> _items = new();

    /// <summary>The grades. One that ends in <c>EN 10025-2</c> has the strengths of that product standard.</summary>
    public static IReadOnlyList<string> Names => [.. _grades.Select(grade => grade.Name)];

    /// <summary>A grade by its name, with or without its quality: <c>S355</c>, <c>S 355 J2+N</c>, <c>S355J2H</c>. S420 and S460 are the M grades.</summary>
    /// <param name="name">The name.</param>
    /// <param name="error">Why there is none, with the nearest name, to follow the input's name in a message.</param>
    /// <param name="thickness">That of the thickest part; the thinnest range if null. Beyond the table, the item has no strengths.</param>
    /// <param name="finish">The finish, for the grade of a hollow section.</param>
    public static CatalogueItem? Find(
        string name, out string? error, Value? thickness = null, Finish finish = Finish.Cold) =>
        Find(name, out error, thickness, finish, byProduct: false);

    /// <summary>With <paramref name="byProduct"/>, the strengths are those of the steel's product standard.</summary>
    internal static CatalogueItem? Find(string name, out string? error, Value? thickness, Finish finish, bool byProduct)
    {
        var known = byProduct ? _products.Remember(name, ReadProduct) : _named.Remember(name, Read);
        if (known is not { } grade)
        {
            error = Spelling.Unknown(name, "steel grade", Nearest(name), Names);
            return null;
        }

        var ranges = grade.RangesOf(finish);
        var range = 0;
        while (range < ranges.Length && thickness is { } t && (t > ranges[range] * mm).Unlogged)
        {
            range += 3;
        }

        error = null;
        var key = (grade.Name, finish, thickness is null ? -1 : range);
        return _items.TryGetValue(key, out var item) ? item : _items[key] = ItemOf(grade, finish, range, assumed: thickness is null);
    }

    private static Grade? Read(string name)
    {
        var key = KeyOf(name);
        key = key is "S420" or "S460" ? key + "M" : key;
        return Array.Find(_grades, grade => Spelling.Key(grade.Name) == key);
    }

    /// <summary>The key under today's name, without the quality.</summary>
    private static string KeyOf(string name)
    {
        var key = Spelling.Key(name.Replace('|', ' '));
        foreach (var (typed, meant, qualities) in _oldNames)
        {
            if (key == typed || qualities.Split(' ').Any(quality => key == typed + quality))
            {
                return meant;
            }
        }

        var strength = string.Concat(key.Take("S355".Length));
        var suffix = key.Substring(strength.Length);
        return strength + _qualities.Aggregate(suffix, (text, quality) => text.Replace(quality.Typed, quality.Meant));
    }

    /// <summary>
    /// A grade whose number is missed by one or two, or lacks its S. Any other name may be another steel.
    /// </summary>
    private static string? Nearest(string name)
    {
        var strength = Spelling.Number(KeyOf(name).TrimStart('S'));
        return Names.FirstOrDefault(known => Math.Abs(Spelling.Number(known.TrimStart('S')) - strength) <= 2);
    }

    /// <summary>
    /// EN 10025-2 has the plain grades. Any other takes the lesser of its own row and that of its number.
    /// </summary>
    private static Grade? ReadProduct(string name)
    {
        if (Read(name) is not { } grade)
        {
            return null;
        }

        var number = grade.Name.Substring(0, 4);
        var plain = Array.Find(_grades, other => other.Name == number + Product);
        if (plain is not null && (grade.Name == number || grade == plain))
        {
            return plain;
        }

        var product = plain?.Ranges ?? ProductStrengths.Of(number);
        var cold = grade.Cold is null ? null : ProductStrengths.Lesser(grade.Cold, product);
        return new(grade.Name + Lowered, grade.beta_w, ProductStrengths.Lesser(grade.Ranges, product), cold);
    }

    private static string TableOf(Grade grade)
    {
        if (grade.Name.EndsWith(Lowered, StringComparison.Ordinal))
        {
            return Table + ", lowered to the product standard as recalled: check against that standard";
        }

        return grade.Name.EndsWith(Product, StringComparison.Ordinal) ? "EN 10025-2 as recalled" : Table;
    }

    private static CatalogueItem ItemOf(Grade grade, Finish finish, int range, bool assumed)
    {
        var ranges = grade.RangesOf(finish);
        var values = new Dictionary<string, Datum> { ["beta_w"] = grade.beta_w, ["s460"] = new(grade.Name.StartsWith("S460", StringComparison.Ordinal)) };
        if (range < ranges.Length)
        {
            (values["f_y"], values["f_u"]) = (ranges[range + 1] * MPa, ranges[range + 2] * MPa);
        }

        var made = grade.Cold is null ? "" : finish == Finish.Hot ? ", hot-finished" : ", cold-formed";
        var thickness = ranges.Length == 0 ? ""
            : range == ranges.Length ? $", t > {Spelling.Text(ranges[range - 3])} mm"
            : $", {(range == 0 ? "" : Spelling.Text(ranges[range - 3]) + " < ")}t ≤ {Spelling.Text(ranges[range])} mm{(assumed ? " assumed" : "")}";
        return new(Catalogues.Grade, grade.Name.Split(' ')[0], TableOf(grade) + made + thickness, values);
    }

    private sealed record Grade(string Name, double beta_w, double[] Ranges, double[]? Cold = null)
    {
        public double[] RangesOf(Finish finish) => finish == Finish.Cold ? Cold ?? Ranges : Ranges;
    }
}
