using System.Text;
using static CodeRules.Cases.Tables.Sample;

namespace CodeRules.Cases.Tables;

/// <summary>Whatever a file holds, it is read or refused in words.</summary>
public class ReaderFuzzTests
{
    private static readonly string[] _pieces =
    [
        ",", ",", ";", " ", "\t", "\n", "\n", "\"", "#", "-", "[", "]", "(", "%", "\\", "|", "_", "~", "0", "1", "2",
        "1,5",
        "1.200", "1e3", "x", "id", "h_w", "F_Ed", "P", "[kN]", "mm", "Text", "Total", "[$MN]", "IPB", "CHS", "St52",
        "\uD83D",
    ];

    private readonly Random _random = new(15);

    [Fact]
    public void Tables_with_any_map()
    {
        for (var i = 0; i < 200; i++)
        {
            var text = $"{Junk(3)}\nid,h_w [mm],P{Junk(1)}\n{Junk(4)}\na,1200,{Junk(2)}\n{Junk(6)}";
            var options = Options with { Map = i % 2 == 0 ? [] : [new(i % 4 == 1 ? "-P [kN]" : Junk(3), "F_Ed")] };
            ReadOrRefuse(text, () => Open(text, options).Csv(new() { Threads = 1 }));
        }
    }

    [Fact]
    public void Lists_with_any_columns()
    {
        var path = Path.GetTempFileName();
        for (var i = 0; i < 500; i++)
        {
            var text = i % 2 == 0 ? Junk(20) : $"{Junk(4)}\n1 2\n3 4\n{Junk(3)}";
            ColumnMap[] columns = i % 3 == 0 ? [] : [new(i % 3 == 1 ? "2" : Junk(2), "x")];
            File.WriteAllBytes(path, Encoding.UTF8.GetBytes(text));
            ReadOrRefuse(text, () => ListTable.Read(new("list", path, columns, DecimalMark.Unknown), new(), []));
        }

        File.Delete(path);
    }

    [Fact]
    public void Damaged_xls_files()
    {
        for (var i = 0; i < 100; i++)
        {
            var book = OldWorkbook.Of(OldWorkbook.EmptyText);
            var at = _random.Next(1536, 1700);
            book[at] ^= (byte)(1 << _random.Next(4));
            ReadOrRefuse($"byte {at}", () => Open(book).Run());
        }
    }

    [Fact]
    public void Formats_units_and_names()
    {
        for (var i = 0; i < 3000; i++)
        {
            var text = Junk(6);
            ReadOrRefuse(text, () => (
                NumberFormat.Of(text), Unit.TryParse(text, out _), Names.Suggest(["h", "F_Ed", "_", ""], text),
                Catalogue.SectionTable.Find(text, out _), Catalogue.SteelGrades.Find(text, out _)));
        }
    }

    private static void ReadOrRefuse(string input, Func<object> read)
    {
        var error = Record.Exception(read);
        Assert.True(error is null or CaseFileException, $"{input}\n{error}");
    }

    private string Junk(int most) => string.Concat(_random.GetItems(_pieces, _random.Next(most + 1)));
}
