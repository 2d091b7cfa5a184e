using System.Globalization;
using System.Text.RegularExpressions;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Excel;

/// <summary>The rows of a worksheet, which prints on landscape A4 with its head on every page.</summary>
/// <param name="name">Its name.</param>
/// <param name="widths">The widths of its columns, in characters.</param>
internal sealed partial class Sheet(string name, int[] widths)
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private const int MostRows = 1 << 20, LongestText = 30_000, LineHeight = 13, TallestRow = 400;

    public string Name => name;

    public List<Cell[]> Rows { get; } = [];

    /// <summary>The rows at the top that stay in view.</summary>
    public int HeadRows { get; set; }

    /// <summary>The range whose verdicts are coloured.</summary>
    public string Verdicts { get; set; } = "A1";

    /// <summary>The number of the row that comes next.</summary>
    public int Next => Rows.Count + 1;

    /// <summary>What a formula on another sheet puts before an address.</summary>
    public string Prefix => $"'{name.Replace("'", "''")}'!";

    public static string Address(int column, int row) =>
        string.Create(CultureInfo.InvariantCulture, $"{(column < 26 ? "" : (char)('A' + (column / 26) - 1))}{(char)('A' + (column % 26))}{row}");

    /// <returns>The row's number.</returns>
    public int Add(params Cell[] cells)
    {
        Rows.Add(cells);
        return Rows.Count <= MostRows ? Rows.Count : throw new IOException($"The sheet {Names.Quote(name)} needs more rows than Excel has.");
    }

    /// <summary>Adds a text that spans the sheet.</summary>
    public void AddLine(Inline text, Look look = Look.Text) => Add(Cell.Of(text, look, widths.Length));

    public void AddFacts(Facts facts)
    {
        foreach (var (label, lines) in facts.Items)
        {
            for (var i = 0; i < lines.Count; i++)
            {
                Add(i == 0 ? label : null, Cell.Of(lines[i], span: widths.Length - 1));
            }
        }
    }

    public ReadOnlySpan<byte> ToXml(Document about)
    {
        var xml = new Xml()
            .Add($"<worksheet xmlns='{Main}'><sheetPr><pageSetUpPr fitToPage='1'/></sheetPr><sheetViews><sheetView workbookViewId='0'>")
            .Add($"<pane ySplit='{HeadRows}' topLeftCell='A{HeadRows + 1}' activePane='bottomLeft' state='frozen'/></sheetView></sheetViews><cols>");
        for (var i = 0; i < widths.Length; i++)
        {
            xml.Add($"<col min='{i + 1}' max='{i + 1}' width='{widths[i]}' customWidth='1'/>");
        }

        var merged = new Xml();
        xml.Add($"</cols><sheetData>");
        for (var i = 0; i < Rows.Count; i++)
        {
            WriteRow(xml, merged, i + 1, Rows[i]);
        }

        var first = Verdicts.Split(':')[0];
        var header = $"&L&8 {InMargin(about.Project.Length > 0 ? about.Project : about.Title, 60)}&R&8 {InMargin(about.Author, 40)}";
        return xml.Add($"</sheetData><mergeCells>{merged}</mergeCells><conditionalFormatting sqref='{Verdicts}'>")
            .Add($"<cfRule type='cellIs' dxfId='0' priority='1' operator='equal'><formula>\"PASS\"</formula></cfRule>")
            .Add($"<cfRule type='cellIs' dxfId='2' priority='2' stopIfTrue='1' operator='equal'>")
            .Add($"<formula>\"INCOMPLETE\"</formula></cfRule>")
            .Add($"<cfRule type='expression' dxfId='1' priority='3'><formula>AND({first}&lt;&gt;\"PASS\",{first}&lt;&gt;\"COMPUTED\")</formula></cfRule>")
            .Add($"</conditionalFormatting><pageMargins left='0.6' right='0.6' top='0.8' bottom='0.8' header='0.4' footer='0.4'/>")
            .Add($"<pageSetup paperSize='9' fitToHeight='0' orientation='landscape'/><headerFooter><oddHeader>{header}</oddHeader>")
            .Add($"<oddFooter>{$"&L&8 {InMargin(about.Fingerprint, 90)}&R&8 Page &P of &N"}</oddFooter></headerFooter></worksheet>").Utf8;
    }

    /// <summary>Excel reads <c>_x000D_</c> in any text as a character's code, unless its underscore is so coded itself.</summary>
    public static string Coded(string text) => Code().Replace(text, "_x005F_");

    private static string InMargin(string text, int most) => Coded(Characters.Shorten(text, most)).Replace("&", "&&");

    private static void WriteCell(Xml xml, string address, Cell cell)
    {
        var (value, look) = (cell.Value, (int)cell.Look);
        var text = value.Word is { } word ? Coded(Characters.Shorten(Characters.Printable(word), LongestText)) : CellFormulas.Spell(value.SI);
        var type = value.Kind switch { DatumKind.Word => "str", DatumKind.Flag => "b", _ => "n" };
        _ = cell switch
        {
            { Formula: { } formula } => xml.Add($"<c r='{address}' s='{look}' t='{type}'><f>{formula}</f><v>{text}</v></c>"),
            { Value.Kind: DatumKind.None } or { Value.Word: "" } => xml,
            { Value.Kind: DatumKind.Word } => xml.Add($"<c r='{address}' s='{look}' t='inlineStr'><is><t xml:space='preserve'>{text}</t></is></c>"),
            _ => xml.Add($"<c r='{address}' s='{look}' t='{type}'><v>{text}</v></c>"),
        };
    }

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Code();

    private void WriteRow(Xml xml, Xml merged, int row, Cell[] cells)
    {
        xml.Add($"<row r='{row}' ht='{HeightOf(cells)}' customHeight='1'>");
        for (var i = 0; i < cells.Length; i++)
        {
            WriteCell(xml, Address(i, row), cells[i]);
            if (cells[i].Span > 1)
            {
                merged.Add($"<mergeCell ref='{Address(i, row)}:{Address(i + cells[i].Span - 1, row)}'/>");
            }
        }

        xml.Add($"</row>");
    }

    /// <summary>A spreadsheet fits no row to merged cells, and LibreOffice fits none as it opens a file.</summary>
    private int HeightOf(Cell[] cells)
    {
        var height = LineHeight;
        for (var i = 0; i < Math.Min(cells.Length, widths.Length); i++)
        {
            var (line, room) = (cells[i].Look is Look.Title or Look.Verdict ? 19 : LineHeight, widths.Skip(i).Take(Math.Max(1, cells[i].Span)).Sum());
            height = Math.Max(height, line * Text.PlainText.Wrap(cells[i].Value.Word ?? "", room * LineHeight / line).Count);
        }

        return Math.Min(TallestRow, height + 2);
    }
}
