using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Summaries;

/// <summary>The columns of a summary: the user's own, the verdict, the values, the messages.</summary>
internal sealed class Layout
{
    private const int MostTried = 2000;

    private readonly List<(string Heading, int Repeat)> _own;
    private readonly Unit?[] _units;
    private readonly bool _namesFiles;
    private readonly bool _namesCombinations;
    private readonly Part? _first;
    private readonly InputNotes _notes;

    public Layout(IReadOnlyList<Part> parts, SummaryOptions options)
    {
        _namesFiles = parts.Count > 1;
        _namesCombinations = parts.Any(part => part.NamesCombinations);
        _first = parts.FirstOrDefault(part => part.Count > 0);

        // A summary itself shows which columns it carries through.
        var evident = parts.OfType<TablePart>().SelectMany(part => part.Table.ColumnWarnings).ToHashSet();
        _notes = new([.. options.Messages.Where(message => !evident.Contains(message.Text))]);
        _own = [.. parts.SelectMany(part => Keys(part.Headings)).Distinct()];
        var isPicked = options.Values.Count > 0;
        var found = isPicked ? Picked(parts, options.Values) : Main(parts);
        Wanted = [.. found.Select(value => value.Name)];
        _units = [.. found.Select(value => value.Unit is null ? null : options.UnitFor(RowBuffer.Standard(value.Unit)))];

        // A result must not look like an input when the summary is read again.
        var taken = _own.Select(own => Heading.Read(own.Heading, _ => false).Name).ToHashSet();
        var names = Wanted.Select(name => taken.Contains(name) || (isPicked && parts.Any(part => part.Takes(name))) ? name + ColumnRoles.UsedSuffix : name);
        string[] file = _namesFiles ? ["file"] : [];
        string[] combination = _namesCombinations ? [ColumnRoles.Combination] : [];
        Headings =
        [
            .. file, .. _own.Select(own => own.Heading), .. ColumnRoles.Verdict,
            .. names.Zip(_units, RowBuffer.Heading),
            ColumnRoles.Messages, "complete", .. combination, .. _notes.Headings,
        ];
    }

    public string[] Headings { get; }

    /// <summary>The names of the values.</summary>
    public string[] Wanted { get; }

    /// <summary>For each of the users' columns, where it stands among a part's headings, or -1.</summary>
    public int[] PlacesIn(Part part)
    {
        var keys = Keys(part.Headings).ToList();
        return [.. _own.Select(own => keys.IndexOf(own))];
    }

    public void Begin(RowBuffer rows, Part part)
    {
        if (_namesFiles)
        {
            rows.Text(part.Name);
        }
    }

    /// <summary>Adds what follows the user's own cells, in the row of a part with this index.</summary>
    public void End(RowBuffer rows, Outcome outcome, Part part, long index, string? combination = null)
    {
        var isValid = outcome.Status != Status.Invalid;
        rows.Status(outcome.Status, outcome.IsComplete);
        rows.Value(outcome.Utilisation is { } utilisation ? utilisation : default(Datum), null);
        rows.Text(outcome.GoverningPath);
        rows.Text((isValid ? outcome.NotChecked : []) switch { [] => "", [var only] => only, var all => string.Join(" ", all) });
        for (var i = 0; i < Wanted.Length; i++)
        {
            rows.Value(isValid && outcome.Find(Wanted[i]) is var (value, _) ? value : default, _units[i]);
        }

        rows.Text(
            outcome.Messages.Count switch { 0 => "", 1 => outcome.Messages[0].Text, _ => string.Join(" ", outcome.Messages.Select(message => message.Text)) });
        rows.Text(outcome.IsComplete ? "true" : "false");
        if (_namesCombinations)
        {
            rows.Text(combination ?? outcome.GoverningCombination);
        }

        _notes.AddTo(rows, isFirstRow: index == 0 && part == _first);
        rows.EndRow();
    }

    /// <summary>A heading may stand twice in one table, and then has two columns.</summary>
    private static IEnumerable<(string Heading, int Repeat)> Keys(string[] headings)
    {
        var seen = new Dictionary<string, int>();
        return [.. headings.Select(heading => (heading, seen[heading] = seen.GetValueOrDefault(heading) + 1))];
    }

    /// <summary>A step's unit is known only once it has run, so the first cases are tried.</summary>
    private static List<(string Name, Unit? Unit)> Main(IReadOnlyList<Part> parts)
    {
        var units = new Dictionary<string, Unit>();
        foreach (var part in parts)
        {
            using var trials = part.Trials().Take(100).GetEnumerator();
            while (!part.MainResults.All(units.ContainsKey) && trials.MoveNext())
            {
                foreach (var name in trials.Current.Check.MainResults.Where(name => trials.Current.Find(name) is not null))
                {
                    units.TryAdd(name, trials.Current.Find(name)!.Value.Unit);
                }
            }
        }

        return [.. parts.SelectMany(part => part.MainResults).Distinct().Select(name => (name, units.GetValueOrDefault(name)))];
    }

    private static List<(string Name, Unit? Unit)> Picked(IReadOnlyList<Part> parts, IReadOnlyList<string> picked)
    {
        var units = new Dictionary<string, Unit?>();
        var valid = new HashSet<string>();
        var invalid = new List<Outcome>();
        foreach (var outcome in parts.SelectMany(part => part.Trials().Take(MostTried)).TakeWhile(_ => !picked.All(units.ContainsKey)))
        {
            if (outcome.Status == Status.Invalid)
            {
                invalid.Add(outcome);
            }
            else
            {
                valid.Add(outcome.Check.Id);
            }

            foreach (var name in outcome.Names.Where(name => !units.ContainsKey(name)))
            {
                units[name] = outcome.Find(name)!.Value.Unit;
            }
        }

        // Where no case of a check runs, its values are unknown, and its rows say why.
        var isAnyUnknown = invalid.Exists(outcome => !valid.Contains(outcome.Check.Id));
        string[] known = [.. units.Keys];
        return [.. picked.Select(Find).Distinct()];

        (string, Unit?) Find(string name)
        {
            if (Names.IndexOf(known, name) is >= 0 and var index)
            {
                return (known[index], units[known[index]]);
            }

            if (isAnyUnknown || parts.Any(part => part.Takes(name)))
            {
                return (name, null);
            }

            var cause = invalid is [var first, ..]
                ? $" Case {Names.Quote(first.Id)} is invalid: {first.Messages[0].Text}"
                : "";
            throw new CaseFileException(
                parts[0].Name, $"no case has a value {Names.Quote(name)}{Names.Suggest(known, name)}{cause}");
        }
    }
}
