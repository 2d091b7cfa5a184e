using System.Globalization;

namespace CodeRules;

/// <summary>Versions by their leading numbers: <c>0.1</c> is every 0.1.x, and <c>0.1 to 1</c> ends with the last 1.x.</summary>
internal sealed class VersionRange
{
    private readonly int[] _first;
    private readonly int[] _last;

    public VersionRange(string text)
    {
        Text = text.Trim();
        var ends = Text.Split([" to "], StringSplitOptions.None).Select(NumbersOf).ToArray();
        (_first, _last) = (ends[0], ends[ends.Length - 1]);
        if (ends.Length > 2 || _first.Concat(_last).Contains(-1))
        {
            throw new FormatException($"{Names.Quote(text)} is no range of versions: write 0.1, or 0.1 to 0.3");
        }
    }

    public string Text { get; }

    public bool Contains(string version) => Overlaps(version, version);

    /// <summary>Whether it holds any of the versions from the oldest to the newest.</summary>
    public bool Overlaps(string oldest, string newest) =>
        Compare(ReleaseOf(newest), _first) >= 0 && Compare(ReleaseOf(oldest), _last) <= 0;

    private static int[] ReleaseOf(string version) => NumbersOf(version.Split('-')[0]);

    private static int[] NumbersOf(string version) =>
        [.. version.Trim().Split('.').Select(part => int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1)];

    private static int Compare(int[] version, int[] end) =>
        end.Select((number, i) => version.ElementAtOrDefault(i).CompareTo(number)).FirstOrDefault(order => order != 0);
}
