using System.Text.Json;

namespace CodeRules.Audit;

/// <summary>Replays calculations in the one pass that reads their JSON, and holds each stated verdict against the one that follows.</summary>
internal sealed class Replayer
{
    private static readonly Dictionary<string, Status> _statuses = Enum.GetValues<Status>().ToDictionary(status => status.ToWord());

    private readonly Tokens _tokens = new();
    private readonly FormulaReplay _formulas;

    public Replayer() => _formulas = new(_tokens);

    /// <param name="reader">At the calculation's opening brace.</param>
    /// <param name="json">What the reader reads.</param>
    /// <param name="index">The calculation's place in the trace, from 0.</param>
    /// <param name="altered">What the marks say of entries, by their place from 0.</param>
    public CalculationAudit Replay(ref Utf8JsonReader reader, ReadOnlyMemory<byte> json, int index, IReadOnlyDictionary<int, Alteration>? altered = null)
    {
        _formulas.Run++;
        try
        {
            var entries = new EntryReplay(_tokens, _formulas, json, altered);
            return Judge(Read(ref reader, entries), entries);
        }
        catch (TraceException error)
        {
            throw TraceFile.Within(TraceFile.PlaceOf(index), error);
        }
    }

    private static CalculationAudit Judge(Stated stated, EntryReplay entries)
    {
        var recorded = _statuses.TryGetValue(stated.Status ?? throw RecordedEntry.Missing("status"), out var known)
            ? known
            : throw new TraceException($"'status' must be one of {string.Join(", ", _statuses.Keys)}");

        // No formula makes a case invalid. Our own traces give the reasons; another writer's word has to be taken.
        var isInvalid = stated.HasErrors || (recorded == Status.Invalid && !stated.HasMarks);
        var (status, utilisation, governing) = isInvalid ? (Status.Invalid, null, null) : entries.Verdict;
        if (status != recorded)
        {
            entries.Findings.Add(new(FindingKind.Verdict, $"The status is recorded as {recorded.ToWord()}, but the entries give {status.ToWord()}."));
        }

        if (!Wording.Same(stated.Utilisation, utilisation))
        {
            var (was, now) = Wording.Apart(stated.Utilisation, utilisation);
            entries.Findings.Add(new(FindingKind.Verdict, $"The utilisation is recorded as {was}, but the entries give {now}."));
        }

        if (stated.Governing is not null && stated.Governing != governing)
        {
            entries.Findings.Add(new(FindingKind.Verdict, $"The governing verification is recorded as {stated.Governing}, but it is {governing ?? "none"}."));
        }

        return new()
        {
            Id = stated.Id ?? throw RecordedEntry.Missing("id"), Check = stated.Check ?? throw RecordedEntry.Missing("check"),
            RecordedStatus = recorded, RecordedUtilisation = stated.Utilisation, Status = status, Utilisation = utilisation,
            Replayed = entries.Replayed, LookedUp = entries.LookedUp, Solved = entries.Solved, LeftOut = stated.LeftOut ?? [],
            Findings = entries.Findings, Dependents = entries.Dependents, Links = entries.Links, HasMarks = stated.HasMarks,
        };
    }

    private Stated Read(ref Utf8JsonReader reader, EntryReplay entries)
    {
        Tokens.Expect(ref reader, JsonTokenType.StartObject, "it must be an object");
        var stated = default(Stated);
        while (Tokens.NextMember(ref reader, out var member))
        {
            if (member.SequenceEqual("entries"u8))
            {
                entries.Read(ref reader);
                stated.HasEntries = true;
            }
            else if (member.SequenceEqual("asides"u8) && reader.TokenType == JsonTokenType.StartArray)
            {
                stated.LeftOut = ReadLeftOut(ref reader);
            }
            else
            {
                ReadHeading(ref reader, member, ref stated);
            }
        }

        return stated.HasEntries ? stated : throw RecordedEntry.Missing("entries");
    }

    private void ReadHeading(ref Utf8JsonReader reader, scoped ReadOnlySpan<byte> member, ref Stated stated)
    {
        stated.Id = member.SequenceEqual("id"u8) ? _tokens.Read(ref reader, "id").Text : stated.Id;
        stated.Check = member.SequenceEqual("check"u8) ? _tokens.Read(ref reader, "check").Text : stated.Check;
        stated.Status = member.SequenceEqual("status"u8) ? _tokens.Read(ref reader, "status").Text : stated.Status;
        stated.Governing = member.SequenceEqual("governing"u8) ? _tokens.ReadOrNull(ref reader, "governing")?.Text : stated.Governing;
        stated.Utilisation = member.SequenceEqual("utilisation"u8) ? Tokens.NumberOrNull(ref reader, "utilisation") : stated.Utilisation;
        stated.HasMarks |= member.SequenceEqual("marks"u8);
        if (member.SequenceEqual("errors"u8) && reader.TokenType == JsonTokenType.StartArray)
        {
            var ahead = reader;
            stated.HasErrors = Tokens.NextItem(ref ahead);
        }

        reader.Skip();
    }

    private List<string> ReadLeftOut(ref Utf8JsonReader reader)
    {
        var ids = new List<string>();
        while (Tokens.NextItem(ref reader))
        {
            Tokens.Expect(ref reader, JsonTokenType.StartObject, "'asides' must hold objects");
            var (id, isLeftOut) = ("", false);
            while (Tokens.NextMember(ref reader, out var member))
            {
                id = member.SequenceEqual("id"u8) ? _tokens.Read(ref reader, "id").Text : id;
                isLeftOut |= member.SequenceEqual("kind"u8) && _tokens.Read(ref reader, "kind").Text == "not-checked";
                reader.Skip();
            }

            ids.AddRange(isLeftOut ? [id] : []);
        }

        return ids;
    }

    private record struct Stated(
        string? Id, string? Check, string? Status, double? Utilisation, string? Governing, List<string>? LeftOut,
        bool HasEntries, bool HasErrors, bool HasMarks);
}
