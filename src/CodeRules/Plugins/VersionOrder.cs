using System.Globalization;

namespace CodeRules;

/// <summary>Orders versions as NuGet does: 1.2 is 1.2.0, 1.10 follows 1.9, and 2.0.0-beta comes before 2.0.0.</summary>
internal sealed class VersionOrder : IComparer<string>
{
    public static VersionOrder Instance { get; } = new();

    public int Compare(string? x, string? y)
    {
        var (a, b) = (Split(x), Split(y));
        var release = CompareParts(a[0], b[0], missing: "0");
        return release != 0 ? release : a.Length == 2 && b.Length == 2 ? CompareParts(a[1], b[1], missing: "-1") : b.Length - a.Length;
    }

    private static string[] Split(string? version) => (version ?? "").Split('+')[0].Split(['-'], 2);

    private static int CompareParts(string x, string y, string missing)
    {
        var (a, b) = (x.Split('.'), y.Split('.'));
        return Enumerable.Range(0, Math.Max(a.Length, b.Length))
            .Select(i => ComparePart(a.ElementAtOrDefault(i) ?? missing, b.ElementAtOrDefault(i) ?? missing))
            .FirstOrDefault(order => order != 0);
    }

    private static int ComparePart(string x, string y) => (NumberOf(x), NumberOf(y)) switch
    {
        ({ } a, { } b) => a.CompareTo(b),
        (not null, null) => -1,
        (null, not null) => 1,
        _ => StringComparer.OrdinalIgnoreCase.Compare(x, y),
    };

    private static long? NumberOf(string part) =>
        long.TryParse(part, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) ? number : null;
}
