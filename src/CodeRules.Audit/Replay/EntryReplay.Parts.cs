namespace CodeRules.Audit;

// The entries that rest on a part, which is replayed before them.
internal sealed partial class EntryReplay
{
    private Dictionary<string, ReplayedPart>? _earlierParts;
    private int _partsCounted;

    /// <summary>A part counts where it stands, since of equal utilisations the first governs.</summary>
    private void CountParts(double upToEntry)
    {
        for (; _partsCounted < parts.Count && parts[_partsCounted].Before <= upToEntry; _partsCounted++)
        {
            var part = parts[_partsCounted];
            _earlierParts ??= [];
            if (!_earlierParts.TryAdd(part.Id, part))
            {
                Findings.Add(
                    new(FindingKind.Replay, $"Two parts have the id {Names.Quote(part.Id)}.") { Name = part.Id });
            }

            if (part.Counts)
            {
                Verdict.AddPart(part.Id, part.Replay.Verdict);
            }
        }
    }

    private ReplayedPart? EarlierPart(string id)
    {
        var part = _earlierParts?.GetValueOrDefault(id);
        if (part is null)
        {
            Report(FindingKind.Replay, $"rests on the part {Names.Quote(id)}, which is missing");
        }

        return part;
    }

    /// <returns>The value to go on with: the recorded one, unless the part gives another.</returns>
    private Datum Taken(Link source)
    {
        var recorded = Recorded();
        Replayed++;
        if (EarlierPart(source.From) is not { } part)
        {
            return recorded;
        }

        var value = part.ValueOf(source.Value);
        if (Wording.Same(recorded, value))
        {
            return recorded;
        }

        _follows = part.IsInDoubt;
        var (was, now) = Wording.Apart(recorded, value);
        Report(FindingKind.Replay, $"is recorded as {was}, but {part.PathOf(source.Value)} is {now}");
        return value.Kind == DatumKind.None ? recorded : value;
    }

    /// <summary>The verdict comes from the part itself, so a <see cref="StandIn"/> need only agree with it.</summary>
    private void CheckStandIn(string id)
    {
        var holds = Holds();
        if (EarlierPart(id) is not { } part)
        {
            return;
        }

        var verdict = part.Replay.Verdict;
        var agrees = _entry.Kind switch
        {
            "limit" => !holds && verdict.IsOutside,
            "requirement" => !holds && verdict.HasFailed,
            _ => Wording.Same(_entry.Utilisation, verdict.Utilisation)
                && Wording.Same(StatedRatio(), verdict.Utilisation),
        };
        if (!agrees || !part.Counts)
        {
            _follows = part.IsInDoubt;
            Report(FindingKind.Replay, "does not repeat the verdict of its part");
        }
    }

    private double? StatedRatio() =>
        formulas.Sides is (var demand, > 0 and var resistance) ? demand / resistance : null;
}
