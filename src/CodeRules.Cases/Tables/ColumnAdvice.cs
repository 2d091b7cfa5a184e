namespace CodeRules.Cases.Tables;

/// <summary>Tells the user how to have a column read that is no input.</summary>
internal static class ColumnAdvice
{
    private const int MostOffered = 6;

    // Axis 3 is the major axis of a section that is not turned.
    private static readonly ColumnMap[] _localAxes =
    [
        new("P", "N_Ed"), new("V2", "V_z_Ed"), new("V3", "V_y_Ed"),
        new("T", "T_Ed"), new("M2", "M_z_Ed"), new("M3", "M_y_Ed"),
    ];

    /// <summary>The end of a message that names the input which a heading is a slip for; or null.</summary>
    public static string? Hint(Heading heading, Unit? unit, Vocabulary vocabulary)
    {
        // Such a heading is no slip, and has its own advice.
        if (unit is not null && _localAxes.Any(map => map.Column == heading.Name && vocabulary.All.Contains(map.Input)))
        {
            return null;
        }

        string[] known = [.. Fitting(unit, vocabulary).Select(input => input.Name), "annex", "check"];
        if (Names.Suggest(known, heading.Name) is not "." and var hint)
        {
            return hint;
        }

        return Vocabulary.BeginningOf(known, heading.Name) is { } name ? $"; did you mean '{name}'?" : null;
    }

    /// <summary>The end of a message that offers the actions, or else the inputs, which suit a column's unit.</summary>
    public static string ForMap(Heading heading, Unit? unit, Vocabulary vocabulary)
    {
        var isOfProgram = Array.Exists(_localAxes, map => map.Column == heading.Name);
        var fitting = unit is null || isOfProgram ? [] : Fitting(unit, vocabulary).ToList();
        var offered = fitting.Exists(input => input.IsAction) ? fitting.FindAll(input => input.IsAction) : fitting;
        var names = string.Join(", ", offered.Select(input => input.Name));
        var such = offered.Count is > 0 and <= MostOffered ? $"; its unit suits {names}" : "";
        return $". If it is one, give --map {Names.Quote(heading.Name + "=INPUT")}{such}.";
    }

    public static string ForNumbers(List<TableColumn> columns)
    {
        var first = columns.FirstOrDefault();
        if (first is null || first.Name.Length == 0)
        {
            return $" If it is no input, give --keep {first?.Label}.";
        }

        return $" Read a column as an input with --map {Names.Quote(first.Name + " [UNIT]=INPUT")}, "
            + $"or say that it is none with --keep {Names.Quote(first.Name)}.";
    }

    /// <summary>The options that read the forces of ETABS and SAP2000, if the headings are theirs.</summary>
    public static IEnumerable<string> ForProgram(Heading[] headings, Vocabulary vocabulary)
    {
        var present = Array.FindAll(_localAxes, map => headings.Any(heading => heading.Name == map.Column));
        var taken = Array.FindAll(present, map => vocabulary.All.Contains(map.Input));
        if (taken.Length < 2)
        {
            yield break;
        }

        var maps = string.Join(" ", taken.Select(map => $"--map {map.Column}={map.Input}"));
        var others = present.Except(taken).Select(map => map.Column).ToList();
        var keep = others.Count == 0 ? ""
            : $" No input takes {string.Join(", ", others)}: verify that apart, "
                + $"and give --keep {string.Join(",", others)}.";
        yield return $"these are the headings of ETABS and SAP2000. If the major axis is axis 3, give {maps}.{keep}";
    }

    private static IEnumerable<InputInfo> Fitting(Unit? unit, Vocabulary vocabulary) => vocabulary.Inputs
        .Where(input => unit is null || (Vocabulary.IsNumber(input) && input.Unit.Dimension == unit.Dimension));
}
