using System.Text.RegularExpressions;
using System.Xml.Linq;
using CodeRules.Log;
using static CodeRules.Log.Operator;
using static CodeRules.Reports.Tests.Samples.Sample;

namespace CodeRules.Reports.Office.Tests;

public class WorkbookTests
{
    private static readonly InputEntry _x = Input("x", 3), _depth = Input("h", 350, "mm"), _wall = Input("t", 0.01, "m"), _angle = Input("theta", 30, "deg");

    /// <summary>Formulas at the edges of the tolerance, and beyond each of Excel's limits.</summary>
    public static Calculation Extremes { get; } = Of(
        _x, _depth, _wall, _angle,
        Step("minus", Apply(Negate, Apply(Power, _x, 2.0))),
        Step("tower", Apply(Power, 2.0, Apply(Power, _x, 2.0))),
        Step("nothing", Apply(Power, Apply(Subtract, _x, 3.0), 0.0)),
        Step("sine", Apply(Multiply, _depth, Apply(Operator.Sin, _angle))),
        Step("slender", Apply(LessEqual, Apply(Divide, _depth, _wall), 35 - 1e-8)),
        Step("stocky", Apply(Less, Apply(Divide, _depth, _wall), 35 + 1e-8)),
        Step("down", Apply(Operator.Floor, Apply(Subtract, _x, 1e-9))),
        Step("up", Apply(Operator.Ceil, Apply(Add, _x, 1e-9))),
        Step("long", Apply(Add, [.. Enumerable.Range(1, 2000).Select(i => Apply(Multiply, (double)i, i % 2 == 0 ? _depth : _wall))])),
        Step("many", Apply(Operator.Max, [.. Enumerable.Range(1, 600).Select(i => Apply(Multiply, i % 7.0, _wall))])),
        Step("deep", Enumerable.Range(0, 100).Aggregate((Formula)new NameFormula(_x), (inner, _) => Apply(Operator.Abs, inner))));

    [Fact]
    public Task Layout()
    {
        var sheet = Grid.Read(Files.Write(OfficeFormat.Xlsx, new() { Project = "Depot", Author = "Design office" }, Passing))[0];
        var rows = sheet.Cells.GroupBy(cell => cell.Key[1..], cell => FormattableString.Invariant(
            $"{cell.Key} {cell.Value.Value:G8}{(cell.Value.Formula is { } formula ? " =" + formula : "")}"));
        return VerifyXunit.Verifier.Verify(string.Join("\n", rows.Select(row => string.Join(" | ", row))));
    }

    [Theory]
    [InlineData("minus", "-(B9^2)")]
    [InlineData("tower", "2^(B9^2)")]
    [InlineData("sine", "B10*SIN(RADIANS(B12))")]
    [InlineData("slender", "B10/B11/1000<=34.99999999+1E-9*ABS(34.99999999)")]
    public void Formulas_mind_precedence_and_units(string name, string formula)
    {
        var sheet = Grid.Read(Files.Write(OfficeFormat.Xlsx, null, Extremes))[0];
        Assert.Equal(formula, sheet.Cells[sheet.Addresses()[name]].Formula);
    }

    [Fact]
    public void No_formula_passes_a_limit_of_Excel()
    {
        var formulas = Grid.Read(Files.Write(OfficeFormat.Xlsx, null, Extremes))[0].Cells.Values.Select(cell => cell.Formula).OfType<string>();
        Assert.All(formulas, formula => Assert.True(formula.Length <= 8192 && formula.Count(',') < 255 && !formula.Contains(new string(')', 64))));
    }

    [Fact]
    public void Every_step_is_a_formula_on_earlier_cells()
    {
        var calculations = Array.ConvertAll(Files.Examples, Files.Bundled.Run);
        foreach (var (calculation, sheet) in calculations.Zip(Grid.Read(Files.Write(OfficeFormat.Xlsx, null, calculations)).Skip(1)))
        {
            var addresses = sheet.Addresses();
            foreach (var step in calculation.Values.OfType<StepEntry>())
            {
                var used = Regex.Matches(sheet.Cells[addresses[step.Name]].Formula!, @"\bB\d+").Select(cell => cell.Value).ToList();
                Assert.Equal(step.Formula.Names().Any(), used.Count > 0);
                Assert.All(used, cell => Assert.True(int.Parse(cell[1..], null) < int.Parse(addresses[step.Name][1..], null)));
            }
        }
    }

    [Fact]
    public void Users_text_stays_text()
    {
        var file = Files.Write(OfficeFormat.Xlsx, new() { Title = "=1+1", Author = "R&D" }, Bracket("=1+1"), Bracket(Awkward), Bracket("a\u001B_x000D_"));
        var summary = Grid.Read(file)[0];
        Assert.Equal([("=1+1", null), (Awkward, null), (@"a\u001B_x005F_x000D_", null)], [summary.Cells["A4"], summary.Cells["A5"], summary.Cells["A6"]]);
        Assert.Contains("R&amp;&amp;D", Files.Part(file, "xl/sheet1.xml"));
    }

    [Fact]
    public void Sheets_get_names_that_Excel_takes()
    {
        string[] ids = ["a/b", "A:B", "history", "'", new('w', 40), new('w', 41)];
        var workbook = XElement.Parse(Files.Part(Files.Write(OfficeFormat.Xlsx, null, [.. ids.Select(id => Bracket(id))]), "xl/workbook.xml"));
        Assert.Equal(
            ["Summary", "a-b", "A-B (2)", "history (3)", "-", new('w', 31), new string('w', 27) + " (6)"],
            workbook.Descendants().Where(element => element.Name.LocalName == "sheet").Select(sheet => (string)sheet.Attribute("name")!));
    }

    [Fact]
    public void Cells_and_factors_take_US_units()
    {
        var sheet = Grid.Read(Files.Write(OfficeFormat.Xlsx, new() { UsCustomary = true }, Of(_depth, _wall, Step("sum", Apply(Add, _depth, _wall)))))[0];
        Assert.Equal(("in", "ft", "B9+B10*12"), (sheet["C9"], sheet["C10"], sheet.Cells["B12"].Formula));
        Assert.Equal(360 / 25.4, (double)sheet["B12"], 1e-12);
    }
}
