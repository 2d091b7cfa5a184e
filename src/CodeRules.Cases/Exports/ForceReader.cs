using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Exports;

/// <summary>Reads one table of forces in one pass. A row that cannot be read for certain stops it.</summary>
internal sealed class ForceReader(ExportTable table, ForceLayout layout, ForceColumns columns, ForceList list)
{
    private const int MostNamed = 50;

    private readonly int[] _texts = Array.ConvertAll(ForceList.Texts, field => columns[field]);
    private readonly int[] _places = Array.ConvertAll(ForceList.Places, field => columns[field]);
    private readonly int[] _forces = Array.ConvertAll(ForceList.Forces, field => columns[field]);
    private readonly int _width = Array.FindLastIndex(table.Grid.Header.Cells, cell => cell.Length > 0) + 1;
    private readonly int _lastUsed = columns.Used.DefaultIfEmpty().Max();
    private readonly Dimension[] _dimensions = [.. ForceList.Forces.Select((_, i) => ForceList.DimensionOf(i))];

    public void Read(Export export, CancellationToken cancellation)
    {
        if (columns.Unsettled is [var force, ..] && !layout.MayLackForces)
        {
            throw new CaseFileException(
                table.Grid.Name,
                $"no column gives {string.Join(", ", columns.Unsettled)}. Under 'columns', name the column of each "
                + $"force, or say that it is zero, as in {{{force}: none}}.");
        }

        table.LearnMark([.. _places, .. _forces]);
        layout.Start(table, columns, list);
        var line = new ForceLine();
        using var pass = table.Grid.Read();
        for (var block = new RowBlock(); pass.Fill(block);)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var i = 0; i < block.Count; i++)
            {
                Read(block[i], line);
            }

            if (list.Count > Limits.ForceRows)
            {
                throw new CaseFileException(
                    table.Grid.Name, $"there are more than {Limits.ForceRows / 1_000_000} million rows of forces.");
            }
        }

        layout.Finish();
        Describe(export, pass.Comments);
    }

    private void Read(in Row row, ForceLine line)
    {
        if (layout.PassesOver(row))
        {
            return;
        }

        RefuseShifted(row);
        line.Member = table.Text(row, _texts[0]);
        line.Combination = table.Text(row, _texts[1]);
        line.Case = table.Text(row, _texts[2]);
        line.Load = table.Text(row, _texts[3]);
        line.Step = table.Text(row, _texts[4]);
        line.X = table.Size(row, _places[0], Units.m.Dimension);
        line.Share = table.Size(row, _places[1], Dimension.None);
        for (var i = 0; i < _forces.Length; i++)
        {
            line.Forces[i] = table.Size(row, _forces[i], _dimensions[i]);
            if (double.IsNaN(line.Forces[i]) && _forces[i] >= 0 && !layout.MayLackForces)
            {
                throw table.Refuse(row, _forces[i], "is empty");
            }
        }

        layout.Complete(row, line);
        if (Lack(line) is { } lack)
        {
            throw table.Refuse(row, $"the row has {lack}.");
        }

        layout.Add(row, line);
    }

    private static string? Lack(ForceLine line)
    {
        var names = Math.Sign(line.Combination.Length) + Math.Sign(line.Case.Length) + Math.Sign(line.Load.Length);
        return line switch
        {
            { Member: "" } => "no member",
            _ when names == 0 => "no combination or case",
            _ when names > 1 => "both a combination and a case",
            _ when double.IsNaN(line.X) && double.IsNaN(line.Share) => "no place x",
            { Share: < 0 or > 1 } => "an x_rel that is not from 0 to 1",
            _ => null,
        };
    }

    /// <summary>One cell too many or too few shifts the others. A sheet's cells cannot shift.</summary>
    private void RefuseShifted(in Row row)
    {
        if (row.Error is { } error)
        {
            throw table.Refuse(row, error);
        }

        var width = table.Grid.Header.IsAbsent ? table.Headings.Length : _width;
        var isLong = row.Count > table.Headings.Length && row.IsFilled(row.Count - 1);
        var isShort = row.Count < width && (row.Count <= _lastUsed || table.Grid.Separator != '\t');
        if (table.Grid.Separator is not null && (isLong || isShort))
        {
            throw table.Refuse(row, $"the row has {row.Count} cells, but there are {width} headings.");
        }
    }

    private void Describe(Export export, List<long> comments)
    {
        var keys = ForceList.Texts.Concat(ForceList.Places).Where(field => columns[field] >= 0);
        if (layout.Program is { } program)
        {
            export.Say($"The forces are read in {program}: {columns.Describe(table, ForceList.Forces)}.");
            export.Note(layout.Keys ?? $"The rows are placed by {columns.Describe(table, keys)}.");
        }

        if (!layout.IsSeen)
        {
            export.Confirm(
                $"Confirm that N = {columns.Describe(table, ["N"])[4..]} is positive in tension, and that "
                + $"{columns.Describe(table, ["M_y"])} bends the sections about their major axis.");
        }

        if (comments.Count > 0)
        {
            export.Confirm($"Not read, because of the # in front: {RowNumbers.Of(comments)}.");
        }

        var unread = table.Headings.Where((heading, i) => heading.Name != "" && !columns.Used.Contains(i)).ToList();
        if (unread.Exists(IsForce))
        {
            export.Confirm($"Columns of forces that are not read: {Quoted(unread.Where(IsForce))}.");
        }
        else if (unread.Count > 0 && layout is OwnLayout)
        {
            export.Messages.Add($"not read: {Quoted(unread)}.");
        }
    }

    private static string Quoted(IEnumerable<Heading> headings) =>
        string.Join(", ", headings.Take(MostNamed).Select(heading => Names.Quote(heading.Text)));

    private bool IsForce(Heading heading) => heading.Unit is { } unit && _dimensions.Contains(unit.Dimension);
}
