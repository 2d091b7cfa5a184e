using System.Diagnostics.CodeAnalysis;

namespace CodeRules.Structures;

/// <summary>The name under which rows count: a design combination, or a load case by its place in the list.</summary>
internal sealed record ForceName(string Id, int? Case);

/// <summary>The rows of one member, name and step, by rising x.</summary>
internal sealed record GivenDiagram(ForceName Name, string Step, Station[] Stations)
{
    public bool IsMax => Step.Equals("max", StringComparison.OrdinalIgnoreCase);

    public bool IsMin => Step.Equals("min", StringComparison.OrdinalIgnoreCase);
}

/// <summary>The rows of forces, sorted by member. Any thread may ask for a member's diagrams.</summary>
[SuppressMessage("CodeRules", "CR101", Justification = "It only sorts the rows; the log counts those left out.")]
internal sealed class ForceTable(PackedRows rows, ForceNames names)
{
    private const double Slack = 0.001;

    private readonly TextColumn _member = rows.Texts("member");
    private readonly TextColumn _step = rows.Texts("step");
    private readonly NumberColumn _x = rows.Numbers("x");
    private readonly NumberColumn _x_rel = rows.Numbers("x_rel");
    private readonly NumberColumn[] _forces = Array.ConvertAll(["N", "V_y", "V_z", "T", "M_y", "M_z"], rows.Numbers);

    // The rows of a member are chained, each to its next.
    private readonly Dictionary<string, int> _firstRows = [];
    private readonly int[] _nextRows = new int[rows.Count];

    /// <summary>The members that have rows which are not left out.</summary>
    public IEnumerable<string> Members => _member.Texts.Where(_firstRows.ContainsKey);

    /// <summary>Goes through all rows once, and refuses those that cannot be placed.</summary>
    public void Sort(Calc calc, IReadOnlyList<DesignedMember> members)
    {
        var lengths = members.ToDictionary(member => member.Id, member => member.L);
        double[] L = [.. _member.Texts.Select(id => lengths.TryGetValue(id, out var length) ? length : double.NaN)];
        var lastRows = new int?[L.Length];
        for (var row = 0; row < rows.Count; row++)
        {
            if (!names.Admit(row))
            {
                continue;
            }

            var member = _member[row];
            RefusePlace(calc, row, L[member]);
            _nextRows[row] = -1;
            if (lastRows[member] is { } last)
            {
                _nextRows[last] = row;
            }
            else
            {
                _firstRows[_member.Texts[member]] = row;
            }

            lastRows[member] = row;
        }
    }

    /// <summary>A member's diagrams, in the order of their first rows.</summary>
    public List<GivenDiagram> DiagramsOf(DesignedMember member)
    {
        var diagrams = new List<GivenDiagram>();
        var places = new Dictionary<(ForceName, int), int>();
        var stretch = new List<Station>();
        var row = _firstRows.TryGetValue(member.Id, out var first) ? first : -1;
        while (row >= 0)
        {
            var name = names.At(row);
            var step = _step[row];
            stretch.Clear();
            for (; row >= 0 && ReferenceEquals(names.At(row), name) && _step[row] == step; row = _nextRows[row])
            {
                stretch.Add(StationAt(row, member.L));
            }

            if (places.TryGetValue((name, step), out var place))
            {
                diagrams[place] = diagrams[place] with { Stations = [.. diagrams[place].Stations, .. stretch] };
            }
            else
            {
                places[(name, step)] = diagrams.Count;
                diagrams.Add(new(name, _step.Texts[step], [.. stretch]));
            }
        }

        return diagrams.ConvertAll(ByRisingX);
    }

    private static GivenDiagram ByRisingX(GivenDiagram diagram)
    {
        var stations = diagram.Stations;
        for (var i = 1; i < stations.Length; i++)
        {
            if (stations[i].x < stations[i - 1].x)
            {
                return diagram with { Stations = [.. stations.OrderBy(station => station.x)] };
            }
        }

        return diagram;
    }

    private Station StationAt(int row, double L)
    {
        var x = double.IsNaN(_x[row]) ? _x_rel[row] * L : _x[row];
        return new(Math.Max(0, Math.Min(L, x)))
        {
            N = Force(0),
            V_y = Force(1),
            V_z = Force(2),
            T = Force(3),
            M_y = Force(4),
            M_z = Force(5),
        };

        double Force(int index) => _forces[index][row] is var size && double.IsNaN(size) ? 0 : size;
    }

    private void RefusePlace(Calc calc, int row, double L)
    {
        var x = _x[row];
        if (double.IsNaN(x) == double.IsNaN(_x_rel[row]))
        {
            throw calc.Invalid("forces", $"{names.Describe(row)} needs one of x and x_rel.");
        }

        if ((x < 0 && !Tolerance.AtMost(-x, Slack)) || (x > L && !Tolerance.AtMost(x, L + Slack)))
        {
            var length = double.IsNaN(L) ? "" : $", which is {m.Format(L)} long";
            throw calc.Invalid("forces", $"{names.Describe(row)} has x = {m.Format(x)}, outside the member{length}.");
        }
    }
}
