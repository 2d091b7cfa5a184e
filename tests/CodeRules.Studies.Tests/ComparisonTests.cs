using System.Collections.Concurrent;
using static CodeRules.Studies.Bundled;
using static CodeRules.Studies.Databases;

namespace CodeRules.Studies;

public class ComparisonTests
{
    private const string Heading = "id,h_w [mm],t_w [mm],b_f [mm],t_f [mm],f_yw [MPa],a [mm],s_s [mm],b_1 [mm],b_sl [mm],t_sl [mm],F_u [kN]\n";

    private static readonly ConcurrentDictionary<(string Rule, bool IsWidths), ModelComparison> _shells = new();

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
    public void Section_6_of_the_patch_loading_sheet_is_reproduced(string rule, string rows, int count, double mean, double variation, double least)
    {
        var isModel = rule.StartsWith("method", StringComparison.Ordinal);
        var comparison = _shells.GetOrAdd((rule, rows == "width"), _ => Compare(
            rows == "width" ? Read(Widths) : rule == "method=markovic-2003" ? WithPointLoads() : Read(Shells),
            isModel ? PatchModels : Patch,
            new("F_u", isModel ? "F_R" : "F_Rd") { GroupBy = ["b_1"], Vary = isModel ? [rule] : [rule, "gamma_M1=1"] }));

        var found = comparison.Statistics.Single(each => each.Group == rows switch { "plain" => "b_1 = none", "stiffened" => "b_1 = 100 mm", _ => null });

        Assert.Equal(count, found.Count);
        Assert.Equal(mean, found.Mean!.Value, 0.0006);
        Assert.Equal(variation, found.CoefficientOfVariation!.Value, 0.0006);
        Assert.Equal(least, found.Least!.Value, 0.0006);
    }

    [Theory]
    [InlineData(JointTests, "f_y0=235MPa f_y1=235MPa", "N_1_Rd", "2.541 (0.072), 2.442 (0.082), 2.640 (0.044)")]
    [InlineData(JointTests, "", "N_1_Rd", "2.118 (0.072), 2.035 (0.082), 2.200 (0.044)")]
    [InlineData(JointTests, "method=combined", "N_1_Rd", "2.118 (0.072), 2.035 (0.082), 2.200 (0.044)")]
    [InlineData(JointTests, "method=weld-aware", "N_1_Rd", "1.255 (0.061), 1.233 (0.082), 1.276 (0.044)")]
    [InlineData(JointTests, "method=weld-aware", "N_footprint_Rd", "1.270 (0.066), 1.233 (0.082), 1.306 (0.044)")]
    [InlineData(JointProgram, "method=combined", "N_1_Rd", "1.000 (0.000)")]
    [InlineData(JointProgram, "", "N_1_Rd", "0.983 (0.015)")]
    public void Section_5_of_the_hollow_section_sheet_is_reproduced(string file, string rule, string predicted, string expected)
    {
        var plan = file == JointTests ? new ComparisonPlan("N_test", predicted) { GroupBy = ["theta_1"] } : new("N_program", predicted);

        var found = Compare(Read(file), rule.StartsWith('m') ? JointModels
            : Joint, plan with { Vary = rule.Split(' ', StringSplitOptions.RemoveEmptyEntries) }).Statistics;

        Assert.Equal(file == JointTests ? 6 : 175, found[0].Count);
        Assert.Equal(expected, string.Join(", ", found.Select(each => FormattableString.Invariant($"{each.Mean:F3} ({each.CoefficientOfVariation:F3})"))));
    }

    [Fact]
    public void Rows_that_give_no_ratio_are_counted_apart_with_their_reasons()
    {
        const string Plain = "500,4,120,8,323,500,50,,,";
        var csv = Heading + $"""
            safe,{Plain},200
            unsafe,{Plain},50
            outside,500,4,120,8,323,500,50,240,30,4,200
            invalid,500,-4,120,8,323,500,50,,,,200
            empty,{Plain},
            text,{Plain},broke
            zero,{Plain},0
            length,{Plain},5 mm
            """;

        var comparison = Compare(csv, Patch, new("F_u", "f_rd"));
        var all = comparison.Statistics.Single();

        Assert.Equal((2, 1, 5, 0.5), (all.Count, all.OutsideRange, all.Invalid, all.UnsafeShare));
        Assert.Equal(Math.Sqrt(2) * 75 / 125, all.CoefficientOfVariation!.Value, 12);
        Assert.All(comparison.Rows.Skip(2).Zip(["Outside the range", "t_w must be", "is empty", "cannot be read", "no positive ratio", "is a length"]),
            row => Assert.Contains(row.Second, row.First.Reason));
        Assert.Equal(3, Compare(csv, Patch, new("F_u", "F_Rd") { CountsOutsideRange = true }).Statistics[0].Count);
        Assert.NotNull(comparison.ToFigure());
    }

    [Theory]
    [InlineData("F_Rdd", "id", "edition=2006", "did you mean 'F_Rd'?")]
    [InlineData("F_Rd", "series", "edition=2006", "no column and no value")]
    [InlineData("F_Rd", "id", "grade=S235", "cannot vary in a comparison")]
    public void A_name_that_means_nothing_is_refused(string predicted, string by, string vary, string reason) =>
        Assert.Contains(reason, Assert.Throws<StudyException>(
        () => Compare(Heading + "1,500,4,120,8,323,500,50,,,,200", Patch, new("F_u", predicted) { GroupBy = [by], Vary = [vary] })).Message);
}
