using static CodeRules.Structures.Tests.Frames;

namespace CodeRules.Structures.Tests;

public class FrameTests
{
    private const string Beam = "members: [{id: M1, start: A, end: B, section: IPE 300, restrained: true}]";

    private const string Post = """
        grade: S355
        order: second
        nodes: [{id: A, x: 0 m, z: 0 m, support: fixed}, {id: B, x: 0 m, z: 4 m}]
        members: [{id: P, start: A, end: B, section: HEB 240, I: 5000 cm4, L_cr_y: 8 m, L_cr_z: 8 m}]
        """;

    [Theory]
    [InlineData("false", 10e3)]
    [InlineData("true", 10e3 + 300e3 / 200)]
    public void A_second_order_moment_meets_its_closed_form(string isImperfect, double H)
    {
        var k = Math.Sqrt(300e3 / (210e9 * 5000e-8));

        var calculation =
            Run(Post, $"sway_imperfection: {isImperfect}", "nodal_loads: [{node: B, F_x: 10 kN, F_z: -300 kN}]");

        Assert.Equal(1, calculation.SI("R_M_max.A") / (H * Math.Tan(4 * k) / k), 1e-3);
        Assert.Equal(3 * 210e9 * 5000e-8 / (300e3 * 16), calculation.SI("alpha_cr"), 1e-6);
        Assert.Equal(Status.Pass, calculation.Status);
    }

    [Fact]
    public void Loads_above_the_critical_ones_are_refused() => Assert.Contains(
        "buckles under 'design'", Assert.Single(
            Run(Post, "nodal_loads: [{node: B, F_x: 1 kN, F_z: -1700 kN}]").Errors).Text);

    // The column's Euler load is 1151 kN, and its sway factor is the spring's 3000 kN over the load.
    [Theory]
    [InlineData(280, null)]
    [InlineData(310, "bow")]
    public void A_slender_column_of_a_soft_frame_needs_a_bow(int load, string? gap)
    {
        var calculation = Run(
            """
            grade: S355
            order: second
            nodes: [{id: A, x: 0 m, z: 0 m, support: pinned}, {id: B, x: 0 m, z: 6 m, k_x: 500 kN/m, held: true}]
            members: [{id: P, start: A, end: B, section: HEB 200, I: 2000 cm4}]
            """,
            $"nodal_loads: [{{node: B, F_z: -{load} kN}}]");

        Assert.Equal(3000.0 / load, calculation.SI("alpha_cr"), 1e-6);
        Assert.Equal(gap, calculation.Find("gap.P")?.Value.Word);
    }

    [Fact]
    public void A_rows_limit_wins_over_that_of_the_case()
    {
        var @case = Case(
            Span, Beam, "load_cases: [{id: G, action: permanent}]", "member_loads: [{case: G, member: M1, q: -5 kN/m}]",
            "deflections: [{id: own, member: M1, limit_max: 500}, {id: plain, member: M1}]");

        var calculation = Shipped.Engine.Run(@case with { Parameters = [new("limit_max", 100)] });

        Assert.Equal(500 * calculation.SI("w_max.own") / 6, calculation.SI("utilisation.own"), 1e-9);
        Assert.Equal(100 * calculation.SI("w_max.own") / 6, calculation.SI("utilisation.plain"), 1e-9);
    }

    [Fact]
    public void Ids_that_clash_take_their_kind_as_a_prefix()
    {
        var calculation = Run(
            Span, "members: [{id: A, start: A, end: B, section: IPE 300, group: A}]",
            "load_cases: [{id: A, action: permanent}, {id: G, action: permanent}]", "combinations: [{id: C, sum: G}]",
            "member_loads: [{case: G, member: A, q: -5 kN/m}]", "deflections: [{id: A, member: A}]");

        Assert.Equal(15e3, calculation.SI("R_z_max.node-A"), 1e-6);
        Assert.Equal(calculation.SI("utilisation.A"), calculation.SI("utilisation.group-A"));
        Assert.Equal("combination", calculation.Find("gap.deflection-A")?.Value.Word);
        Assert.Equal("unused", calculation.Find("gap.case-A")?.Value.Word);
    }

    [Theory]
    [InlineData("A: 50 cm2, I: 8000 cm4", "section")]
    [InlineData("section: Tee", "shape")]
    public void A_member_that_cannot_be_verified_never_passes(string fields, string gap)
    {
        var tee = new Dictionary<string, Datum>
        {
            ["shape"] = "tee",
            ["h"] = "150 mm",
            ["b"] = "150 mm",
            ["t_w"] = "15 mm",
            ["t_f"] = "15 mm",
        };
        var @case = Case(
            Span, $"members: [{{id: M1, start: A, end: B, {fields}}}]", "member_loads: [{member: M1, q: -1 kN/m}]");

        var calculation = Shipped.Engine.Run(@case with { Catalogue = [new("section", "Tee", "Stock", tee)] });

        Assert.Equal(gap, calculation.Find("gap.M1")?.Value.Word);
        Assert.Equal(Status.OutsideRange, calculation.Status);
        Assert.False(calculation.IsComplete);
    }

    [Fact]
    public void A_combination_outside_the_range_counts_though_another_is_more_utilised()
    {
        var calculation = Run(
            Span, "members: [{id: M1, start: A, end: B, section: CHS 508x6, type: bar}]",
            "load_cases: [{id: T, action: wind}]", "nodal_loads: [{case: T, node: B, F_x: 1000 kN}]",
            "combinations: [{id: pull, sum: 2 T}, {id: push, sum: -0.01 T}]");

        Assert.Equal("pull", calculation.Find("combination.M1")?.Value.Word);
        Assert.Equal(Status.OutsideRange, calculation.Status);
    }

    [Theory]
    [InlineData("members: [{id: M1, start: A, end: B}]", "section is missing")]
    [InlineData("groups: [{id: beams, section: IPE 300}]\nmembers: [{id: M1, start: A, end: B, group: beam}]", "Did you mean 'beams'?")]
    [InlineData("groups: [{id: b, section: IPE 301}]\nmembers: [{id: M1, start: A, end: B, group: b}]", "IPE 300")]
    [InlineData("members: [{id: M1, start: A, end: B, section: IPE 300, grade: S356}]", "S355")]
    [InlineData("members: [{id: M1, start: A, end: C, section: IPE 300}]", "'C', which is no node")]
    [InlineData(Beam + "\nload_cases: [{id: G, action: permanent}]\nnodal_loads: [{node: B, F_x: 1 kN}]", "every load names its case")]
    [InlineData(Beam + "\nload_cases: [{id: G, action: permanent}]\ncombinations: [{id: C}]", "sum is missing")]
    [InlineData(Beam + "\nload_cases: [{id: Q, action: wind, self_weight: true}]", "is for a permanent case")]
    [InlineData(Beam + "\ndeflections: [{id: w, node: B}]", "L is missing")]
    [InlineData("members: [{id: M1, start: A, end: B, section: IPE 300, type: bar}]\nnodal_loads: [{node: B, M: 1 kNm}]", "mechanism")]
    public void Bad_input_is_refused_in_plain_words(string inputs, string message)
    {
        var calculation = Run(Span, inputs);

        Assert.Equal(Status.Invalid, calculation.Status);
        Assert.Contains(message, calculation.Said());
    }

    [Fact]
    public void Too_many_members_times_combinations_are_refused()
    {
        var nodes = Enumerable.Range(0, 1001).Select(i => $"{{id: N{i}, x: {i} m, z: 0 m, support: pinned}}");
        var members =
            Enumerable.Range(0, 1000).Select(i => $"{{id: M{i}, start: N{i}, end: N{i + 1}, section: IPE 300}}");
        var cases = Enumerable.Range(0, 11).Select(i => $"{{id: Q{i}, action: imposed-b}}");

        var calculation = Run(
            "grade: S355", $"nodes: [{string.Join(",", nodes)}]", $"members: [{string.Join(",", members)}]",
            $"load_cases: [{string.Join(",", cases)}]");

        Assert.Contains("1000 members under 2047 design combinations are over the limit", calculation.Said());
    }

    // Alone, a combination has too few stations for any to be skipped, and nothing else to be compared with.
    [Theory]
    [InlineData("IPE 400")]
    [InlineData("RHS 300x100x6")]
    [InlineData("CHS 219.1x5")]
    public void Many_combinations_give_the_worst_of_each_alone(string section)
    {
        var random = new Random(7);
        string[] sums = [.. Enumerable.Range(
            0, 12).Select(i => $"{{id: C{i}, sum: {Factor()} Q + {Factor()} F - {Factor()} N + {Factor()} T}}")];
        string[] model =
        [
            Span, $"members: [{{id: M1, start: A, end: B, section: {section}, restrained: true, L_cr_y: 1 m, L_cr_z: 1 m}}]",
            "load_cases: [{id: Q, action: wind}, {id: F, action: wind}, {id: N, action: wind}, {id: T, action: wind}]",
            "member_loads: [{case: Q, member: M1, q: -8 kN/m}, {case: F, member: M1, F: -300 kN, x: 0.1 m}]",
            "nodal_loads: [{case: N, node: B, F_x: 400 kN}, {case: T, node: B, F_x: 600 kN}]",
        ];

        var alone = sums.Max(sum => Shipped.Engine.Evaluate(Case([.. model, $"combinations: [{sum}]"])).Utilisation);
        var together =
            Shipped.Engine.Evaluate(Case([.. model, $"combinations: [{string.Join(",", sums)}]"])).Utilisation;

        Assert.Equal(alone!.Value, together!.Value, 1e-12);

        string Factor() => $"0.{random.Next(10, 99)}";
    }
}
