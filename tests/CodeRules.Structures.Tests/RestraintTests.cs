using static CodeRules.Structures.Tests.Frames;

namespace CodeRules.Structures.Tests;

/// <summary>Structures that would pass if a restraint or a sign were taken for granted.</summary>
public class RestraintTests
{
    [Theory]
    [InlineData("k_z: 10 kN/m", 8, Status.Fail)]
    [InlineData("k_z: 10 kN/m, held: true", 4, Status.Pass)]
    [InlineData("support: roller-x", 4, Status.Computed)] // The support takes the whole load.
    public void A_spring_does_not_hold_a_beam_sideways(string middle, double L_LT, Status status)
    {
        var calculation = Run($$"""
            grade: S355
            nodes:
              - {id: A, x: 0 m, z: 0 m, support: pinned}
              - {id: B, x: 4 m, z: 0 m, {{middle}}}
              - {id: C, x: 8 m, z: 0 m, support: roller-x}
            members: [{id: M1, start: A, end: B, section: IPE 300}, {id: M2, start: B, end: C, section: IPE 300}]
            nodal_loads: [{node: B, F_z: -60 kN}]
            """);

        Assert.Equal(L_LT, calculation.SI("L_LT.M1"), 1e-9);
        Assert.Equal(status, calculation.Status);
    }

    [Theory]
    [InlineData("wind, reversible: true", "{id: C, sum: 1.5 W}", "sign", Status.OutsideRange)]
    [InlineData("seismic", "{id: C, sum: W}, {id: D, sum: -W, type: characteristic}", "sign", Status.OutsideRange)]
    [InlineData("wind, reversible: true", "{id: C, sum: 1.5 W}, {id: D, sum: -1.5 W}", null, Status.Fail)]
    [InlineData("wind", "{id: C, sum: 1.5 W}", null, Status.Pass)]
    public void A_reversible_case_needs_both_signs(string action, string sums, string? gap, Status status)
    {
        var calculation = Run(
            Span, "members: [{id: M1, start: A, end: B, type: bar, section: SHS 50x50x4}]",
            $"load_cases: [{{id: W, action: {action}}}]", $"combinations: [{sums}]",
            "nodal_loads: [{case: W, node: B, F_x: 100 kN}]");

        Assert.Equal(gap, calculation.Find("gap.W")?.Value.Word);
        Assert.Equal(status, calculation.Status);
    }

    // The strut's own 48 EI/L^3 is about 290 kN/m, so the factor is (290 kN/m + k) 2 m/450 kN: 10 at 1960 kN/m.
    // The post P sways with a factor of 5, so the frame as a whole is always below 10.
    [Theory]
    [InlineData(5, "", "bow", Status.OutsideRange)]
    [InlineData(1800, "", "bow", Status.OutsideRange)]
    [InlineData(2100, "", null, Status.Pass)]
    [InlineData(5, ", L_cr_y: 7.9 m", null, Status.Fail)]
    public void A_strut_on_a_soft_restraint_needs_a_bow(int k, string length, string? gap, Status status)
    {
        var calculation = Run($$"""
            grade: S355
            order: second
            nodes:
              - {id: A, x: 0 m, z: 0 m, support: pinned}
              - {id: B, x: 0 m, z: 4 m, held: true, k_x: {{k}} kN/m}
              - {id: C, x: 0 m, z: 8 m, support: roller-z}
              - {id: D, x: 3 m, z: 0 m, support: pinned}
              - {id: E, x: 3 m, z: 5 m, held: true, k_x: 10 kN/m}
            groups: [{id: strut, section: SHS 150x150x8{{length}}}]
            members:
              - {id: M1, start: A, end: B, group: strut}
              - {id: M2, start: B, end: C, group: strut}
              - {id: P, start: D, end: E, section: SHS 150x150x8}
            nodal_loads: [{node: C, F_z: -450 kN}, {node: E, F_z: -10 kN}]
            """);

        Assert.Equal(gap, calculation.Find("gap.M1")?.Value.Word);
        Assert.Equal(status, calculation.Status);
    }

    [Fact]
    public void Columns_that_lean_through_their_storeys_need_no_bow()
    {
        var calculation = Run("""
            grade: S355
            order: second
            nodes:
              - {id: A, x: 0 m, z: 0 m, support: fixed}
              - {id: B, x: 0 m, z: 4 m, held: true}
              - {id: C, x: 0 m, z: 8 m, held: true}
              - {id: D, x: 6 m, z: 0 m, support: fixed}
              - {id: E, x: 6 m, z: 4 m, held: true}
              - {id: F, x: 6 m, z: 8 m, held: true}
            members:
              - {id: C1, start: A, end: B, section: HEB 200}
              - {id: C2, start: B, end: C, section: HEB 200}
              - {id: C3, start: D, end: E, section: HEB 200}
              - {id: C4, start: E, end: F, section: HEB 200}
              - {id: B1, start: B, end: E, section: IPE 300}
              - {id: B2, start: C, end: F, section: IPE 300}
            nodal_loads: [{node: C, F_z: -800 kN}, {node: F, F_z: -800 kN}]
            """);

        Assert.InRange(calculation.SI("alpha_cr"), 2, 9);
        Assert.Equal(Status.Pass, calculation.Status);
    }

    [Theory]
    [InlineData("L_cr_z: 5 m", "held", Status.OutsideRange)]
    [InlineData("L_cr_z: 5 m, L_LT: 10 m", null, Status.Fail)]
    [InlineData("L_cr_z: 10 m", null, Status.Fail)]
    [InlineData("L_cr_z: 5 m, restrained: true", null, Status.Pass)]
    public void A_stub_at_the_tip_does_not_hide_a_cantilever(string fields, string? gap, Status status)
    {
        var calculation = Run($$"""
            grade: S355
            nodes: [{id: A, x: 0 m, z: 0 m, support: fixed}, {id: B, x: 5 m, z: 0 m}, {id: C, x: 5 m, z: -0.3 m}]
            members:
              - {id: M1, start: A, end: B, section: IPE 300, {{fields}}}
              - {id: H, start: B, end: C, section: IPE 300, verify: false}
            nodal_loads: [{node: C, F_z: -25 kN}]
            """);

        Assert.Equal(gap, calculation.Find("gap.M1")?.Value.Word);
        Assert.Equal(status, calculation.Status);
    }
}
