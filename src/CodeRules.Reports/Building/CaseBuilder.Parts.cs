using CodeRules.Log;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Building;

// The parts of a case: their table, and a section for each that is printed in full.
internal sealed partial class CaseBuilder
{
    private readonly HashSet<Clause?> _clausesWithParts = [];

    /// <summary>
    /// The answer of a structure is its table of parts, so that stands before the long lists of its inputs.
    /// </summary>
    private bool OpensWithParts => !_isPart && _calculation.Parts.Any(part => part.Combination is not null);

    private List<PartPlace> AllParts => field ??= [.. PartPlace.AllIn(_calculation)];

    /// <summary>
    /// The blocks of a part's section. Its warnings, its gaps' reasons and its basis stand with the case.
    /// </summary>
    private List<Block> BuildPart(PartPlace place)
    {
        var check = _calculation.Check;
        var isFirst = _printed.IsFirstOfItsCheck(place.Entry);
        AddPartHead(place);
        if (isFirst && check.Summary.Length > 0)
        {
            _blocks.Add(new Paragraph(_prose.OfCheck(check.Summary)));
        }

        AddFigure(_sketch);
        AddInputs();
        AddParameters();
        AddClauses();
        if (place.Counts)
        {
            AddVerifications();
        }
        else
        {
            AddPartTable();
        }

        AddList("Not covered by this check", isFirst ? check.NotCovered : [], _prose.OfCheck);
        var showsRange = (IsFull && isFirst) || _calculation.Status == Status.OutsideRange;
        AddList("Range of validity", showsRange ? check.Range : [], _prose.OfCheck);
        return _blocks;
    }

    private void AddPartHead(PartPlace place)
    {
        var check = _calculation.Check;
        var title = Wording.Label(place.Entry.Description) is { Length: > 0 } description ? description : check.Title;
        AddHeading(1, title.Length == 0 ? $"Part {place.Path}" : $"Part {place.Path}: {title}");
        string[] facts =
        [
            Verdicts.Place(place.Chain, _notation),
            Wording.Standard(check),
            check.Id,
            .. _calculation.Plugins.Select(plugin => $"plugin {plugin.Id} {plugin.Version}"),
        ];
        _blocks.Add(new Paragraph(string.Join(" | ", facts.Where(fact => fact.Length > 0)), Tone.Muted));
        if (!place.Counts)
        {
            _blocks.Add(new Banner(
                "Values only", "The case takes values from this part. Its verdict does not count.", Tone.Plain));
            return;
        }

        var (label, tone) = Verdicts.Of(_calculation);
        _blocks.Add(new Banner(label, Verdict(), tone == Tone.Good && _isDoubtful ? Tone.Plain : tone));
    }

    private void AddPartTable()
    {
        var parts = _calculation.Parts.ToList();
        if (parts.Count > 0)
        {
            var deciding = Verdicts.FailsByRequirement(_calculation)
                ? Verdicts.UnmetParts(_calculation)
                : _calculation.GoverningParts();
            var marked = deciding.Count == 0 ? null : deciding[0];
            AddHeading(2, "Parts");
            _blocks.Add(new PartTable(_notation, _isDoubtful).Build(parts, marked, _printed.AnchorOf));
        }
    }

    private void AddPartSections()
    {
        foreach (var place in _printed.Places)
        {
            _blocks.Add(
                new Section(_printed.AnchorOf(place.Entry)!, () => new CaseBuilder(this, place).BuildPart(place)));
        }
    }

    /// <summary>Names all the parts of a clause, where the first of them stands.</summary>
    private void AddPartsOf(Clause? clause)
    {
        var ids = _calculation.Parts.Where(part => part.Clause == clause).Select(part => part.Id).ToList();
        _blocks.Add(new Paragraph($"Calculated as {(ids.Count == 1 ? "a part" : "parts")}: {Verdicts.Some(ids)}."));
    }

    /// <summary>What the parts left out. What several left out alike takes one line.</summary>
    private List<Inline> LeftOutInParts(bool gaps) =>
    [
        .. from place in AllParts
           where place.Counts
           from entry in place.Calculation.NotChecked
           where entry.IsGap == gaps
           group place.Path by Wording.Subject(entry) + Wording.Lack(entry) into same
           select (Inline)$"In {Verdicts.Some(same)}: {same.Key}",
    ];
}
