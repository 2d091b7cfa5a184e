using CodeRules.Log;
using static CodeRules.Structures.Tests.Frames;

namespace CodeRules.Structures.Tests;

public class JointTests
{
    // A king post: the load at C hangs from the ridge D, whose rafters stand on the ends of the tie.
    private const string KingPost = """
        grade: S355
        joints: welded
        sway_imperfection: false
        nodes:
          - {id: A, x: 0 m, z: 0 m, support: pinned}
          - {id: C, x: 2 m, z: 0 m, held: true}
          - {id: B, x: 4 m, z: 0 m, support: roller-x}
          - {id: D, x: 2 m, z: 2 m, held: true, joint: none}
        groups:
          - {id: tie, section: SHS 100x6.3 hot, chord: true}
          - {id: web, section: SHS 60x4 hot, type: bar, a_w: 5 mm}
        members:
          - {id: U1, start: A, end: C, group: tie}
          - {id: U2, start: B, end: C, group: tie}
          - {id: R1, start: A, end: D, group: web}
          - {id: R2, start: D, end: B, group: web}
          - {id: V, start: C, end: D, group: web}
        """;

    private const string Loads = """
        nodal_loads: [{node: C, F_x: 3 kN, F_z: -20 kN}]
        member_loads: [{member: U1, q: -4 kN/m}, {member: U2, q: -2 kN/m}]
        """;

    [Fact]
    public void A_joints_load_is_what_acts_on_its_node()
    {
        var calculation = Run(KingPost, Loads);

        Assert.Equal(3e3, Joint(calculation, "C").SI("F_x"), 1e-6);
        Assert.Equal(-20e3, Joint(calculation, "C").SI("F_z"), 1e-6);

        // By moments about B: (20*2 + 8*3 + 4*1)/4.
        Assert.Equal(17e3, Joint(calculation, "A").SI("F_z"), 1e-6);
        Assert.Equal(-3e3, Joint(calculation, "A").SI("F_x"), 1e-6);
    }

    [Fact]
    public void A_node_that_is_left_out_is_named()
    {
        var calculation = Run(KingPost, Loads);

        Assert.Null(calculation.Find("utilisation.D"));
        Assert.EndsWith("at the nodes D", calculation.NotChecked.Single(item => item.Id == "joints").Description);
        Assert.True(calculation.IsComplete);
    }

    [Fact]
    public void The_research_models_stand_beside_the_standard_and_change_no_verdict()
    {
        var plain = Run(KingPost, Loads);

        var beside = Run(KingPost, Loads, "research_models: true");

        // Table 7.11 for beta = eta = 0.6 and a chord in tension.
        var standard = 355 * 6.3 * 6.3 / 0.4 * (2 * 0.6 + 4 * Math.Sqrt(0.4));
        Assert.Equal(1, beside.SI("N_1_EN_Rd.C") / standard, 1e-9);
        Assert.Equal(1, beside.SI("N_1_combined_Rd.C") / standard, 1e-9);
        Assert.True(beside.SI("N_1_weld_Rd.C") > standard);
        Assert.Equal(
            3, beside.Entries.OfType<TableEntry>().Single(table => table.Name == "research_results").Rows.Count);
        Assert.Equal(
            (plain.Status, plain.Utilisation, plain.Said()), (beside.Status, beside.Utilisation, beside.Said()));
    }

    private static Calculation Joint(Calculation structure, string node) =>
        structure.Parts.Single(part => part.Id == $"joint.{node}").Calculation;
}
