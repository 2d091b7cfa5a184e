namespace CodeRules.Audit;

/// <summary>An input that says it is a result of an earlier case.</summary>
internal sealed record LinkedInput(int Entry, string Name, Datum Value, Link Link)
{
    /// <summary>Holds each such input against the latest earlier calculation of that id.</summary>
    public static void Check(TraceFile file, List<CalculationAudit> audits, List<string> gaps)
    {
        var earlier = new Dictionary<string, int>();
        var sources = new Dictionary<int, Calculation?>();
        for (var i = 0; i < audits.Count; i++)
        {
            foreach (var input in audits[i].Links)
            {
                var isThere = earlier.TryGetValue(input.Link.From, out var at);
                var source = !isThere ? null : sources.TryGetValue(at, out var read) ? read : sources[at] = CalculationReader.ReadAudited(file, at, audits[at]);
                if (source is null)
                {
                    var reason = isThere ? "is damaged" : "is not before it in the trace";
                    gaps.Add($"{audits[i].Id} takes {input.Name} from case {Names.Quote(input.Link.From)}, which {reason}.");
                }
                else if (input.Fault(source, audits[i].RecordedStatus) is { } fault)
                {
                    audits[i] = audits[i].With(
                        new(FindingKind.Link, $"Entry {input.Entry}, input {input.Name}, {fault}.") { Entry = input.Entry, Name = input.Name });
                }
            }

            earlier[audits[i].Id] = i;
        }
    }

    private string? Fault(Calculation source, Status own)
    {
        var from = $"case {Names.Quote(Link.From)}";
        if (source.Find(Link.Value)?.Value is not { } result)
        {
            return $"takes {Names.Quote(Link.Value)} from {from}, which has no such value";
        }

        var expected = result.Kind == DatumKind.Number ? new Datum(result.SI * Link.Factor, result.Dimension) : result;
        if (!Fits(expected))
        {
            var (was, now) = Wording.Apart(Value, expected);
            return $"is recorded as {was}, but {(Link.Factor == 1 ? "" : Numbers.Format(Link.Factor) + " times ")}{Link.Value} of {from} is {now}";
        }

        // Statuses stand in the order of their gravity.
        return source.Status <= Status.OutsideRange && own > source.Status
            ? $"comes from {from}, which is {source.Status.ToWord()}, and so must this one be"
            : null;
    }

    /// <summary>An input reads what it is given: a choice takes a word loosely spelt or a number, and a number may come as a text.</summary>
    private bool Fits(Datum expected) => (Value.Kind, expected.Kind) switch
    {
        (DatumKind.Number, DatumKind.Word) => Quantities.TryParse(expected.Word!, default, out var number, out var unit, out _)
            && Wording.Same(Value, new Datum(number * unit.Size, unit.Dimension)),
        (DatumKind.Word, _) => Names.Normalise(Value.Word!) == Names.Normalise(expected.ToInputText(Unit.DisplayFor(expected.Dimension))),
        (DatumKind.Flag, DatumKind.Number) => Value.SI == expected.SI,
        _ => Wording.Same(Value, expected),
    };
}
