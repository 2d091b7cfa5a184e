namespace CodeRules.Cases.Tables;

public sealed class ListFileTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    [Theory]
    [InlineData("0.01 0\n0.02 0.04\n", "{x: 2}", "x=0|x=0.04")]
    [InlineData("  1.0E-02\t 5 \r\n  2.0E-02   -6\r\n", "{x: '-2 [mm]'}", "x=-5 mm|x=6 mm")]
    [InlineData("Push of frame 1\n# d [mm] V [kN]\n20 -400\n# restart\n100 -500", "{d: 1, F: -V}",
        "d=20 mm,F=400 kN|d=100 mm,F=500 kN")]
    [InlineData("20,400\n100,500", "{d: '1 [mm]', F: '2 [kN]'}", "d=20 mm,F=400 kN|d=100 mm,F=500 kN")]
    [InlineData("20,5;400\n100;500", "{d: 1, F: 2}", "d=20,5,F=400|d=100,F=500")]
    [InlineData("Roof drift,Base shear\nmm,kN\n20,400", "{d: 1, F: 2}", "d=20 mm,F=400 kN")]
    [InlineData("Roof drift [mm]\tBase shear\n20\t400", "{d: Roof drift, F: 'Base shear [kN]'}", "d=20 mm,F=400 kN")]
    [InlineData("time x\n0.01 4\n0.02 5", "{}", "x=4|x=5")]
    [InlineData("x,Remarks\n4,first peak", "{}", "x=4")]
    [InlineData("d F\n20 400", "{}", "d=20,F=400")]
    [InlineData("x\n1 200\n900", "{}", "x=1 200|x=900")]
    [InlineData("0\n0,04", "{x: 1}", "x=0|x=0,04")]
    public void A_file_is_read_as_programs_write_it(string text, string columns, string rows)
    {
        var items = Read(text, columns).Cases[0].Inputs[0].Items!;
        var own = items.Select(row => row.Where(field => field.Precedence == Precedence.Own));

        Assert.Equal(rows, string.Join("|", own.Select(row => string.Join(",", row.Select(Show)))));

        static string Show(Given field) => $"{field.Name}={field.Datum.Word} {field.Unit}".TrimEnd();
    }

    [Theory]
    [InlineData("0.01 0\n0.02 0.04", "{}", "Say which column holds each")]
    [InlineData("0.01 0\n0.02 0.04", "{x: 3}", "there is no column '3' to read as x")]
    [InlineData("a,b\n1,2", "{x: a, y: 1}", "is read as both x and y")]
    [InlineData("1,2,3\n4,5", "{x: 2}", "The row has 2 cells")]
    [InlineData("1,5\n2,5", "{x: 1}", "may part decimals or columns")]
    [InlineData("1,5,6\nx,y,z\n1,2,3", "{}", "row 1 holds numbers")]
    [InlineData("x\n1", "{x: [1]}", "must be a heading or a position")]
    public void One_that_could_be_misread_is_refused(string text, string columns, string error) =>
        Assert.Contains(error, Read(text, columns).Cases[0].Inputs[0].Error);

    [Fact]
    public void A_column_that_is_not_read_is_named() =>
        Assert.EndsWith("not read: columns 1, 3.", Assert.Single(Read("1 2 3\n4 5 6", "{x: 2}").Warnings));

    public void Dispose() => _folder.Delete(recursive: true);

    private CaseFile Read(string text, string columns)
    {
        var path = Path.Combine(_folder.FullName, "case.yaml");
        File.WriteAllText(Path.Combine(_folder.FullName, "list.out"), text);
        File.WriteAllText(path, $"check: any\ninputs:\n  list: {{file: list.out, columns: {columns}}}");
        return CaseFile.Read(path);
    }
}
