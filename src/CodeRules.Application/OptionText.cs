using System.Text;
using CodeRules.Cases;

namespace CodeRules.Application;

/// <summary>Reads options as a user types them, so that they mean the same in every front end.</summary>
public static class OptionText
{
    /// <summary>Reads a value for every case, such as <c>F_Ed=500 kN</c>.</summary>
    /// <param name="pair">The text.</param>
    /// <param name="mark">Its decimal mark, if the user states one.</param>
    /// <param name="option">What messages call the option.</param>
    /// <exception cref="JobException">It has no name or no value.</exception>
    public static Given Setting(string pair, DecimalMark mark, string option) =>
        pair.Split('=', 2) is [{ Length: > 0 } name, var value] && !string.IsNullOrWhiteSpace(value)
            ? new Given(name, value) { Place = option, Mark = mark }
            : throw new JobException($"{option} takes NAME=VALUE, not {Names.Quote(pair)}.");

    /// <summary>Reads which input a column gives, such as <c>-FX=N_Ed</c>.</summary>
    /// <param name="pair">The text.</param>
    /// <param name="option">What messages call the option.</param>
    /// <exception cref="JobException">It has no column or no input.</exception>
    public static ColumnMap Map(string pair, string option) => ColumnMap.TryParse(pair, out var map)
        ? map
        : throw new JobException($"{option} takes COLUMN=INPUT, not {Names.Quote(pair)}.");

    /// <summary>The names in lists such as <c>F_Rd,chi_F</c>.</summary>
    public static IReadOnlyList<string> List(IEnumerable<string> lists) =>
        [.. lists.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)).Where(name => name.Length > 0)];

    /// <summary>The headings in lists of columns. A heading may hold a comma, so each list counts whole too.</summary>
    public static IReadOnlyList<string> Headings(IEnumerable<string> lists) =>
        [.. lists.SelectMany(list => List([list]).Append(list).Distinct())];

    /// <summary>An encoding by its name or its code page: <c>windows-1250</c>, <c>cp1250</c>.</summary>
    /// <exception cref="JobException">There is no such encoding.</exception>
    public static Encoding EncodingOf(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return int.TryParse(name.ToLowerInvariant().Replace("cp", ""), out var page)
                ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new JobException($"{Names.Quote(name)} is no known encoding. Give a name such as windows-1250.");
        }
    }
}
