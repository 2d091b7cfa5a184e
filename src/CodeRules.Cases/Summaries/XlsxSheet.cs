using System.Drawing;
using CodeRules.Cases.Tables;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace CodeRules.Cases.Summaries;

/// <summary>A workbook of one sheet that is written as it streams. It holds values only, and no formula.</summary>
internal sealed class XlsxSheet : IDisposable
{
    private const int MostRows = (1 << 20) - 1;

    private readonly Spreadsheet _book;
    private readonly StyleId[] _statuses;
    private readonly StyleId _incomplete;
    private readonly StyleId _text;

    private XlsxSheet(Stream stream, IReadOnlyList<string> headings, long rows)
    {
        _book = Spreadsheet.CreateNewAsync(stream, new() { DocumentProperties = null }).AsTask().GetAwaiter().GetResult();
        var sheet = new WorksheetOptions { FrozenRows = 1, AutoFilter = new($"A1:{Letters.Of(headings.Count - 1)}{rows + 1}") };
        for (var i = 0; i < headings.Count; i++)
        {
            sheet.Column(i + 1).Width = WidthOf(headings[i]);
        }

        Wait(_book.StartWorksheetAsync("Summary", sheet));
        var cells = headings.Select(heading => new StyledCell(CellText.Of(heading), _book.AddStyle(StyleOf(heading))));
        Wait(_book.AddRowAsync(cells.ToArray()));
        _text = _book.AddStyle(new() { Alignment = { Horizontal = HorizontalAlignment.Left, Indent = 1 } });
        _statuses = [.. Enum.GetValues<Status>().Select(status => _book.AddStyle(VerdictStyle(ColorOf(status))))];
        _incomplete = _book.AddStyle(VerdictStyle(Color.FromArgb(0x5B, 0x3A, 0x9B)));
    }

    /// <summary>Starts a sheet with its headings.</summary>
    /// <exception cref="CaseFileException">The rows or columns do not fit.</exception>
    public static XlsxSheet Start(Stream stream, string name, IReadOnlyList<string> headings, long rows)
    {
        if (rows > MostRows)
        {
            throw new CaseFileException(
                name, $"{rows} cases do not fit in a sheet, which holds {MostRows}. Write CSV instead.");
        }

        if (headings.Count > Limits.Columns)
        {
            throw new CaseFileException(
                name,
                $"with the results, its {headings.Count} columns do not fit in a sheet, which holds {Limits.Columns}. "
                + "Write CSV instead.");
        }

        return new(stream, headings, rows);
    }

    public RowBuffer NewBuffer() => new Buffer(this);

    public void Finish() => Wait(_book.FinishAsync());

    public void Dispose() => _book.Dispose();

    /// <summary>A heading stands over its numbers, clear of the filter's button.</summary>
    private static Style StyleOf(string heading)
    {
        var isNumeric = heading is "utilisation" or [.., ']'];
        return new()
        {
            Font = { Bold = true },
            Fill = { Color = Color.FromArgb(0xE8, 0xEB, 0xEF) },
            Alignment = { Horizontal = isNumeric ? HorizontalAlignment.Right : HorizontalAlignment.Left, Indent = isNumeric ? 2 : 1 },
        };
    }

    private static int WidthOf(string heading) => heading switch
    {
        "messages" or InputNotes.Heading => 80,
        "check" => 30,
        "governing" or "not_checked" => 22,
        _ => Math.Clamp(heading.Length + 5, 15, 40),
    };

    private static Style VerdictStyle(Color color) => new()
    {
        Font = { Bold = true, Color = color }, Alignment = { Horizontal = HorizontalAlignment.Left, Indent = 1 },
    };

    private static Color ColorOf(Status status) => status switch
    {
        Status.Pass => Color.FromArgb(0x1B, 0x6E, 0x3A),
        Status.Computed => Color.FromArgb(0x44, 0x44, 0x44),
        _ => Color.FromArgb(0xB3, 0x26, 0x1E),
    };

    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private sealed class Buffer(XlsxSheet sheet) : RowBuffer
    {
        private readonly List<StyledCell[]> _rows = [];
        private readonly List<StyledCell> _row = [];

        public override DecimalMark? Mark => null;

        public override void Text(ReadOnlySpan<char> text) => _row.Add(new(CellText.Of(text), sheet._text));

        public override void Number(double number) => _row.Add(new(number, null));

        public override void Status(Status status, bool isComplete) =>
            _row.Add(!isComplete && status is CodeRules.Status.Pass or CodeRules.Status.Computed
                ? new("INCOMPLETE", sheet._incomplete)
                : new(status.ToWord(), sheet._statuses[(int)status]));

        public override void EndRow()
        {
            _rows.Add([.. _row]);
            _row.Clear();
        }

        public override void Flush()
        {
            _rows.ForEach(row => Wait(sheet._book.AddRowAsync(row)));
            _rows.Clear();
        }
    }
}
