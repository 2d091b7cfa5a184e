namespace CodeRules.Cases.Summaries;

/// <summary>Rows on their way to a file. Many buffers are filled at once, each by one thread, and flushed in order.</summary>
internal abstract class RowBuffer
{
    /// <summary>The decimal mark with which a cell may be copied as typed; null if numbers must be given as numbers.</summary>
    public abstract DecimalMark? Mark { get; }

    /// <summary>Adds a cell that a spreadsheet will show and never run.</summary>
    public abstract void Text(ReadOnlySpan<char> text);

    public abstract void Number(double number);

    public abstract void Status(Status status, bool isComplete);

    /// <summary>Adds all cells of a row at once, if they can stand as they do in its file, which parts them with this character.</summary>
    public virtual bool TryCopy(in Tables.Row row, char parting) => false;

    public abstract void EndRow();

    public abstract void Flush();

    /// <summary>Adds a value under a heading that states a unit. One of another dimension names its own.</summary>
    public void Value(Datum value, Unit? unit)
    {
        if (value.Kind != DatumKind.Number)
        {
            Text(value.ToString());
        }
        else if (value.Dimension == (unit?.Dimension ?? Dimension.None) || value.SI == 0)
        {
            Number(value.SI / (unit?.Size ?? 1));
        }
        else
        {
            Quantity(value, Unit.DisplayFor(value.Dimension));
        }
    }

    /// <summary>Adds a number and its unit as one text.</summary>
    public void Quantity(Datum value, Unit unit) => Text(value.ToInputText(unit).Replace('.', Mark == DecimalMark.Comma ? ',' : '.'));

    public void Headings(string[] headings)
    {
        Array.ForEach(headings, heading => Text(heading));
        EndRow();
        Flush();
    }

    /// <summary>A heading with its unit.</summary>
    public static string Heading(string name, Unit? unit) => unit is { Text.Length: > 0 } ? $"{name} [{unit}]" : name;

    /// <summary>The unit itself, unless it is one for input and display only, such as %.</summary>
    public static Unit Standard(Unit unit) => unit.IsStandard ? unit : unit.IsAngle ? Units.rad : Unit.DisplayFor(unit.Dimension);
}
