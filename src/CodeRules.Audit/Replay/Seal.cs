namespace CodeRules.Audit;

/// <summary>What became of an entry or a calculation since its hash was taken.</summary>
internal enum Alteration
{
    None,
    Changed,
    Moved,

    /// <summary>What was written at this place is gone.</summary>
    Missing,
}

/// <summary>Holds a trace against its digests, which find what no formula shows: a changed note or unused input, a dropped limit.</summary>
internal static class Seal
{
    public static List<Finding> Check(TraceFile file, List<CalculationAudit> audits, Replayer replayer, List<string> gaps)
    {
        var (recorded, fingerprint) = (file.RecordedDigests, file.Text("fingerprint"));
        var findings = new List<Finding>();
        var altered = recorded is null ? [] : Compare(recorded, file.Digests);
        for (var i = 0; i < audits.Count; i++)
        {
            var isChanged = altered.GetValueOrDefault(i) == Alteration.Changed;
            if (audits[i].HasMarks && (isChanged || recorded is null))
            {
                audits[i] = Locate(file.Calculations[i], i, replayer);
            }

            if (isChanged && audits[i].Findings.Count == 0)
            {
                audits[i] = audits[i].With(new(
                    FindingKind.Digest,
                    "The calculation was changed or added after the trace was written: its id, annex, plugins, a note, a table or the like."));
            }
        }

        findings.AddRange(altered.Where(at => at.Value != Alteration.Changed).Select(place => new Finding(FindingKind.Digest, place.Value == Alteration.Moved
            ? $"Calculation {place.Key + 1}, {audits[place.Key].Id}, is not where it was written."
            : $"Calculation {place.Key + 1} is missing: {recorded!.Length} were written, and the trace has {audits.Count}.")));
        if (fingerprint is not null && fingerprint != file.FingerprintWith(recorded ?? file.Digests))
        {
            findings.Add(new(FindingKind.Digest, "The trace does not have the fingerprint that it states: its heading or its list of digests was changed."));
        }

        if (fingerprint is null)
        {
            gaps.Add("The trace states no fingerprint, so a change that no formula shows, such as a dropped verification, may go unnoticed.");
        }

        return findings;
    }

    /// <summary>
    /// What the marks of a calculation say of its entries, by their place from 0; null if it has no marks.
    /// </summary>
    public static Dictionary<int, Alteration>? AlteredEntries(ReadOnlyMemory<byte> json) =>
        TraceFile.Parse(json, AlteredEntries);

    private static Dictionary<int, Alteration>? AlteredEntries(Field calculation)
    {
        if (calculation["marks"].TextOrNull is not { } marks)
        {
            return null;
        }

        var found = calculation["entries"].Items
            .Select(entry => Digest.Mark(new CanonicalJson().Value(entry.Element).Written));
        return Compare([.. marks.Chunk(Digest.MarkLength).Select(mark => new string(mark))], [.. found]);
    }

    /// <summary>Replays the calculation again, knowing from the marks which entries are not as they were written.</summary>
    private static CalculationAudit Locate(ReadOnlyMemory<byte> json, int index, Replayer replayer)
    {
        var reader = TraceFile.ReaderOf(json.Span);
        reader.Read();
        return replayer.Replay(ref reader, json, index, usesMarks: true);
    }

    /// <summary>Each hash that was not written; and the first place at which the others are out of step.</summary>
    private static Dictionary<int, Alteration> Compare(string[] written, string[] found)
    {
        var known = written.ToHashSet();
        var altered = Enumerable.Range(0, found.Length).Where(i => !known.Contains(found[i])).ToDictionary(i => i, _ => Alteration.Changed);
        var first = Enumerable.Range(0, Math.Max(written.Length, found.Length))
            .FirstOrDefault(i => !altered.ContainsKey(i) && written.ElementAtOrDefault(i) != found.ElementAtOrDefault(i), -1);
        if (first >= 0 && (found.Length <= written.Length || altered.Count == 0))
        {
            altered[first] = found.Length < written.Length ? Alteration.Missing : Alteration.Moved;
        }

        return altered;
    }
}
