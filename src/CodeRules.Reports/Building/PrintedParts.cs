using CodeRules.Log;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Building;

/// <summary>Which parts of a case get a section of their own, and under which anchor.</summary>
internal sealed class PrintedParts
{
    private readonly Dictionary<PartEntry, string> _anchors = [];
    private readonly HashSet<string> _taken = [];
    private readonly Dictionary<string, PartEntry> _firstOfCheck = [];
    private readonly HashSet<PartEntry> _deciding = [];

    private PrintedParts()
    {
    }

    /// <summary>Their sections, in order. A part's own parts follow it.</summary>
    public List<PartPlace> Places { get; } = [];

    public static PrintedParts Of(Calculation calculation, string anchor, ReportDepth depth)
    {
        var printed = new PrintedParts();
        if (depth != ReportDepth.Summary && calculation.Status != Status.Invalid && calculation.Parts.Any())
        {
            printed._deciding.UnionWith(calculation.GoverningParts());
            printed._deciding.UnionWith(Verdicts.UnmetParts(calculation));
            printed._deciding.UnionWith(FirstOutside(calculation));
            printed.Add(calculation, [], anchor, printsAll: depth == ReportDepth.Full);
        }

        return printed;
    }

    public string? AnchorOf(PartEntry part) => _anchors.TryGetValue(part, out var anchor) ? anchor : null;

    /// <summary>What holds for every part of one check is said in the first.</summary>
    public bool IsFirstOfItsCheck(PartEntry part) => _firstOfCheck[part.Calculation.Check.Id] == part;

    private static IEnumerable<PartEntry> FirstOutside(Calculation calculation) => calculation.Parts
        .Where(part => !part.ValuesOnly && part.Calculation.Status == Status.OutsideRange)
        .Take(1)
        .SelectMany(part => FirstOutside(part.Calculation).Prepend(part));

    private void Add(Calculation calculation, PartEntry[] outer, string anchor, bool printsAll)
    {
        foreach (var part in calculation.Parts.Where(part => printsAll || !part.IsBrief || _deciding.Contains(part)))
        {
            // No slug has a tilde before a small letter.
            var own = $"{anchor}~p{Characters.Slug(part.Id)}";
            own = _taken.Add(own) ? own : $"{own}~n{Numbers.Format(Places.Count)}";
            _anchors[part] = own;
            if (!_firstOfCheck.ContainsKey(part.Calculation.Check.Id))
            {
                _firstOfCheck[part.Calculation.Check.Id] = part;
            }

            Places.Add(new([.. outer, part]));
            Add(part.Calculation, [.. outer, part], own, printsAll);
        }
    }
}
