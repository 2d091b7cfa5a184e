namespace CodeRules;

/// <summary>How a name such as <c>gamma_M1</c> is printed: as γ with the subscript M1.</summary>
/// <param name="Base">The letter, with a star if it has one; or the whole name if it is a word.</param>
/// <param name="Subscript">The subscripts, joined by commas; empty if there are none.</param>
/// <param name="HasBar">Whether the letter has a bar over it.</param>
/// <param name="IsWord">Whether the name is a plain word, which is set upright.</param>
public sealed record SymbolText(string Base, string Subscript, bool HasBar, bool IsWord)
{
    private static readonly Dictionary<string, string> Greek = GreekLetters();

    /// <summary>Reads a name. Underscores and dots part the subscripts; the parts <c>bar</c> and <c>star</c> mark the letter.</summary>
    public static SymbolText Parse(string name)
    {
        var parts = name.Split(['_', '.'], StringSplitOptions.RemoveEmptyEntries);
        if (parts.Length == 0 || !IsSymbol(parts[0], hasSubscript: parts.Length > 1))
        {
            return new(name, "", HasBar: false, IsWord: true);
        }

        var (letter, rest) = (Letter(parts[0]), parts.Skip(1).ToList());
        if (letter == "Δ" && rest.Count > 0 && Letter(rest[0]).Length == 1 && char.IsLetter(rest[0][0]))
        {
            letter += Letter(rest[0]);
            rest.RemoveAt(0);
        }

        // s_bar, d_bar, A_bar and n_bar are the spacing, diameter, area and number of reinforcing bars.
        var (bar, star) = (letter is not ("s" or "d" or "A" or "n") && rest.Remove("bar"), rest.Remove("star"));
        return new(star ? letter + "*" : letter, string.Join(",", rest.Select(Letter)), bar, IsWord: false);
    }

    // Two letters before a subscript are a product or an increment, as in EI_eff and dM_y, unless they spell a word, as in is_rigid.
    private static bool IsSymbol(string head, bool hasSubscript) =>
        char.IsLetter(head[0]) && (Letter(head).Length == 1 || (hasSubscript && head.Length == 2 && char.IsUpper(head[1])));

    private static string Letter(string name) => Greek.TryGetValue(name, out var letter) ? letter : name;

    private static Dictionary<string, string> GreekLetters()
    {
        const string Small = "αβγδεζηθικλμνξπρστυφχψωε", Capital = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΠΡΣΤΥΦΧΨΩΕ";
        var names =
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega eps"
            .Split(' ');
        var letters = new Dictionary<string, string>(StringComparer.Ordinal);
        for (var i = 0; i < names.Length; i++)
        {
            letters[names[i]] = Small.Substring(i, 1);
            letters[char.ToUpperInvariant(names[i][0]) + names[i].Substring(1)] = Capital.Substring(i, 1);
        }

        return letters;
    }
}
