using System.Globalization;
using CodeRules.En1993.Joints;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace CodeRules.Research;

/// <summary>The load-deformation curves of section 5 of the rule sheet. The studies' tests reproduce its other figures.</summary>
public class RhsStatisticsTests
{
    private static readonly Engine _engine = new EngineBuilder().Add<En1993Part18>().Add<ResearchModels>().Build();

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
