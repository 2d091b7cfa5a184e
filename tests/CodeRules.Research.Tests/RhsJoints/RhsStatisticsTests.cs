using System.Globalization;
using CodeRules.En1993.Joints;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace CodeRules.Research;

/// <summary>The figures of section 5 of the rule sheet: means and coefficients of variation of measured over predicted.</summary>
public class RhsStatisticsTests
{
    private const string Standard = "standard", Nominal = "nominal";

    private static readonly Engine _engine = new EngineBuilder().Add<En1993Part18>().Add<ResearchModels>().Build();
    private static readonly string[] _observed = ["specimen", "table", "N_test", "N_program"];

    [Theory]
    [InlineData(Nominal, "N_1_Rd", "2.541 (0.072)", "2.442 (0.082)", "2.640 (0.044)")]
    [InlineData(Standard, "N_1_Rd", "2.118 (0.072)", "2.035 (0.082)", "2.200 (0.044)")]
    [InlineData("combined", "N_1_Rd", "2.118 (0.072)", "2.035 (0.082)", "2.200 (0.044)")]
    [InlineData("weld-aware", "N_1_Rd", "1.255 (0.061)", "1.233 (0.082)", "1.276 (0.044)")]
    [InlineData("weld-aware", "N_footprint_Rd", "1.270 (0.066)", "1.233 (0.082)", "1.306 (0.044)")]
    public void The_six_tests(string method, string result, string all, string t, string y)
    {
        string Of(string series) => Summary(Read("tests").Where(row => row["specimen"].StartsWith(series, StringComparison.Ordinal))
            .Select(row => Number(row["N_test"]) / Predict(row, method, result)));

        Assert.Equal((all, t, y), (Of(""), Of("T"), Of("Y")));
    }

    [Theory]
    [InlineData("combined", "1.000 (0.000)")]
    [InlineData(Standard, "0.983 (0.015)")]
    public void The_resistances_of_the_commercial_program(string method, string expected)
    {
        var rows = Read("program");

        Assert.Equal(175, rows.Count);
        Assert.Equal(expected, Summary(rows.Select(row => Number(row["N_program"]) / Predict(row, method, "N_1_Rd"))));
    }

    [Fact]
    public void The_finite_element_curves()
    {
        var rows = Read("fe");

        Assert.Equal("1.003 (0.363)", Summary(rows.Select(row => Number(row["delta_test"]) / Number(row["delta_FE"]))));
        Assert.Equal(87.7, Strength("Y", "delta_FE"), 0.05);
        Assert.Equal(88.8, Strength("Y", "delta_test"), 0.05);
        Assert.Equal(47.34, Strength("T2", "delta_test"), 0.005);

        double Strength(string specimen, string deformation)
        {
            var points = rows.Where(row => row["specimen"] == specimen).Select(row => new Given[] { new("delta", row[deformation]), new("N", row["N"]) });
            Given[] inputs = [new("method", "deformation-limit"), new("b_0", rows[0]["b_0"]), new("curve", default) { Items = [.. points] }];
            return Kilonewtons(new("research/rhs-joint-ty", inputs), "N_u");
        }
    }

    private static double Predict(Row row, string method, string result)
    {
        var inputs = row.Where(cell => !_observed.Contains(cell.Key))
            .Select(cell => new Given(cell.Key, method == Nominal && cell.Key is "f_y0" or "f_y1" ? "235 MPa" : cell.Value));
        return method is Standard or Nominal
            ? Kilonewtons(new("en1993-1-8/rhs-joint-ty", [.. inputs]), result)
            : Kilonewtons(new("research/rhs-joint-ty", [new("method", method), .. inputs]), result);
    }

    private static double Kilonewtons(Case @case, string name) => _engine.Evaluate(@case).Find(name)!.Value.Value.SI / 1000;

    private static double Number(string cell) => double.Parse(cell.Split(' ')[0], CultureInfo.InvariantCulture);

    private static string Summary(IEnumerable<double> ratios)
    {
        var all = ratios.ToList();
        var mean = all.Average();
        return FormattableString.Invariant($"{mean:F3} ({Math.Sqrt(all.Sum(ratio => Math.Pow(ratio - mean, 2)) / (all.Count - 1)) / mean:F3})");
    }

    /// <summary>The cells of each row by name, with the unit of their column.</summary>
    private static List<Row> Read(string database)
    {
        var lines = File.ReadAllLines(Repository.PathOf($"specs/rhs-joints/rhs-joints-{database}.csv"));
        var columns = lines[0].Split(',').Select(heading => heading.TrimEnd(']').Split(" [")).ToArray();
        return [.. lines.Skip(1).Select(line => columns.Zip(line.Split(',')).ToDictionary(
            cell => cell.First[0], cell => string.Join(' ', [cell.Second, .. cell.First.Skip(1)])))];
    }
}
