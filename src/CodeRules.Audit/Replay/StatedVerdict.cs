using System.Text.Json;

namespace CodeRules.Audit;

/// <summary>What a calculation says of itself, to be held against the verdict that follows from its entries.</summary>
internal sealed class StatedVerdict(Tokens tokens)
{
    private static readonly Dictionary<string, Status> _statuses =
        Enum.GetValues<Status>().ToDictionary(status => status.ToWord());

    private string? _id;
    private string? _check;
    private string? _status;
    private string? _governing;
    private string? _path;
    private bool _hasGap;
    private bool _hasErrors;

    public string Id => _id ?? throw RecordedEntry.Missing("id");

    public string Check => _check ?? throw RecordedEntry.Missing("check");

    public Status Status => _statuses.TryGetValue(_status ?? throw RecordedEntry.Missing("status"), out var known)
        ? known
        : throw new TraceException($"'status' must be one of {string.Join(", ", _statuses.Keys)}");

    public double? Utilisation { get; private set; }

    public bool HasMarks { get; private set; }

    /// <summary>
    /// No formula makes a case invalid. Our own traces give the reasons; another writer's word is taken.
    /// </summary>
    public bool IsInvalid => _hasErrors || (Status == Status.Invalid && !HasMarks);

    public void Read(ref Utf8JsonReader reader, scoped ReadOnlySpan<byte> member)
    {
        _id = member.SequenceEqual("id"u8) ? tokens.Read(ref reader, "id").Text : _id;
        _check = member.SequenceEqual("check"u8) ? tokens.Read(ref reader, "check").Text : _check;
        _status = member.SequenceEqual("status"u8) ? tokens.Read(ref reader, "status").Text : _status;
        _governing = member.SequenceEqual("governing"u8)
            ? tokens.ReadOrNull(ref reader, "governing")?.Text
            : _governing;
        _path = member.SequenceEqual("governing_path"u8)
            ? tokens.ReadOrNull(ref reader, "governing_path")?.Text
            : _path;
        Utilisation = member.SequenceEqual("utilisation"u8)
            ? Tokens.NumberOrNull(ref reader, "utilisation")
            : Utilisation;
        _hasGap |= member.SequenceEqual("complete"u8) && reader.TokenType == JsonTokenType.False;
        HasMarks |= member.SequenceEqual("marks"u8);
        if (member.SequenceEqual("errors"u8) && reader.TokenType == JsonTokenType.StartArray)
        {
            var ahead = reader;
            _hasErrors = Tokens.NextItem(ref ahead);
        }

        reader.Skip();
    }

    public IEnumerable<Finding> Differences(ReplayedVerdict verdict)
    {
        if (verdict.Status != Status)
        {
            yield return Differs(
                $"The status is recorded as {Status.ToWord()}, but the entries give {verdict.Status.ToWord()}.");
        }

        if (!Wording.Same(Utilisation, verdict.Utilisation))
        {
            var (was, now) = Wording.Apart(Utilisation, verdict.Utilisation);
            yield return Differs($"The utilisation is recorded as {was}, but the entries give {now}.");
        }

        var isOther = (_governing is not null && _governing != verdict.Governing)
            || (_path is not null && _path != verdict.GoverningPath);
        if (isOther)
        {
            var found = verdict.GoverningPath ?? "none";
            yield return Differs(
                $"The governing verification is recorded as {_path ?? _governing}, but it is {found}.");
        }

        if (!verdict.IsInvalid && _hasGap != verdict.HasGap)
        {
            yield return Differs(_hasGap
                ? "The result is recorded as incomplete, but the gap that made it so is missing."
                : "The result is recorded as complete, but something that was given is not verified.");
        }
    }

    private static Finding Differs(string text) => new(FindingKind.Verdict, text);
}
