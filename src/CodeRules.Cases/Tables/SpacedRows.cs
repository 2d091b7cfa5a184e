using System.Text.RegularExpressions;

namespace CodeRules.Cases.Tables;

/// <summary>The rows of a file whose cells are parted by runs of spaces and tabs, as a recorder writes them.</summary>
internal sealed partial class SpacedRows(string name, TextReader text) : IRowReader
{
    // Whole lines are taken from it, within the limits of a text file.
    private readonly TextRows _lines = new(name, text, '~');
    private readonly RowBlock _line = new();
    private bool _hasData;

    public bool Read(RowBlock block)
    {
        _line.Clear();
        if (!_lines.Read(_line))
        {
            return false;
        }

        var line = _line[0].Line.Trim();
        var bare = line.TrimStart("#% ");
        var isComment = bare.Length < line.Length && (_hasData || CellNumber.Begins(bare));
        _hasData |= CellNumber.Begins(line);
        if (isComment)
        {
            block.Add($"# {bare}.");
        }
        else
        {
            foreach (var cell in Cell().EnumerateMatches(bare))
            {
                block.Add(bare.Slice(cell.Index, cell.Length));
            }
        }

        block.EndRow(_line[0].Number, _line[0].Error);
        return true;
    }

    public void Dispose() => _lines.Dispose();

    // A unit in brackets belongs to the heading before it.
    [GeneratedRegex(@"[^\s\[(]+\s*[\[(][^\])]{0,64}[\])]|\S+")]
    private static partial Regex Cell();
}
