using System.Globalization;
using CodeRules.Annexes.DE;
using CodeRules.En1993.Plates;

namespace CodeRules.Research;

/// <summary>The table in section 6 of the sheet: shell analyses over predictions.</summary>
public class PatchLoadingStatisticsTests
{
    private static readonly Engine _engine = new EngineBuilder().Add<En1993Part15>().Add<ResearchModels>().Add<GermanAnnex>().Build();

    [Theory]
    [InlineData("edition=2006", "plain", 162, 1.926, 0.150, 1.222)]
    [InlineData("edition=2006", "stiffened", 486, 1.878, 0.163, 1.011)]
    [InlineData("edition=2024", "plain", 162, 1.977, 0.163, 1.468)]
    [InlineData("edition=2024", "stiffened", 486, 1.928, 0.146, 1.275)]
    [InlineData("annex=DE", "stiffened", 486, 1.753, 0.168, 1.188)]
    [InlineData("method=ceranic-2022", "plain", 162, 1.328, 0.074, 1.111)]
    [InlineData("method=ceranic-2022", "stiffened", 486, 1.329, 0.082, 1.011)]
    [InlineData("method=granholm-1960", "plain", 162, 1.784, 0.254, 0.842)]
    [InlineData("method=bergfelt-1971", "plain", 162, 1.740, 0.254, 0.822)]
    [InlineData("method=skaloud-drdacky-1975", "plain", 162, 1.480, 0.170, 0.941)]
    [InlineData("method=bergfelt-1976", "plain", 162, 1.341, 0.281, 0.856)]
    [InlineData("method=dubas-gehri-1978", "plain", 162, 2.064, 0.255, 1.317)]
    [InlineData("method=drdacky-1978", "plain", 162, 1.171, 0.163, 0.793)]
    [InlineData("method=roberts-rockey-1979", "plain", 162, 1.893, 0.209, 1.317)]
    [InlineData("method=markovic-hajdin-1992", "stiffened", 486, 2.001, 0.256, 1.193)]
    [InlineData("method=kutmanova-skaloud-1992", "stiffened", 486, 1.458, 0.230, 0.868)]
    [InlineData("method=graciano-2003", "stiffened", 486, 1.700, 0.169, 1.084)]
    [InlineData("method=markovic-2003", "plain", 36, 0.968, 0.120, 0.785)]
    [InlineData("method=markovic-2003", "stiffened", 108, 1.025, 0.099, 0.821)]
    [InlineData("edition=2006", "width", 96, 2.001, 0.177, 1.527)]
    [InlineData("method=ceranic-2022", "width", 78, 1.332, 0.093, 1.080)]
    public void The_statistics_of_the_sheet_are_reproduced(string rule, string rows, int count, double mean, double variation, double least)
    {
        var girders = Read(rows == "width" ? "patch-loading-fe-stiffener-width.csv" : "patch-loading-fe.csv")
            .Where(girder => rows == "width" || girder.ContainsKey("b_1") == (rows == "stiffened")).ToList();
        var ratios = girders.Select(girder => Ratio(rule, girder, girders)).OfType<double>().ToList();
        var average = ratios.Average();

        Assert.Equal(count, ratios.Count);
        Assert.Equal(mean, average, 0.0006);
        Assert.Equal(variation, Math.Sqrt(ratios.Sum(ratio => Math.Pow(ratio - average, 2)) / (count - 1)) / average, 0.0006);
        Assert.Equal(least, ratios.Min(), 0.0006);
    }

    private static double? Ratio(string rule, Dictionary<string, string> girder, List<Dictionary<string, string>> all)
    {
        var (name, value) = (rule.Split('=')[0], rule.Split('=')[1]);
        List<Given> inputs = [.. girder.Where(cell => cell.Key != "F_u").Select(cell => new Given(cell.Key, cell.Value))];
        inputs.Add(name == "annex" ? new("gamma_M1", 1) : new(name, value));
        if (value == "markovic-2003")
        {
            var pointLoaded = all.First(other => other["s_s"] == "0 mm" && girder.All(cell => cell.Key is "s_s" or "F_u" || other[cell.Key] == cell.Value));
            inputs.Add(new("F_0", pointLoaded["F_u"]));
            if (pointLoaded == girder)
            {
                return null;
            }
        }

        var outcome = _engine.Evaluate(new Case(name == "method" ? "research/patch-loading" : "en1993-1-5/patch-loading", inputs) { Annex = name == "annex" ? value : null });
        var ultimate = 1e3 * double.Parse(girder["F_u"].Split(' ')[0], CultureInfo.InvariantCulture);
        return outcome.Status == Status.OutsideRange ? null : ultimate / outcome.Find(name == "method" ? "F_R" : "F_Rd")!.Value.Value.SI;
    }

    private static IEnumerable<Dictionary<string, string>> Read(string file)
    {
        var lines = File.ReadAllLines(Repository.PathOf("specs/patch-loading/" + file)).Select(line => line.Split(',')).ToList();
        return lines.Skip(1).Select(cells => lines[0].Zip(cells).Where(cell => cell.First.Contains('[') && cell.Second.Length > 0)
            .ToDictionary(cell => cell.First.Split(' ')[0], cell => $"{cell.Second} {cell.First.Split('[', ']')[1]}"));
    }
}
