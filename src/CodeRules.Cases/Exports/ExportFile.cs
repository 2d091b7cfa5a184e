using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Exports;

/// <summary>Recognises a file that an analysis program has exported, and reads it.</summary>
/// <param name="stream">The bytes, which can be read many times.</param>
/// <param name="name">What messages call the file.</param>
/// <param name="columns">The columns that the user names.</param>
/// <param name="options">The decimal mark, the encoding and the sheet.</param>
/// <param name="warnings">Takes what the user should know.</param>
internal sealed class ExportFile(
    Stream stream, string name, IReadOnlyList<ColumnMap> columns, CaseOptions options, List<string> warnings)
{
    private readonly Export _export = new();
    private readonly ForceList _forces = new();
    private readonly ForceLayout[] _known = Layouts();
    private readonly ColumnChoice[] _choices =
        [.. columns.Where(map => !ForceColumns.IsNone(map)).Select(ColumnChoice.Of)];

    private bool IsWorkbook => Workbook.Begins(InputFile.Start(stream, 4));

    /// <summary>The members and the forces of a workbook; null if it is of no known program.</summary>
    /// <param name="unlessCases">Whether a workbook that also holds a table of cases is none.</param>
    public Export? ReadModel(bool unlessCases = false)
    {
        using var book = IsWorkbook ? new ExportBook(stream, name, options.Mark) : null;
        if (book is null || ModelBook.Of(book) is not { } kind || (unlessCases && book.HasCases))
        {
            return null;
        }

        kind.ReadMembers(book, new(_export, kind.Program));
        if (_export.Members.Count == 0)
        {
            throw new CaseFileException(
                name,
                $"the workbook lists no members. Export the table {Names.Quote(kind.MemberSheets[0])} too; or list the "
                + "members in a case file, with forces: {file: NAME}.");
        }

        try
        {
            ReadForces(book, kind);
        }
        catch (CaseFileException error)
        {
            // The case may take its forces from another file.
            _export.ForcesError = error.Message;
        }

        book.SayWhatWasRead(_export, kind.Program);
        return Finish();
    }

    /// <summary>The forces of a workbook or a table; null if it is an ordinary list.</summary>
    public Export? ReadForces()
    {
        using (var book = IsWorkbook && options.Sheet is null ? new ExportBook(stream, name, options.Mark) : null)
        {
            if (book is not null && ModelBook.Of(book) is { } kind)
            {
                ReadForces(book, kind);
                book.SayWhatWasRead(_export, kind.Program);
                return Finish();
            }
        }

        if (columns.Any(map => Names.IndexOf(ForceList.Fields, map.Input) < 0))
        {
            return null;
        }

        var list = _choices.Any(choice => choice.Position > 0) ? new ListLayout(_choices, options.Mark) : null;
        var own = new List<string>();
        using var grid = new Grid(stream, name, options, _ => Knows, own, list);
        if (!TryRead(new(grid, options.Mark)))
        {
            return null;
        }

        warnings.AddRange(own);
        _export.Forces = _forces.Count > 0 ? _forces.ToRows() : throw NoRows();
        return Finish();
    }

    private static ForceLayout[] Layouts() =>
    [
        CsiLayout.Etabs(), CsiLayout.Sap2000(), new SafLayout(), new RobotLayout(), new MidasLayout(),
        new FemDesignLayout(), new OwnLayout(),
    ];

    private Export Finish()
    {
        warnings.AddRange(_export.Messages.Select(text => $"{name}: {text}"));
        return _export;
    }

    private bool Knows(string heading) =>
        Array.Exists(_known, layout => layout.Knows(heading)) || _choices.Any(choice => choice.IsNamed(heading));

    private void ReadForces(ExportBook book, ModelBook kind)
    {
        foreach (var table in book.Tables(kind.ForceSheets, Knows).Where(table => !table.Grid.Header.IsEmpty))
        {
            foreach (var headings in SideBySide(table.Headings))
            {
                table.Headings = headings;
                if (!TryRead(table))
                {
                    throw new CaseFileException(
                        table.Grid.Name, "the headings are not those that are known. Name them under 'columns'.");
                }
            }
        }

        if (_forces.Count == 0)
        {
            var sheets = string.Join(" or ", kind.ForceSheets.Select(Names.Quote));
            throw new CaseFileException(name, $"the workbook has no forces. Export them too, as {sheets}.");
        }

        kind.ReadTypes?.Invoke(book, _export);
        _export.Forces = _forces.ToRows();
        if (kind.ReadTypes is null && _export.Forces.Texts("combination").Texts.Count > 1)
        {
            _export.Confirm("Each combination is verified as an ultimate one, unless combinations gives its type.");
        }
    }

    /// <summary>A long result may be split into tables side by side. Each gets only its own headings.</summary>
    private static IEnumerable<Heading[]> SideBySide(Heading[] headings)
    {
        var first = Array.Find(headings, heading => heading.Name.Length > 0)?.Name;
        int[] starts = [.. Enumerable.Range(0, headings.Length).Where(i => headings[i].Name == first), headings.Length];
        return starts.Length <= 2 ? [headings] : starts.Zip(starts.Skip(1), (start, end) =>
            headings.Select((heading, i) => i >= start && i < end ? heading : new("", "", null)).ToArray());
    }

    private bool TryRead(ExportTable table)
    {
        var layout = Array.Find(Layouts(), each => each.Fits(table));
        if (layout is null && !MapsForces(table))
        {
            return false;
        }

        var used = ForceColumns.Of(table, layout ?? new MappedLayout(), columns);
        if (layout is OwnLayout && HasStrangeColumn(table, used))
        {
            // It may be a force under another name, which must not be taken for zero.
            layout = columns.Count > 0 ? new MappedLayout() : null;
            if (layout is null)
            {
                return false;
            }
        }

        new ForceReader(table, layout ?? new MappedLayout(), used, _forces).Read(_export, options.Cancellation);
        return true;
    }

    private bool MapsForces(ExportTable table) =>
        columns.Count > 0 && table.Headings.Length > 0
        && (table.Find("member") >= 0 || columns.Any(map => Names.Normalise(map.Input) == "member"));

    private bool HasStrangeColumn(ExportTable table, ForceColumns used) => used.Unsettled.Length > 0
        && Enumerable.Range(0, table.Headings.Length).Except(used.Used).Any(i =>
            table.Headings[i].Name.Length > 0 && !ListTable.IsRemark(table.Headings[i])
            && !ColumnRoles.IsKept(options.Keep, table.Headings, i));

    private CaseFileException NoRows() => new(name, "the table has headings, but no rows.");
}
