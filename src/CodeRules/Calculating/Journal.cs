using CodeRules.Contracts;
using CodeRules.Log;

namespace CodeRules;

/// <summary>The entries of a traced calculation. It keeps each name unique, and inputs and parameters ahead of the clauses.</summary>
internal sealed class Journal
{
    private const int UsualCount = 16;

    private readonly List<Entry> _inputs = new(UsualCount);
    private readonly List<Entry> _parameters = [];
    private readonly List<Entry> _body = new(UsualCount);
    private readonly Dictionary<string, ValueEntry> _names = new(2 * UsualCount);

    public IReadOnlyList<Entry> Entries => [.. _inputs, .. _parameters, .. _body];

    public InputRow? Inputs { get; private set; }

    public ValueEntry? Find(string name) => _names.TryGetValue(name, out var entry) ? entry : null;

    public void Add(Entry entry) => _body.Add(entry);

    /// <summary>The last to take a name keeps it; the earlier holder is qualified.</summary>
    public Formula Define(ValueEntry entry)
    {
        if (Find(entry.Name) is { } earlier)
        {
            var name = entry.Name + (earlier is InputEntry or ParameterEntry ? ".given" : ".1");
            for (var i = 2; _names.ContainsKey(name); i++)
            {
                name = entry.Name + "." + Numbers.Format(i, 1);
            }

            earlier.Rename(name);
            _names[name] = earlier;
        }

        _names[entry.Name] = entry;
        (entry is InputEntry ? _inputs : entry is ParameterEntry ? _parameters : _body).Add(entry);
        return new NameFormula(entry);
    }

    /// <summary>Logs every input that has a value, and each list as a table. A list's cells follow as formulas use them.</summary>
    public void AddInputs(InputRow row)
    {
        Inputs = row;
        row.Trace(AddInput);
        foreach (var at in row.Contract.Order)
        {
            if (row.ListAt(at) is { } list)
            {
                AddList(row.InfoAt(at), list);
            }
            else if (row.DatumAt(at).Kind != DatumKind.None)
            {
                row.NodeAt(at);
            }
        }
    }

    private void AddList(InputInfo input, InputRow list)
    {
        if (list.Packed is { } packed)
        {
            _inputs.Add(PackedLists.DigestOf(packed, input));
            return;
        }

        var width = list.Contract.Slots.Length;
        var given = list.Contract.Order.Where(slot => Enumerable.Range(0, list.Count).Any(i => list.IsGiven((i * width) + slot))).ToArray();
        _inputs.Add(new TableEntry
        {
            Name = input.Name,
            Description = input.Description,
            Role = TableRole.Input,
            Columns = [.. given.Select(list.InfoAt).Select(field => new Column(field.Name, field.Unit.Text.Length == 0 ? null : field.Unit))],
            Rows = [.. Enumerable.Range(0, list.Count).Select(i => Array.ConvertAll(given, slot => Cell((i * width) + slot)))],
        });
        list.Trace(AddInput);
        for (var at = 0; at < list.Sizes.Length; at++)
        {
            if (list.Origins[at] is Origin.Catalogue or Origin.Link && list.DatumAt(at).Kind != DatumKind.None)
            {
                list.NodeAt(at);
            }
        }

        Datum Cell(int at) => list.IsGiven(at) ? list.DatumAt(at) : default;
    }

    private InputEntry AddInput(InputRow row, int at)
    {
        var (input, width) = (row.InfoAt(at), row.Contract.Slots.Length);
        var repeats = row.Origins[at] == Origin.Default && row.Contract.Slots[at % width].Repeats >= 0;
        var entry = new InputEntry
        {
            Name = row.NameAt(at),
            Symbol = row.List is null ? null! : $"{input.Name}.{row.KeyOf(at / width)}",
            Input = input.Name,
            List = row.List,
            Description = input.Description,
            Value = row.DatumAt(at),
            Unit = input.Unit,
            Origin = row.Origins[at],
            Source = repeats ? input.Default : row.SourceAt(at) as string,
            Link = (row.SourceAt(at) as Given)?.Link,
        };
        entry.Actions = row.MarkAt(at);
        Define(entry);
        return entry;
    }
}
