using System.Globalization;

namespace CodeRules.Cases.Tables;

/// <summary>The column that a <see cref="ColumnMap"/> names, with its sign and its unit.</summary>
internal sealed record ColumnChoice(Heading Wanted, bool TurnsSign, string Input)
{
    /// <summary>Its position from 1, or 0 if it is named by its heading.</summary>
    public int Position =>
        int.TryParse(Wanted.Name, NumberStyles.None, CultureInfo.InvariantCulture, out var at) ? at : 0;

    public static ColumnChoice Of(ColumnMap map)
    {
        var column = map.Column.Trim();
        var turnsSign = column is ['-' or '−', ..];
        var wanted = Heading.Read(turnsSign || column is ['+', ..] ? column[1..] : column, _ => true);
        return new(wanted, turnsSign, map.Input.Trim());
    }

    /// <summary>The headings, with the chosen ones under the names of their inputs.</summary>
    /// <exception cref="CaseFileException">A column is not there, is chosen twice, or has another unit.</exception>
    public static Heading[] Apply(IEnumerable<ColumnChoice> choices, Heading[] headings, string file)
    {
        Heading[] mapped = [.. headings];
        foreach (var choice in choices)
        {
            var index = choice.IndexIn(headings, file);
            if (mapped[index].IsMapped)
            {
                throw new CaseFileException(
                    file, $"column {Letters.Of(index)} is read as both {mapped[index].Name} and {choice.Input}.");
            }

            mapped[index] = choice.Rename(headings[index], file);
        }

        return mapped;
    }

    public bool IsNamed(string heading) => Names.Normalise(heading) == Names.Normalise(Wanted.Name);

    private int IndexIn(Heading[] headings, string file)
    {
        string[] names = [.. headings.Select(heading => heading.Name)];
        var index = Position > 0 ? Position - 1 : Names.IndexOf(names, Wanted.Name);
        if (index < 0 || index >= names.Length || Wanted.Name.Length == 0)
        {
            var named = names.Where(name => name.Length > 0).Take(30).Select(Names.Quote).ToList();
            var held = named.Count > 0 ? string.Join(", ", named) : $"{names.Length} columns with no headings";
            throw new CaseFileException(
                file, $"there is no column {Names.Quote(Wanted.Name)} to read as {Input}. The file has {held}.");
        }

        return Position > 0 || names.Count(name => name == names[index]) == 1
            ? index
            : throw new CaseFileException(
                file, $"several columns are headed {Names.Quote(Wanted.Name)}. Choose one by its position, from 1.");
    }

    private Heading Rename(Heading heading, string file)
    {
        if (Wanted is { HasUnit: true, Unit: null })
        {
            throw new CaseFileException(file, $"in {Names.Quote(Wanted.Text)}, the unit is not known.");
        }

        if (Wanted is { HasUnit: true, Unit: { } stated } && heading is { HasUnit: true, Unit: { } own }
            && !Heading.AreSame(own, stated))
        {
            throw new CaseFileException(
                file, $"the column {Names.Quote(heading.Text)} has its own unit, which is not {stated}.");
        }

        var unit = Wanted.HasUnit ? Wanted.UnitText : heading.UnitText;
        return new(heading.Text, Input, unit) { IsMapped = true, TurnsSign = TurnsSign };
    }
}
