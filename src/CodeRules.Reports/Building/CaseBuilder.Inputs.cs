using CodeRules.Log;
using CodeRules.Reports.Formulas;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Building;

// What the calculation starts from, and where each value comes from.
internal sealed partial class CaseBuilder
{
    private static readonly TableColumn[] _inputColumns = [new("Input"), new("Value"), new("Description"), new("Origin")];
    private static readonly TableColumn[] _parameterColumns = [new("Parameter"), new("Value"), new("Description"), new("Origin")];

    private void AddInputs()
    {
        var (rows, lists, filled) = (new List<TableRow>(), new List<TableEntry>(), new List<InputEntry>());
        foreach (var entry in _calculation.Entries)
        {
            switch (entry)
            {
                case InputEntry { List: null, Origin: Origin.User } input when _isPart:
                    rows.Add(ValueRow(input, "calling check"));
                    break;
                case InputEntry { List: null } input:
                    rows.Add(ValueRow(input, Wording.OriginOf(input, _notation)));
                    break;
                case InputEntry { Origin: not Origin.User } cell:
                    filled.Add(cell);
                    break;
                case TableEntry { Role: TableRole.Input } list:
                    lists.Add(list);
                    break;
            }
        }

        if (rows.Count + lists.Count > 0)
        {
            AddHeading(2, "Inputs");
        }

        if (rows.Count > 0)
        {
            _blocks.Add(new Table(_inputColumns, rows));
        }

        foreach (var list in lists)
        {
            AddTable(list, new Phrase(list.Name + ": ", _prose.OfCheck(DescriptionOf(list))), EquationLayout.AnchorOfList(list.Name));
            AddFilledCells(list, filled.FindAll(cell => cell.List == list.Name));
        }
    }

    private void AddFilledCells(TableEntry list, List<InputEntry> cells)
    {
        if (cells.Count > 0)
        {
            var rows = DataTables.Cut(cells.Count, MostRows, null, i => ValueRow(cells[i], Wording.OriginOf(cells[i], _notation)) with { Defines = null });
            _blocks.Add(new Table(_inputColumns, rows) { Caption = $"{list.Name}: values from defaults, catalogues and earlier cases" });
        }
    }

    private void AddParameters()
    {
        var rows = new List<TableRow>();
        foreach (var entry in _calculation.Entries)
        {
            if (entry is ParameterEntry parameter)
            {
                var origin = parameter.Origin == Origin.Annex ? $"Annex {_calculation.Annex?.Code}: {parameter.Source}" : parameter.Source;
                rows.Add(ValueRow(parameter, new Words(origin, parameter.Origin == Origin.User ? Tone.Warning : Tone.Plain)));
            }
        }

        if (rows.Count > 0)
        {
            AddHeading(2, "Parameters");
            _blocks.Add(new Table(_parameterColumns, rows));
        }
    }

    private TableRow ValueRow(ValueEntry entry, Inline origin)
    {
        var (symbol, description) = (SymbolOf(entry), DescriptionOf(entry));
        description = entry is ParameterEntry { Reference.Length: > 0 } ? $"{description}, {entry.Reference}" : description;
        return new(symbol, _equations.ValueOf(entry), _prose.OfCheck(description), origin) { Defines = symbol };
    }

    // What follows an input's first sentence is advice to whoever fills it in.
    private string DescriptionOf(Entry entry) =>
        IsFull || entry is ParameterEntry ? Wording.Label(entry.Description) : Wording.FirstSentence(entry.Description);

    private void AddTable(TableEntry table, Inline caption, string? anchor = null) =>
        _blocks.AddRange(new DataTables(table, _notation).Build(caption, anchor, table.Role == TableRole.Overview ? 5 * MostRows : MostRows));
}
