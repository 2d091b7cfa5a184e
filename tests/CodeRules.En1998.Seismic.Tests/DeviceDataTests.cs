using System.Globalization;
using static CodeRules.En1998.Seismic.DeviceReferenceTests;

namespace CodeRules.En1998.Seismic;

/// <summary>The checks against the source's tests on splices, links, braces and dampers.</summary>
public class DeviceDataTests
{
    [Theory, InlineData("theta_pR", 1.59, 0), InlineData("gamma_SD", 0.91, 12)]
    public void The_link_tests_have_the_statistics_of_the_sheet(string limit, double mean, int shortfalls)
    {
        var ratios = Rows(Fuses, "link-tests").SelectMany(row =>
        {
            // The sheet holds all test links to the limit of a short link, so the shortest stands for them.
            var link = Run("replaceable-link", ("section", row[1]), ("grade", "S235"), ("e", "400 mm"));
            return row[5..].Select(rotation => Number(rotation) / link(limit));
        }).ToArray();

        AssertStatistics(ratios, 16, mean, 0.20);
        Assert.Equal(shortfalls, ratios.Count(ratio => ratio < 1));
    }

    [Theory, InlineData("bolted-splice-tests", 11), InlineData("welded-splice-tests", 6)]
    public void Every_tested_splice_is_within_the_range_of_slenderness(string table, int count)
    {
        var plain = Suite.Cases.First(@case => @case.Id == "fbs-004");
        var statuses = Rows(Fuses, table).Select(row => Suite.Engine.Evaluate(plain with
        {
            Inputs = [.. plain.Inputs.Where(input => input.Name is not ("t_f" or "L_0")), new("t_f", row[2] + " mm"), new("L_0", row[3] + " mm")],
        }).Status).ToArray();

        Assert.Equal(count, statuses.Count(status => status is Status.Pass or Status.Fail));
    }

    [Fact]
    public void The_clearance_bounds_the_measured_deflections_of_the_brace()
    {
        var tested = Suite.Cases.First(@case => @case.Id == "mb-006");
        var ratios = Rows(Braces, "brace-deflection-tests").Select(row => Number(row[5]) / 1000 / Suite.Engine.Run(tested with
        {
            Inputs = [.. tested.Inputs.Where(input => input.Name != "d_r"), new("d_r", row[4] + " mm")],
        }).Find("f_buckle")!.Value.SI).ToArray();

        AssertStatistics(ratios, 4, 0.77, 0.27);
        Assert.All(ratios, ratio => Assert.InRange(ratio, 0, 0.95));
    }

    [Theory]
    [InlineData(true, "k_1", 1.21, 0.30), InlineData(true, "F_y", 1.09, 0.04), InlineData(true, "F_u", 1.18, 0.11)]
    [InlineData(false, "k_1", 0.99, 0.17), InlineData(false, "F_y", 1.19, 0.37), InlineData(false, "F_u", 1.21, 0.22)]
    public void Scaling_predicts_the_triangular_plates_as_the_sheet_says(bool mild, string name, double mean, double variation)
    {
        var ratios = Rows(Braces, "triangular-tests").Where(row => row[1] == "1.0570" == mild).Select(row =>
        {
            var strain = Number(row[11]) * Number(row[5]) / (Math.Pow(Number(row[2]), 2) - Math.Pow(Number(row[4]), 2));
            var plate = Run(
                "triangular-damper", ("method", "scaling"), ("n", 1), ("h", row[2] + " mm"), ("b", row[3] + " mm"),
                ("c", row[4] + " mm"), ("t", row[5] + " mm"),
                ("eps_u", strain));
            return name switch { "k_1" => Number(row[6]) * 1000, "F_y" => Number(row[8]), _ => Number(row[10]) } / plate(name);
        }).ToArray();

        AssertStatistics(ratios, mild ? 2 : 4, mean, variation);
    }

    [Fact]
    public void The_moon_damper_reads_Table_12_2_at_the_crown()
    {
        var rows = Rows(Braces, "moon-scaled-curves").Where(row => row[0] == "A").ToArray();

        Assert.Equal(9, rows.Length);
        Assert.All(rows, row =>
        {
            var element = Run(
                "moon-damper", ("method", "scaling"), ("n", 1), ("alpha", "45 deg"), ("b", "110 mm"), ("h", "390 mm"), ("t", "60 mm"), ("eps_u", row[1]));
            Assert.Equal(row[2..6].Select(Number), [element("eps_y"), element("sigma_y") / 1e6, element("E_2_t") / 1e6, element("E_2_c") / 1e6]);
        });
    }

    private static Func<string, double> Run(string check, params (string Name, Datum Value)[] inputs)
    {
        var calculation = Suite.Engine.Run(new Case("en1998/" + check, [.. inputs.Select(input => new Given(input.Name, input.Value))]));
        return name => calculation.Find(name)!.Value.SI;
    }

    private static void AssertStatistics(double[] ratios, int count, double mean, double variation)
    {
        var average = ratios.Average();

        Assert.Equal(count, ratios.Length);
        Assert.Equal(mean, average, 0.005);
        Assert.Equal(variation, Math.Sqrt(ratios.Sum(ratio => Math.Pow(ratio - average, 2)) / (count - 1)) / average, 0.005);
    }

    private static IEnumerable<string[]> Rows(string folder, string table) =>
        File.ReadLines(Repository.PathOf($"{folder}/{Path.GetFileName(folder)}-{table}.csv")).Skip(1).Select(line => line.Split(','));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
