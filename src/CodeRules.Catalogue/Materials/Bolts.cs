namespace CodeRules.Catalogue;

/// <summary>Metric bolts. A size has <c>d</c>, the normal hole <c>d_0</c> and <c>A_s</c>; a class has <c>f_yb</c>, <c>f_ub</c> and <c>alpha_v</c>.</summary>
public static class Bolts
{
    private static readonly CatalogueItem[] _sizes =
    [
        Size(12, 13, 84.3), Size(14, 15, 115), Size(16, 18, 157), Size(18, 20, 192), Size(20, 22, 245), Size(22, 24, 303),
        Size(24, 26, 353), Size(27, 30, 459), Size(30, 33, 561), Size(33, 36, 694), Size(36, 39, 817),
    ];

    private static readonly CatalogueItem[] _classes =
    [
        Class("4.6", 240, 400, 0.6), Class("4.8", 320, 400, 0.5), Class("5.6", 300, 500, 0.6), Class("5.8", 400, 500, 0.5),
        Class("6.8", 480, 600, 0.5), Class("8.8", 640, 800, 0.6), Class("10.9", 900, 1000, 0.5),
    ];

    /// <summary>The sizes, the smallest first.</summary>
    public static IReadOnlyList<string> Sizes => [.. _sizes.Select(size => size.Name)];

    /// <summary>The property classes, the weakest first.</summary>
    public static IReadOnlyList<string> Classes => [.. _classes.Select(item => item.Name)];

    /// <summary>A size by its name, such as <c>M20</c>; else null, with the reason to follow the input's name in a message.</summary>
    public static CatalogueItem? FindSize(string name, out string? error) => Find(_sizes, name, "bolt size", out error);

    /// <summary>A class by its name, such as <c>8.8</c>; else null, with the reason to follow the input's name in a message.</summary>
    public static CatalogueItem? FindClass(string name, out string? error) => Find(_classes, name, "bolt class", out error);

    private static CatalogueItem? Find(CatalogueItem[] items, string name, string what, out string? error)
    {
        var key = Spelling.Key(name);
        var found = Array.Find(items, item => item.Name == key);
        var meant = Array.Find(items, item => item.Name == "M" + key);
        error = found is null ? Spelling.Unknown(name, what, meant?.Name, items.Select(item => item.Name)) : null;
        return found;
    }

    private static CatalogueItem Size(double d, double d_0, double A_s) => new(
        Catalogues.Bolt, "M" + Spelling.Text(d), "ISO 898-1; normal hole of EN 1090-2",
        new Dictionary<string, Datum> { ["d"] = d * mm, ["d_0"] = d_0 * mm, ["A_s"] = A_s * mm2 });

    private static CatalogueItem Class(string name, double f_yb, double f_ub, double alpha_v) => new(
        Catalogues.BoltClass, name, "EN 1993-1-8, Tables 3.1 and 3.4",
        new Dictionary<string, Datum> { ["f_yb"] = f_yb * MPa, ["f_ub"] = f_ub * MPa, ["alpha_v"] = alpha_v });
}
