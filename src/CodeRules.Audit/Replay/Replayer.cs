using System.Text.Json;

namespace CodeRules.Audit;

/// <summary>Replays calculations and their parts in the one pass that reads their JSON.</summary>
internal sealed class Replayer
{
    private readonly Tokens _tokens = new();
    private readonly FormulaReplay _formulas;

    public Replayer() => _formulas = new(_tokens);

    /// <param name="reader">At the calculation's opening brace.</param>
    /// <param name="json">What the reader reads.</param>
    /// <param name="index">The calculation's place in the trace, from 0.</param>
    /// <param name="usesMarks">Whether to ask the marks which entries are not as they were written.</param>
    public CalculationAudit Replay(
        ref Utf8JsonReader reader, ReadOnlyMemory<byte> json, int index, bool usesMarks = false)
    {
        try
        {
            return ReplayOne(ref reader, json, usesMarks, isPart: false).Audit;
        }
        catch (TraceException error)
        {
            throw TraceFile.Within(TraceFile.PlaceOf(index), error);
        }
    }

    private Replay ReplayOne(ref Utf8JsonReader reader, ReadOnlyMemory<byte> json, bool usesMarks, bool isPart)
    {
        Tokens.Expect(ref reader, JsonTokenType.StartObject, "it must be an object");
        var ahead = reader;
        var altered = usesMarks ? Seal.AlteredEntries(json[RecordedEntry.Skip(ref ahead)]) : null;
        var stated = new StatedVerdict(_tokens);
        var asides = new RecordedAsides(_tokens, (ref part) => ReplayOne(ref part, json, usesMarks, isPart: true));
        var atEntries = reader;
        EntryReplay? entries = null;
        while (Tokens.NextMember(ref reader, out var member))
        {
            if (member.SequenceEqual("entries"u8))
            {
                atEntries = reader;
                entries = ReplayEntries(ref reader);
            }
            else if (member.SequenceEqual("asides"u8) && reader.TokenType == JsonTokenType.StartArray)
            {
                asides.Read(ref reader);

                // The entries need the parts. In canonical order those come first, but another layout is as good.
                if (entries is not null && asides.Parts.Count > 0)
                {
                    var again = atEntries;
                    entries = ReplayEntries(ref again);
                }
            }
            else
            {
                stated.Read(ref reader, member);
            }
        }

        return Judge(stated, entries ?? throw RecordedEntry.Missing("entries"), asides);

        EntryReplay ReplayEntries(ref Utf8JsonReader list)
        {
            _formulas.Run++;
            var replay =
                new EntryReplay(_tokens, _formulas, json, altered, asides.Parts) { Values = isPart ? [] : null };
            replay.Read(ref list);
            return replay;
        }
    }

    private static Replay Judge(StatedVerdict stated, EntryReplay entries, RecordedAsides asides)
    {
        var verdict = entries.Verdict;
        verdict.IsInvalid |= stated.IsInvalid;
        verdict.HasGap |= asides.Gaps.Count > 0;
        var parts = asides.Parts;
        var audit = new CalculationAudit
        {
            Id = stated.Id, Check = stated.Check, RecordedStatus = stated.Status,
            RecordedUtilisation = stated.Utilisation,
            Status = verdict.Status, Utilisation = verdict.Utilisation, GoverningPath = verdict.GoverningPath,
            IsComplete = !verdict.HasGap && !verdict.IsInvalid, Unverified = [.. asides.Unverified.Distinct()],
            LeftOut = asides.LeftOut, Gaps = asides.Gaps, Links = entries.Links, HasMarks = stated.HasMarks,
            Parts = parts.Sum(part => 1 + part.Replay.Audit.Parts),
            Replayed = entries.Replayed + parts.Sum(part => part.Replay.Audit.Replayed),
            LookedUp = entries.LookedUp + parts.Sum(part => part.Replay.Audit.LookedUp),
            Solved = entries.Solved + parts.Sum(part => part.Replay.Audit.Solved),
            Findings =
                [.. parts.SelectMany(part => part.Findings), .. entries.Findings, .. stated.Differences(verdict)],
            Dependents = [.. parts.SelectMany(part => part.Dependents), .. entries.Dependents],
        };
        return new(audit, verdict, entries.Values);
    }
}
