using System.Text;

namespace CodeRules;

/// <summary>Matches the names that people type against known ones.</summary>
public static class Names
{
    private const int LongestQuote = 60;
    private const int MostHints = 3;

    private static readonly string[] _greek =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega".Split(' ');

    /// <summary>The name without letter case, underscores, hyphens and spaces, and with Greek letters spelt out: γ_M1 gives gammam1.</summary>
    public static string Normalise(string name)
    {
        var key = new StringBuilder(name.Length);
        foreach (var c in name.Select(char.ToLowerInvariant).Where(c => c is not ('_' or '-') && !char.IsWhiteSpace(c)))
        {
            _ = c is >= 'α' and <= 'ω' ? key.Append(_greek[c - 'α']) : key.Append(c);
        }

        return key.ToString();
    }

    /// <summary>
    /// Where a typed name stands among the known ones, or -1. The exact spelling wins, so that <c>h</c> and <c>H</c> can both
    /// exist; a loose spelling that fits two of them fits none.
    /// </summary>
    public static int IndexOf(IReadOnlyList<string> known, string typed)
    {
        typed = typed.Trim();
        for (var i = 0; i < known.Count; i++)
        {
            if (known[i] == typed)
            {
                return i;
            }
        }

        var key = Normalise(typed);
        var loose = Enumerable.Range(0, known.Count).Where(i => Normalise(known[i]) == key).ToList();
        if (loose.Count > 1)
        {
            loose.RemoveAll(i => known[i].Replace("_", "") != typed.Replace("_", ""));
        }

        return loose.Count == 1 ? loose[0] : -1;
    }

    /// <summary>
    /// The known name that the typed one is a slip for, or null. Symbols that differ in a letter, as <c>F_Rd</c> and
    /// <c>F_Ed</c> do, mean different things, so one is never offered for the other.
    /// </summary>
    public static string? Nearest(IEnumerable<string> known, string typed) => Hints(known, typed).FirstOrDefault();

    /// <summary>The known name that is spelt most like the typed one, or null if each differs from it in more than so many letters.</summary>
    public static string? Nearest(IEnumerable<string> known, string typed, int within)
    {
        var key = Normalise(typed);
        if (key.Length > 2 * LongestQuote)
        {
            return null;
        }

        return known
            .Select(name => (Name: name, Distance: Distance(Normalise(name), key)))
            .Where(match => match.Distance <= within)
            .OrderBy(match => match.Distance)
            .ThenBy(match => Distance(match.Name, typed.Trim()))
            .Select(match => match.Name)
            .FirstOrDefault();
    }

    /// <summary>The end of a message about an unknown name: "; did you mean 'h_w'?", or a full stop.</summary>
    public static string Suggest(IEnumerable<string> known, string typed)
    {
        var hints = Hints(known, typed);
        return hints.Count == 0 ? "." : $"; did you mean '{string.Join("' or '", hints)}'?";
    }

    /// <summary>A user's text in quotes for a message: shortened, and with no control character.</summary>
    public static string Quote(string text)
    {
        var shown = text.Length <= LongestQuote ? text : text.Substring(0, LongestQuote - (char.IsLowSurrogate(text[LongestQuote]) ? 1 : 0)) + "…";
        return $"'{string.Concat(shown.Select(c => char.IsControl(c) ? ' ' : c))}'";
    }

    /// <summary>
    /// The likeliest name; or, for a symbol with subscripts left out, each of the few that it may be.
    /// </summary>
    private static List<string> Hints(IEnumerable<string> known, string typed)
    {
        var key = Normalise(typed);
        if (key.Length is 0 or > 2 * LongestQuote)
        {
            return [];
        }

        var names = known.Distinct().ToList();
        if (Nearest(names.Where(name => Slips.MayBeMisspelt(name, typed)), typed, (key.Length + 1) / 2) is { } nearest)
        {
            return [nearest];
        }

        var longer = names.FindAll(name => Slips.LacksSubscripts(name, typed));
        return longer.Count <= MostHints ? longer : [];
    }

    /// <summary>The number of insertions, deletions, changes and swaps of neighbours between two texts.</summary>
    internal static int Distance(string a, string b)
    {
        var d = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                d[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(d[i - 1, j], d[i, j - 1]) + 1, d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
                }
            }
        }

        return d[a.Length, b.Length];
    }
}
