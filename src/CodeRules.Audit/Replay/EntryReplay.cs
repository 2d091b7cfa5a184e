using System.Text.Json;

namespace CodeRules.Audit;

/// <summary>
/// Replays the entries of one calculation. Where one differs, the replay goes on with what the formula gave, and so arrives at the
/// verdict that the recorded inputs really have.
/// </summary>
internal sealed partial class EntryReplay(
    Tokens tokens, FormulaReplay formulas, ReadOnlyMemory<byte> json, IReadOnlyDictionary<int, Alteration>? altered,
    IReadOnlyList<ReplayedPart> parts)
{
    private readonly RecordedEntry _entry = new(tokens, formulas);
    private int _index;
    private bool _follows;

    public List<Finding> Findings { get; } = [];

    public List<string> Dependents { get; } = [];

    public List<LinkedInput> Links { get; } = [];

    public int Replayed { get; private set; }

    public int LookedUp { get; private set; }

    public int Solved { get; private set; }

    public ReplayedVerdict Verdict { get; } = new();

    /// <summary>Where to keep the value of each name, if a calling check may take one.</summary>
    public Dictionary<string, Datum>? Values { get; init; }

    private bool Differs => Findings is [.., { Entry: var last }] && last == _index + 1;

    public void Read(ref Utf8JsonReader reader)
    {
        Tokens.Expect(ref reader, JsonTokenType.StartArray, "'entries' must be a list");
        try
        {
            for (; Tokens.NextItem(ref reader); _index++)
            {
                CountParts(_index);
                _entry.Read(ref reader);
                Replay();
            }
        }
        catch (TraceException error)
        {
            throw TraceFile.Within($"entry {_index + 1}", error);
        }

        CountParts(double.MaxValue);
        if (altered?.ContainsKey(_index) == true)
        {
            Findings.Add(new(FindingKind.Digest, $"Something is missing at the end, after entry {_index}.") { Entry = _index + 1 });
        }
    }

    private void Replay()
    {
        var alteration = altered?.GetValueOrDefault(_index) ?? Alteration.None;
        _follows = false;
        if (alteration is Alteration.Missing or Alteration.Moved)
        {
            Report(FindingKind.Digest, alteration == Alteration.Moved ? "is not where it was written" : "stands where another was written, which is missing");
        }

        var defined = ReplayKind();
        if (alteration == Alteration.Changed && !Differs)
        {
            _follows = false;
            Report(FindingKind.Digest, "was changed or added after the trace was written");
        }

        if (_follows)
        {
            Dependents.Add(_entry.Label(json));
        }

        defined?.IsInDoubt = _follows || Differs;
    }

    private Token? ReplayKind()
    {
        switch (_entry.Kind)
        {
            case "step":
                return Define(Checked(Recorded()));
            case "lookup" when _entry.Part is { } source:
                return Define(Taken(TraceFile.Parse(json[source], PartJson.SourceOf, "part")));
            case "limit" or "requirement" or "verification" when _entry.ForPart is { } part:
                CheckStandIn(part);
                return null;
            case "input" or "parameter" or "lookup" or "solved":
                return Given();
            case "condition":
                Holds();
                return null;
            case "limit":
                Verdict.IsOutside |= !Holds();
                return null;
            case "requirement":
                Verdict.HasFailed |= !Holds();
                return null;
            case "verification":
                Verify(Holds());
                return null;
            default:
                throw new TraceException($"{Names.Quote(_entry.Kind)} is no kind of entry");
        }
    }

    private Token Given()
    {
        var value = Recorded();
        LookedUp += _entry.Kind == "lookup" ? 1 : 0;
        Solved += _entry.Kind == "solved" ? 1 : 0;
        if (_entry.Link is { } link)
        {
            Links.Add(new(_index + 1, _entry.Name.Text, value, TraceFile.Parse(json[link], CalculationReader.LinkOf, "link")));
        }

        return Define(value);
    }

    private Token Define(Datum value)
    {
        var name = _entry.Name;
        if (name.DefinedIn == formulas.Run)
        {
            Report(FindingKind.Replay, "is defined a second time");
        }

        (name.DefinedIn, name.Value) = (formulas.Run, value);
        Values?[name.Text] = value;
        return name;
    }

    private Datum Recorded()
    {
        if (_entry.Unit is not { } symbol || _entry.Value.Kind != DatumKind.Number)
        {
            return _entry.Value;
        }

        if (symbol.Unit is not { Size: 1 })
        {
            Report(FindingKind.Replay, $"has the unit {Names.Quote(symbol.Text)}, which is no coherent SI unit");
        }

        return symbol.Unit is { } unit ? new(_entry.Value.SI * unit.Size, unit.Dimension) : _entry.Value;
    }

    private bool Holds() => _entry.Value.Kind == DatumKind.Flag ? Checked(_entry.Value).Flag : throw new TraceException("'value' must be true or false");

    /// <returns>The value to go on with: the recorded one, unless the formula gives another.</returns>
    private Datum Checked(Datum recorded)
    {
        var result = _entry.Result.Kind == DatumKind.None ? throw RecordedEntry.Missing("formula") : _entry.Result;
        _follows = formulas.IsInDoubt;
        Replayed++;
        if (formulas.Undefined is { } name)
        {
            Report(FindingKind.Replay, $"uses {Names.Quote(name)}, which no earlier entry defines");
        }
        else if (!double.IsFinite(result.SI))
        {
            Report(FindingKind.Replay, "cannot be worked out: its formula mixes dimensions, or has no finite value");
        }
        else if (!Agrees(recorded, result))
        {
            var (was, now) = Wording.Apart(recorded, result);
            Report(FindingKind.Replay, $"is recorded as {was}, but its formula gives {now}");
            return result;
        }

        return recorded;
    }

    private bool Agrees(Datum recorded, Datum result)
    {
        if (Wording.Same(recorded, result))
        {
            return true;
        }

        var fits = recorded.Dimension == result.Dimension || result == new Datum(0, Dimension.None);
        return (recorded.Kind, result.Kind) is (DatumKind.Number, DatumKind.Number) && fits && Math.Abs(recorded.SI - result.SI) <= _entry.Noise(json);
    }

    private void Verify(bool holds)
    {
        var (demand, resistance) = formulas.Sides ?? throw new TraceException("a verification must compare a demand with a resistance");
        var ratio = double.IsNaN(demand) || double.IsNaN(resistance) ? _entry.Utilisation : resistance > 0 ? Math.Abs(demand / resistance) : null;
        if (_entry.StatesUtilisation && !Wording.Same(_entry.Utilisation, ratio))
        {
            var (was, now) = Wording.Apart(_entry.Utilisation, ratio);
            Report(FindingKind.Replay, $"has the utilisation {was}, but its formula gives {now}");
        }

        var id = _entry.Id ?? _entry.Kind;
        Verdict.HasFailed |= !holds || resistance <= 0;
        Verdict.Add(id, ratio ?? double.PositiveInfinity, id);
    }

    private void Report(FindingKind kind, string predicate)
    {
        var label = _entry.Label(json);
        Findings.Add(new(kind, $"Entry {_index + 1}, {_entry.Kind} {label}, {predicate}.") { Entry = _index + 1, Name = label, Follows = _follows });
    }
}
