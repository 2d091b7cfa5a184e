namespace CodeRules.Cases.Exports;

/// <summary>What was read from a file that an analysis program has exported, and how.</summary>
internal sealed class Export
{
    /// <summary>The inputs that it gives. Any check that has these lists can take an export.</summary>
    public const string ModelInput = "model";
    public const string ForcesInput = "forces";
    public const string ReadingInput = "reading";

    private const string CombinationsInput = "combinations";
    private const int MostNotes = 100;

    private readonly List<(string Text, bool NeedsConfirming)> _notes = [];

    public List<IReadOnlyList<Given>> Members { get; } = [];

    /// <summary>The sections that the file gives by their dimensions.</summary>
    public List<CatalogueItem> Sections { get; } = [];

    /// <summary>The combinations that are not for the ultimate limit state in a usual situation.</summary>
    public Dictionary<string, string> CombinationTypes { get; } = [];

    public PackedRows? Forces { get; set; }

    /// <summary>Why there are no forces.</summary>
    public string? ForcesError { get; set; }

    /// <summary>The notes that are also messages about the file.</summary>
    public List<string> Messages { get; } = [];

    /// <summary>A fact for the report.</summary>
    public void Note(string text) => Add(text, needsConfirming: false);

    /// <summary>A fact for the report, and for the messages about the file.</summary>
    public void Say(string text)
    {
        Messages.AddRange(Messages.Contains(text) ? [] : [text]);
        Note(text);
    }

    /// <summary>An assumption, which stands beside the verdict.</summary>
    public void Confirm(string text) => Add(text, needsConfirming: true);

    /// <summary>The case, with all that comes with its model or its forces. What the case gives itself wins.</summary>
    public Case AddTo(Case @case, Given source)
    {
        List<Given> inputs = [.. @case.Inputs];
        if (Index(inputs, ForcesInput) < 0)
        {
            var error = Forces is null ? "cannot be read: " + ForcesError!.TrimEnd('.') : null;
            inputs.Add(source with { Name = ForcesInput, Items = Forces, Error = error });
        }

        Append(inputs, source with { Name = ReadingInput }, _notes.Select(NoteRow));
        var listed = inputs.ElementAtOrDefault(Index(inputs, CombinationsInput))?.Items?.Select(IdOf).ToHashSet() ?? [];
        var types = CombinationTypes.Where(each => !listed.Contains(each.Key))
            .Select(each => new Given[] { new("id", each.Key), new("type", each.Value) });
        Append(inputs, source with { Name = CombinationsInput }, types);
        return @case with { Inputs = inputs, Catalogue = [.. @case.Catalogue, .. Sections] };
    }

    /// <summary>The place of an input. A case's own stands before one that it shares with others.</summary>
    public static int Index(List<Given> inputs, string name) =>
        inputs.FindIndex(given => Names.Normalise(given.Name) == name);

    private static string? IdOf(IReadOnlyList<Given> row) =>
        row.FirstOrDefault(field => Names.Normalise(field.Name) == "id")?.Datum.Word?.Trim();

    private static Given[] NoteRow((string Text, bool NeedsConfirming) note) =>
        [new("note", note.Text), new("confirm", new Datum(note.NeedsConfirming))];

    private static void Append(List<Given> inputs, Given list, IEnumerable<IReadOnlyList<Given>> rows)
    {
        var at = Index(inputs, list.Name);
        IReadOnlyList<Given>[] added = [.. rows];
        if (at < 0 && added.Length > 0)
        {
            inputs.Add(list with { Items = added });
        }
        else if (at >= 0 && inputs[at].Items is { } own)
        {
            inputs[at] = inputs[at] with { Items = [.. own, .. added] };
        }
    }

    /// <summary>An input holds only so long a text, so a long note takes several rows.</summary>
    private void Add(string text, bool needsConfirming)
    {
        var cut = text.Length <= Limits.IdLength ? text.Length : text.LastIndexOf(' ', Limits.IdLength);
        cut = cut > 0 ? cut : Limits.IdLength;
        if (_notes.Count < MostNotes && !_notes.Contains((text[..cut], needsConfirming)))
        {
            _notes.Add((text[..cut], needsConfirming));
            if (cut < text.Length)
            {
                Add(text[cut..].TrimStart(), needsConfirming);
            }
        }
    }
}
