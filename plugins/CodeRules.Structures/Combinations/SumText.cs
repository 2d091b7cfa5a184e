using System.Globalization;
using System.Text;

namespace CodeRules.Structures;

/// <summary>Writes a sum so that <see cref="SumReader"/> can read it: <c>1*G + 1.5*S - 0.9*W</c>.</summary>
internal static class SumText
{
    public static string Of(IEnumerable<Term> terms, IReadOnlyList<string> caseIds)
    {
        var text = new StringBuilder();
        foreach (var term in terms)
        {
            if (text.Length > 0)
            {
                text.Append(term.Factor < 0 ? " - " : " + ");
            }
            else if (term.Factor < 0)
            {
                text.Append('-');
            }

            var factor = Math.Abs(term.Factor).ToString("0.######", CultureInfo.InvariantCulture);
            text.Append(factor).Append('*').Append(Spelt(caseIds[term.Case]));
        }

        return text.ToString();
    }

    public static bool ContinuesName(char letter) => char.IsLetterOrDigit(letter) || letter == '_';

    private static string Spelt(string id) =>
        id.Length > 0 && char.IsLetter(id[0]) && id.All(ContinuesName) ? id : $"\"{id}\"";
}
