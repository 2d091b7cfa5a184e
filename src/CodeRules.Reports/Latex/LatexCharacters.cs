using System.Text;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Latex;

/// <summary>Spells any text so that pdflatex prints it as typed, with the fonts of a basic installation.</summary>
internal static class LatexCharacters
{
    // A longer word, counted in small letters, may break within itself so as to stay in its column.
    private const int LongestUnbroken = 20;
    private const int LongestLine = 2000;

    // In the order of the font wncyr10, whose letters stand at these codes.
    private const string Cyrillic = "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя";
    private const string CyrillicAsLatin = "АAБBЦCДDЕEФFГGХHИIЈJКKЛLМMНNОOПPЧQРRСSТTУUВVЩWШXЫYЗZЬ^Ъ_";

    private static readonly Dictionary<char, string> _math = MathCommands();

    /// <summary>The command of a Greek letter or a sign, for math mode; null if there is none.</summary>
    public static string? InMath(char c) => _math.TryGetValue(c, out var command) ? command : null;

    public static string Escape(string text)
    {
        var (latex, lineStart) = (new StringBuilder(text.Length), 0);
        foreach (var word in Characters.Printable(text).Split(' '))
        {
            var mayBreak = word.Sum(c => c is >= 'a' and <= 'z' or '-' or '(' or ')' or '.' or ',' ? 1 : 1.5) > LongestUnbroken;
            for (var (i, count) = (0, 0); i < word.Length; i += char.IsHighSurrogate(word[i]) ? 2 : 1, count++)
            {
                // TeX reads no line longer than its buffer.
                if (latex.Length - lineStart > LongestLine)
                {
                    lineStart = latex.Append("%\n").Length;
                }

                latex.Append(mayBreak && count > 0 && count % (LongestUnbroken / 3) == 0 ? @"\Break{}" : "");
                latex.Append(word[i] <= '~' ? Ascii(word, i) : Unicode(word.Substring(i, char.IsHighSurrogate(word[i]) ? 2 : 1)));
            }

            latex.Append(' ');
        }

        return latex.ToString(0, latex.Length - 1);
    }

    private static string Ascii(string text, int at) => text[at] switch
    {
        '{' or '}' or '$' or '&' or '#' or '_' or '%' => "\\" + text[at],
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '`' => @"\textasciigrave{}",
        '\'' => @"\textquotesingle{}",
        '"' => @"\textquotedbl{}",

        // These would be taken for the option of the command before them, or would join into a dash or a quotation mark.
        '[' or ']' or '*' => $"{{{text[at]}}}",
        '-' or '<' or '>' or ',' when at > 0 && text[at - 1] == text[at] => @"\/" + text[at],
        _ => text[at].ToString(),
    };

    private static string Unicode(string character)
    {
        var standIn = InMath(character[0]) is { } command ? $"${command}$"
            : CyrillicCode(character[0]) is { } code ? $@"\Cyrillic{{\char{Numbers.Format(code)}\relax}}"
            : $@"\Code{{{Characters.Hex(char.ConvertToUtf32(character, 0))}}}";
        return $@"\Char{{{character}}}{{{string.Concat(character.Select(unit => Characters.Hex(unit)))}}}{{{standIn}}}";
    }

    private static int? CyrillicCode(char c) =>
        Cyrillic.IndexOf(c) is >= 0 and var code ? code
        : c is >= 'Ѐ' and <= 'џ' && CyrillicAsLatin.IndexOf(char.ToUpperInvariant(c)) is >= 0 and var at ? CyrillicAsLatin[at + 1] + (char.IsLower(c) ? 32 : 0)
        : null;

    private static Dictionary<char, string> MathCommands()
    {
        const string Commands =
            "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu "
            + "νnu ξxi πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi "
            + "χchi ψpsi ωomega ϑvartheta ϕphi ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega "
            + "≤le ≥ge ≠ne ≈approx ≡equiv ∞infty √surd "
            + "⇒Rightarrow ↔leftrightarrow ·cdot ⋅cdot ∓mp ∂partial ∅varnothing ⌀varnothing ∑Sigma ∆Delta "
            + "∈in ∥parallel ⊥perp ✓checkmark ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil";
        const string LikeLatin = "ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo";
        var commands = Commands.Split(' ').ToDictionary(pair => pair[0], pair => $"\\{pair.Substring(1)} ");
        foreach (var pair in LikeLatin.Split(' '))
        {
            commands[pair[0]] = $@"\mathrm{{{pair[1]}}}";
        }

        foreach (var pair in "άα έε ήη ίι όο ύυ ώω".Split(' '))
        {
            commands[pair[0]] = $@"\acute{{{commands[pair[1]]}}}";
        }

        for (var digit = 0; digit < 10; digit++)
        {
            commands["⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]] = "{}^" + (char)('0' + digit);
            commands[(char)('₀' + digit)] = "{}_" + (char)('0' + digit);
        }

        (commands['−'], commands['⁻'], commands['′'], commands['″']) = ("-", "{}^-", "{}'", "{}''");
        return commands;
    }
}
