using System.Text.Json;

namespace CodeRules.Audit;

/// <summary>Replays the calculation of a part, from its opening brace to its closing one.</summary>
internal delegate Replay PartReplayer(ref Utf8JsonReader reader);

/// <summary>The asides that bear on a verdict: what was left out, and the parts.</summary>
internal sealed class RecordedAsides(Tokens tokens, PartReplayer replayPart)
{
    /// <summary>The ids of what was left out, and the paths of the parts' gaps.</summary>
    public List<string> LeftOut { get; } = [];

    /// <summary>The paths of the gaps, here and in the parts.</summary>
    public List<string> Gaps { get; } = [];

    /// <summary>The actions that those gaps leave unverified.</summary>
    public List<string> Unverified { get; } = [];

    public List<ReplayedPart> Parts { get; } = [];

    public void Read(ref Utf8JsonReader reader)
    {
        while (Tokens.NextItem(ref reader))
        {
            Tokens.Expect(ref reader, JsonTokenType.StartObject, "'asides' must hold objects");
            var aside = default(Aside);
            while (Tokens.NextMember(ref reader, out var member))
            {
                ReadMember(ref reader, member, ref aside);
            }

            if (aside.Kind == "not-checked")
            {
                AddLeftOut(aside.Id ?? "", aside.Given);
            }
            else if (aside.Kind == "part")
            {
                var id = aside.Id ?? throw RecordedEntry.Missing("id");
                var replay = aside.Calculation ?? throw RecordedEntry.Missing("calculation");
                AddPart(new(id, aside.Before, !aside.ValuesOnly, replay));
            }
        }
    }

    private void AddLeftOut(string id, List<string>? given)
    {
        LeftOut.Add(id);
        if (given is not null)
        {
            Gaps.Add(id);
            Unverified.AddRange(given);
        }
    }

    private void AddPart(ReplayedPart part)
    {
        Parts.Add(part);
        if (part.Counts)
        {
            var gaps = part.Replay.Audit.Gaps.Select(part.PathOf).ToList();
            Gaps.AddRange(gaps);
            LeftOut.AddRange(gaps);
            Unverified.AddRange(part.Replay.Audit.Unverified);
        }
    }

    private void ReadMember(ref Utf8JsonReader reader, scoped ReadOnlySpan<byte> member, ref Aside aside)
    {
        if (member.SequenceEqual("id"u8))
        {
            aside.Id = tokens.Read(ref reader, "id").Text;
        }
        else if (member.SequenceEqual("kind"u8))
        {
            aside.Kind = tokens.Read(ref reader, "kind").Text;
        }
        else if (member.SequenceEqual("before"u8))
        {
            aside.Before = Tokens.Number(ref reader, "before");
        }
        else if (member.SequenceEqual("given"u8) && reader.TokenType != JsonTokenType.Null)
        {
            aside.Given = ReadGiven(ref reader);
        }
        else if (member.SequenceEqual("calculation"u8))
        {
            aside.Calculation = ReadPart(ref reader);
        }
        else
        {
            aside.ValuesOnly |= member.SequenceEqual("values_only"u8) && reader.TokenType == JsonTokenType.True;
            reader.Skip();
        }
    }

    private Replay ReadPart(ref Utf8JsonReader reader)
    {
        try
        {
            return replayPart(ref reader);
        }
        catch (TraceException error)
        {
            throw TraceFile.Within($"part {Parts.Count + 1}", error);
        }
    }

    private List<string> ReadGiven(ref Utf8JsonReader reader)
    {
        Tokens.Expect(ref reader, JsonTokenType.StartArray, "'given' must be a list");
        var given = new List<string>();
        while (Tokens.NextItem(ref reader))
        {
            given.Add(tokens.Read(ref reader, "given").Text);
        }

        return given;
    }

    private record struct Aside(
        string? Kind, string? Id, double Before, bool ValuesOnly, List<string>? Given, Replay? Calculation);
}
