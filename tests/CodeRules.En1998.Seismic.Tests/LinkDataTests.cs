using System.Globalization;

namespace CodeRules.En1998.Seismic;

/// <summary>The source's tables of tests on INERD connections and FUSEIS links.</summary>
public class LinkDataTests
{
    [Theory, InlineData("beam", 3, 6, 1.155, 0.047), InlineData("pin", 3, 2, 2.88, 0.071), InlineData("pin", 5, 2, 1.16, 0.042)]
    public void The_frame_tests_have_the_statistics_of_the_sheet(string link, int prediction, int count, double mean, double variation)
    {
        var ratios = Rows("frame-tests").Where(row => row[1] == link).Select(row => Number(row[2]) / Number(row[prediction])).ToArray();
        var average = ratios.Average();

        Assert.Equal(count, ratios.Length);
        Assert.Equal(mean, average, 0.005);
        Assert.Equal(variation, Math.Sqrt(ratios.Sum(ratio => Math.Pow(ratio - average, 2)) / (count - 1)) / average, 0.0005);
    }

    [Fact]
    public void The_U_plates_are_those_of_the_source() => Assert.All(Rows("u-types"), row => Assert.Equal(
        new UPlate(Number(row[1]), Number(row[3]), Number(row[4]), row[6].Length == 0 ? null : Number(row[6])), UPlate.OfType(Number(row[0]))));

    private static IEnumerable<string[]> Rows(string table) =>
        File.ReadLines(Repository.PathOf($"{BuildingAndLinkReferenceTests.Folder}/seismic-inerd-fuseis-links-{table}.csv"))
            .Skip(1).Select(line => line.Split(','));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
