using CodeRules.Log;
using Microsoft.VisualBasic.FileIO;

namespace CodeRules.Annexes.Tests;

/// <summary>The shipped annexes against specs/annexes/annexes.csv.</summary>
public class TableTests
{
    private static readonly Row[] _rows = [.. ReadRows()];

    // What the examples need before they use a parameter, or meet a term.
    private static readonly Dictionary<string, string> _needs = new()
    {
        ["en1993-1-1/cross-section"] = "A_net=1000 mm2",
        ["en1993-1-5/eta_high"] = "f_yw=500 MPa",
        ["en1993-1-1/lambda_LT_0"] = "ltb_method=rolled",
        ["en1993-1-1/beta_LT"] = "ltb_method=rolled",
        ["en1993-1-8/gamma_M6_ser"] = "replaceable=true;F_Ed_ser=100 kN",
        ["en1993-2"] = "structure=bridge",
        ["FR"] = "seismic_zone=3",
        ["shape=i"] = "section=IPE 400",
        ["shape=rhs"] = "section=RHS 300x150x8;L=60 m",
        ["shape=welded-i"] = Shipped.Welded,
    };

    public static TheoryData<string> Codes => [.. _rows.Select(row => row.Annex).Distinct()];

    [Fact]
    public void The_annexes_are_the_18_of_the_table_and_none_has_a_fault()
    {
        var annexes = Shipped.Engine.Annexes;

        Assert.Equal(18, annexes.Count);
        Assert.Equal(_rows.Select(row => row.Annex).Distinct().Order(), annexes.Select(annex => annex.Code));
        Assert.All(annexes, annex => Assert.Null(annex.Problem));
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void An_annex_holds_its_rows_and_no_other_parameter(string code)
    {
        var values = Shipped.Engine.FindAnnex(code).Items.Where(item => item.Kind == AnnexItemKind.Value && item.Ids[0] != "en1998/a_gR");

        Assert.Equal(
            _rows.Where(row => row.Annex == code).Select(row => row.ToString()).Order(),
            values.Select(item => new Row(code, item.Ids[0], item.Text, item.When, item.Source).ToString()).Order());
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void Each_row_reaches_every_check_that_uses_its_parameter(string code)
    {
        // The rows of EN 1990 need load cases, and are tried with the combinations.
        foreach (var row in _rows.Where(row => row.Annex == code && !row.Id.StartsWith("en1990/", StringComparison.Ordinal)))
        {
            foreach (var terms in Alternatives(row.When))
            {
                var used = ChecksWith(row).SelectMany(check => Run(row, check, terms).Values.OfType<ParameterEntry>())
                    .Where(entry => entry.Id == row.Id).ToList();

                Assert.True(used.Count > 0, $"No check uses {row} with {string.Join(", ", terms)}");
                Assert.All(used, entry => Assert.Equal((Origin.Annex, row.Value), (entry.Origin, Spell(entry, row.Value))));
                Assert.All(used, entry => Assert.StartsWith(row.Document, entry.Source));
                Assert.All(used, entry => Assert.Contains("confirm against the annex in force", entry.Source));
            }
        }
    }

    [Theory]
    [InlineData("DK", "structure=bridge;gamma_3=1.1")]
    [InlineData("FR", "seismic_zone=4")]
    [InlineData("GB", "")]
    [InlineData("IT", "structure=bridge")]
    [InlineData("PT", "")]
    public void Every_check_runs_soundly(string code, string changes) =>
        Assert.All(Shipped.Engine.Checks, check => Assert.Empty(Shipped.Run(code, check.Info.Id, changes).Errors));

    private static IEnumerable<string> ChecksWith(Row row) => Shipped.Engine.Checks.Select(check => check.Info.Id)
        .Where(id => Shipped.Engine.Find(id, row.Annex, out _)!.Parameters.Any(parameter => parameter.Id == row.Id));

    private static Calculation Run(Row row, string check, string[] terms)
    {
        string[] keys = [check, row.Id, row.Id.Split('/')[0], row.Annex];
        var changes = keys.Select(key => _needs.GetValueOrDefault(key)).Concat(terms.Select(term => _needs.GetValueOrDefault(term, term)));
        return Shipped.Engine.Run(Shipped.Case(row.Annex, check, string.Join(";", changes)));
    }

    // A circular tube does not buckle by twisting, so no check asks for its plateau.
    private static IEnumerable<string[]> Alternatives(string when) =>
        when.Split(" & ", StringSplitOptions.RemoveEmptyEntries).Select(term => term.Split('=')).Aggregate(
        (IEnumerable<string[]>)[[]],
        (cases, term) => cases.SelectMany(terms => term[1].Split('|').Where(word => word != "chs").Select(word => (string[])[.. terms, $"{term[0]}={word}"])));

    private static string Spell(ParameterEntry entry, string expected) =>
        Quantities.TryParse(expected, DecimalMark.Point, out var number, out var unit, out _) && entry.Value == number * unit
            ? expected : entry.Value.ToString();

    private static IEnumerable<Row> ReadRows()
    {
        using var csv = new TextFieldParser(Repository.PathOf("specs/annexes/annexes.csv")) { Delimiters = [","] };
        csv.ReadFields();
        while (csv.ReadFields() is { } cells)
        {
            yield return new(cells[0], $"{cells[1]}/{cells[2]}", cells[3], cells[4], cells[5]);
        }
    }

    private sealed record Row(string Annex, string Id, string Value, string When, string Document);
}
