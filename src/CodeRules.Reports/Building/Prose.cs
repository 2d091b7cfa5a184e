using System.Text.RegularExpressions;
using CodeRules.Log;
using CodeRules.Reports.Formulas;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Building;

/// <summary>Sets the names in a rule's sentences, such as <c>f_yw</c>, as symbols.</summary>
internal sealed class Prose(Calculation calculation, Setting setting)
{
    private static readonly Regex _name = new(@"(?<![\w'.\\-])[A-Za-z]+(_[A-Za-z0-9]+)+(?![\w'])", RegexOptions.CultureInvariant);

    private HashSet<string>? _known;

    /// <summary>A sentence of the log. It may quote a user, so only the names of this calculation's values count.</summary>
    public Inline Of(string? text) => Read(text, isTrusted: false);

    /// <summary>A sentence that is the same for every case, and so holds nothing of a user's.</summary>
    public Inline OfCheck(string? text) => Read(text, isTrusted: true);

    private Inline Read(string? text, bool isTrusted)
    {
        if (setting.IsLinear || text is null || text.IndexOf('_') < 0)
        {
            return text;
        }

        var (parts, done) = (new List<Inline>(), 0);
        for (var name = _name.Match(text); name.Success; name = name.NextMatch())
        {
            if ((isTrusted || IsKnown(name.Value)) && Symbol.Of(name.Value) is { Shape.IsWord: false } symbol && symbol.Plain == name.Value)
            {
                parts.Add(text.Substring(done, name.Index - done));
                parts.Add(symbol.Unlinked);
                done = name.Index + name.Length;
            }
        }

        return new Phrase([.. parts, text.Substring(done)]);
    }

    private bool IsKnown(string name)
    {
        _known ??= [.. calculation.Values.Select(value => value is InputEntry input ? input.Input : value.Name.Split('.')[0])];
        return _known.Contains(name);
    }
}
