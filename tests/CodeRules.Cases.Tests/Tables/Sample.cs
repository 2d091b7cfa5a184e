using System.IO.Compression;
using System.Text;
using CodeRules.En1993.Plates;

namespace CodeRules.Cases.Tables;

/// <summary>A small table of patch-loading cases, and workbooks written as bare XML.</summary>
internal static class Sample
{
    public const string Patch = "en1993-1-5/patch-loading";

    public static Engine Engine { get; } = new EngineBuilder().Add<En1993Part15>().Build();

    /// <summary>Every required input but h_w, so that a table needs few columns.</summary>
    public static CaseOptions Options { get; } = new()
    {
        Check = Patch,
        Set = [new("t_w", "10 mm"), new("b_f", "350 mm"), new("t_f", "25 mm"), new("f_yw", "355 MPa"), new("s_s", "250 mm")],
    };

    public static CaseTable Open(string text, CaseOptions? options = null) => Open(Encoding.UTF8.GetBytes(text), options);

    public static CaseTable Open(byte[] bytes, CaseOptions? options = null) => CaseTable.Open(new MemoryStream(bytes), "t", Engine, options ?? Options);

    public static List<Calculation> Run(this CaseTable table) => [.. table.Rows().Select(row => Engine.Run(row.Case))];

    /// <summary>For each row, the value or else the first error with its place.</summary>
    public static string Read(this CaseTable table, string name = "h_w") => string.Join(" | ", table.Run().Select(
        row => row.Errors is [var error, ..] ? $"{error.Place}: {error.Text}" : row.Find(name) is { } entry ? entry.Value.ToInputText(entry.Unit) : "none"));

    public static string Csv(this CaseTable table, SummaryOptions? options = null)
    {
        var stream = new MemoryStream();
        new Summary(options).Add(table).WriteCsv(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>Whether each row is complete, after asserting that a summary's quick way finds the same.</summary>
    public static bool[] Complete(this CaseTable table)
    {
        var runner = new RowRunner(table, []);
        bool[] logged = [.. table.Run().Select(row => row.IsComplete)];
        Assert.Equal(logged, table.Grid.Rows().Select(item => runner.Run(item.Row, item.Ordinal).IsComplete));
        return logged;
    }

    public static string Text(string text) => $"<c t=\"inlineStr\"><is><t>{text}</t></is></c>";

    /// <summary>A sheet's XML from the XML of each row's cells.</summary>
    public static string Sheet(params string[] rows) => $"<sheetData>{string.Concat(rows.Select((row, i) => $"<row r=\"{i + 1}\">{row}</row>"))}</sheetData>";

    /// <summary>The styles 1 to 4 are a date, a percentage, kilonewtons, and thousands.</summary>
    public static byte[] Book(string[] sheets, string settings = "")
    {
        const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
        const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            Add("xl/workbook.xml", $"<workbook {Main} xmlns:r=\"{Links}\"><sheets>{Each(i => $"<sheet name=\"S{i}\" sheetId=\"{i}\" r:id=\"r{i}\"/>")}</sheets>{settings}</workbook>");
            Add("xl/_rels/workbook.xml.rels", "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                + Each(i => $"<Relationship Id=\"r{i}\" Type=\"{Links}/worksheet\" Target=\"worksheets/sheet{i}.xml\"/>")
                + $"<Relationship Id=\"s\" Type=\"{Links}/styles\" Target=\"styles.xml\"/></Relationships>");
            Add("xl/styles.xml", $"""
                <styleSheet {Main}><numFmts><numFmt numFmtId="164" formatCode="0 &quot;kN&quot;"/><numFmt numFmtId="165" formatCode="#,##0,"/></numFmts>
                <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="9"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>
                """);
            for (var i = 0; i < sheets.Length; i++)
            {
                Add($"xl/worksheets/sheet{i + 1}.xml", $"<worksheet {Main}>{sheets[i]}</worksheet>");
            }

            void Add(string name, string xml)
            {
                using var part = zip.CreateEntry(name).Open();
                part.Write(Encoding.UTF8.GetBytes(xml));
            }
        }

        return stream.ToArray();

        string Each(Func<int, string> element) => string.Concat(Enumerable.Range(1, sheets.Length).Select(element));
    }
}
