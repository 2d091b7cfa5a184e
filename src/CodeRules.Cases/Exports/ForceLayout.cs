using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Exports;

/// <summary>How one program lays out a table of forces. An instance reads one table.</summary>
internal abstract class ForceLayout
{
    /// <summary>What a report calls the layout; null if it needs no mention.</summary>
    public abstract string? Program { get; }

    /// <summary>The headings that each field may have. A minus before one turns the sign.</summary>
    public abstract Dictionary<string, string[]> Headings { get; }

    /// <summary>Whether its signs and axes were seen in a real export. If not, the user must confirm them.</summary>
    public virtual bool IsSeen => false;

    /// <summary>Whether a force that has no column, or an empty cell, is zero.</summary>
    public virtual bool MayLackForces => false;

    /// <summary>How its rows are placed, where the columns of the fields do not tell.</summary>
    public virtual string? Keys => null;

    /// <summary>Its headings that are no field.</summary>
    protected virtual string[] OtherHeadings => [];

    protected ExportTable Table { get; private set; } = null!;

    protected ForceColumns Columns { get; private set; } = null!;

    protected ForceList List { get; private set; } = null!;

    public virtual bool Knows(string heading) => Headings.Values.SelectMany(names => names).Concat(OtherHeadings)
        .Any(name => Names.Normalise(name) == Names.Normalise(heading));

    /// <summary>Whether a table has its keys, and any of its forces.</summary>
    public abstract bool Fits(ExportTable table);

    public virtual void Start(ExportTable table, ForceColumns columns, ForceList list)
    {
        Table = table;
        Columns = columns;
        List = list;
    }

    /// <summary>Whether a row holds no forces, as the title of a further table does.</summary>
    public virtual bool PassesOver(in Row row) => false;

    /// <summary>Fills in what the columns of the fields do not give.</summary>
    public virtual void Complete(in Row row, ForceLine line)
    {
    }

    public virtual void Add(in Row row, ForceLine line) => List.Add(line);

    public virtual void Finish()
    {
    }

    /// <summary>The headings of the six forces, in their order, with those of the other fields.</summary>
    protected static Dictionary<string, string[]> With(string forces, Dictionary<string, string[]> others)
    {
        foreach (var (field, heading) in ForceList.Forces.Zip(forces.Split(' ')))
        {
            others[field] = [heading];
        }

        return others;
    }

    protected bool Has(ExportTable table, params ReadOnlySpan<string> fields)
    {
        foreach (var field in fields)
        {
            if (table.Find(Headings[field]) < 0)
            {
                return false;
            }
        }

        return true;
    }

    protected bool HasAny(ExportTable table, IEnumerable<string> fields) => fields.Any(field => Has(table, field));
}
