using CodeRules.Cases;
using CodeRules.Log;
using CodeRules.Reports;
using UnitsNet;

namespace CodeRules.En1993.Joints;

public class RhsJointTests
{
    private const string Ty = "chord: SHS 200x8 hot; brace_1: SHS 120x5; grade: S355; theta_1: 90 deg; N_0_Ed: 0 kN";
    private const string K = "chord: SHS 200x8 hot; brace_1: SHS 120x5; grade: S355; theta_1: 45 deg; theta_2: 45 deg; g: 50 mm";

    private static readonly Engine _engine = RhsReferenceTests.Suite.Engine;

    [Theory]
    [InlineData("rhs-joint-ty"), InlineData("rhs-joint-x"), InlineData("rhs-joint-k"), InlineData("rhs-joint-kt")]
    [InlineData("chs-joint-ty"), InlineData("chs-joint-x"), InlineData("chs-joint-k"), InlineData("chs-joint-kt")]
    [InlineData("hollow-plate-joint"), InlineData("rhs-knee-joint"), InlineData("hollow-flange-splice")]
    [InlineData("truss-node")]
    public Task The_example_passes_and_keeps_its_report(string check)
    {
        var calculation = _engine.Run(CaseFile.ExampleOf(_engine.Find("en1993-1-8/" + check, out _)!));

        Assert.Equal(Status.Pass, calculation.Status);
        Assert.True(calculation.IsComplete);
        return Verify(calculation.ToText()).UseFileName(check);
    }

    [Fact]
    public void Every_valid_case_is_drawn_and_cited_and_marks_its_governing_mode()
    {
        foreach (var calculation in RhsReferenceTests.Suite.Cases.Select(_engine.Run).Where(calculation => calculation.Status != Status.Invalid))
        {
            Assert.Single(calculation.Entries.OfType<FigureEntry>());
            var steps = calculation.Entries.OfType<StepEntry>();
            Assert.All(steps, step => Assert.NotEmpty(step.Reference ?? step.Clause!.Number));
            if (calculation.Check.Id is "en1993-1-8/truss-node" or "en1993-1-8/rhs-knee-joint")
            {
                continue;
            }

            var table = calculation.Entries.OfType<TableEntry>().Single(entry => entry.Name == "modes");
            var marked = table.Rows[table.MarkedRow!.Value];
            Assert.Equal("governs", marked[^1].Word);
            if (calculation.Utilisation is { } utilisation)
            {
                Assert.Equal(utilisation, marked[^2].SI, 8);
            }
        }
    }

    [Fact]
    public void A_section_is_turned_so_that_its_first_dimension_lies_in_the_plane()
    {
        var joint = Run("ty", "chord: RHS 100x200x8 hot; brace_1: RHS 120x80x5; grade: S275; theta_1: 90 deg");

        Assert.Equal([0.1, 0.2, 0.12, 0.08, 275e6, 430e6], new[] { "h_0", "b_0", "h_1", "b_1", "f_y0", "f_u1" }.Select(name => Math.Round(Of(joint, name), 9)));

        // The published minor-axis W_el of a hot-finished RHS 200x100x8, and both W_pl of an RHS 120x80x5.
        Assert.Equal(148, Of(joint, "W_el_0") * 1e6, 0.5);
        Assert.Equal(74.6, Of(joint, "W_pl_ip_1") * 1e6, 0.05);
        Assert.Equal(56.1, Of(joint, "W_pl_op_1") * 1e6, 0.05);
    }

    [Fact]
    public void A_changed_dimension_changes_the_area_too() => Assert.Equal(
        Of(Run("ty", Ty.Replace("200x8", "200x6.3")), "A_0"), Of(Run("ty", Ty + "; t_0: 6.3 mm"), "A_0"), 12);

    [Fact]
    public void A_grade_fills_the_plate_only_if_there_is_one()
    {
        Assert.Null(Run("x", Ty).Find("f_yp"));
        Assert.Equal(355e6, Of(Run("x", Ty + "; reinforcement: side-plates; t_p: 10 mm; l_p: 300 mm"), "f_yp"), 1);
    }

    [Fact]
    public void Circular_braces_come_from_the_catalogue()
    {
        var joint = Run("k", K.Replace("SHS 120x5", "CHS 114.3x5") + "; brace_2: CHS 101.6x5");

        Assert.Equal(Math.PI / 4, Of(joint, "k_c"), 12);
        Assert.Equal(0.1016, Of(joint, "d_2"), 12);
    }

    [Theory]
    [InlineData("k", K + "; brace_2: CHS 101.6x5", "brace_2")]
    [InlineData("k", K + "; brace_2: SHS 100x5; N_1_Ed: 1 kN", "N_2_Ed")]
    [InlineData("k", K + "; brace_2: SHS 220x8", "b_2")]
    [InlineData("k", K + "; brace_2: IPE 100", "brace_2")]
    [InlineData("ty", "chord: CHS 219.1x8; brace_1: SHS 120x5; grade: S355; theta_1: 90 deg", "chord")]
    [InlineData("ty", "chord: SHS 200x8; d_1: 100 mm; t_1: 5 mm; grade: S355; theta_1: 90 deg", "brace_shape")]
    [InlineData("ty", "chord: SHS 200x8; brace_1: SHS 120x5; grade: S355; theta_1: 91 deg", "theta_1")]
    [InlineData("x", Ty + "; reinforcement: flange-plate; t_p: 10 mm; l_p: 300 mm", "b_p")]
    [InlineData("x", Ty + "; distortion_prevented: true", "distortion_prevented")]
    public void A_mistake_gives_one_error_that_names_its_input(string type, string inputs, string input) =>
        Assert.Equal(input, Assert.Single(Run(type, inputs).Errors).Input);

    [Theory]
    [InlineData("ty", Ty + "; t_p: 10 mm", "plate is not counted")]
    [InlineData("ty", Ty + "; d_1: 100 mm", "d_1 is not used")]
    [InlineData("x", "chord: SHS 200x8; brace_1: SHS 120x5; grade: S355; theta_1: 90 deg", "No chord force")]
    [InlineData("k", K + "; brace_2: SHS 100x5", "No chord force")]
    public void What_is_assumed_or_ignored_is_warned_of(string type, string inputs, string warning) =>
        Assert.Contains(warning, Assert.Single(Run(type, inputs).Messages).Text);

    [Fact]
    public void A_chord_beyond_yield_in_tension_is_outside_the_range()
    {
        var joint = Run(
            "ty", "chord: SHS 200x8; brace_1: SHS 120x5; grade: S355; theta_1: 90 deg; N_1_Ed: -120 kN; N_0_Ed: 9000 kN");

        // A cold-formed SHS 200x8 has 59.2 cm^2.
        Assert.Equal(Status.OutsideRange, joint.Status);
        Assert.Equal(9000e3 / 5920 / 355, Of(joint, "n_t"), 0.01);
    }

    [Fact]
    public void A_loaded_node_whose_diagonals_are_both_compressed_passes()
    {
        var joint = Run(
            "k",
            "chord: SHS 140x6.3 hot; brace_1: SHS 70x3 hot; brace_2: SHS 70x3 hot; grade: S355; theta_1: 53.13 deg; "
            + "theta_2: 53.13 deg; g: 40 mm; N_1_Ed: -25.2 kN; N_2_Ed: -25.2 kN; N_0a_Ed: -469 kN; N_0b_Ed: -469 kN");

        Assert.Equal(Status.Pass, joint.Status);
        Assert.Contains(joint.Verifications, entry => entry.Id == "same-sign");
        Assert.Equal(0.41, joint.Utilisation!.Value, 0.005);
    }

    [Fact]
    public void A_typed_input_gives_a_typed_result()
    {
        var members = new RhsJointMembers
        {
            Grade = "S355", Chord = new() { Section = "SHS 200x8 hot" }, Brace = new() { Section = "SHS 120x5", Angle = Angle.FromDegrees(90) },
        };
        var leaning = members with { Brace = members.Brace with { Angle = Angle.FromDegrees(45) } };
        var second = leaning.Brace with { Section = "SHS 100x5" };

        var x = _engine.Evaluate(new RhsJointXInput { Members = members }).Result;
        var k = _engine.Evaluate(new RhsJointKInput { Members = leaning, SecondBrace = second, Gap = Length.FromMillimeters(50) }).Result;

        // The reference cases rhs-x-001 and rhs-k-001.
        Assert.Equal("chord-face", x.Mode);
        Assert.Equal(211.853897, x.Resistance.Kilonewtons, 5);
        Assert.Equal(14.9832338, x.InPlaneMomentResistance!.Value.KilonewtonMeters, 6);
        Assert.Equal(556.072, k.SecondBraceResistance.Kilonewtons, 5);
        Assert.Equal(2.78174593, k.Eccentricity.Millimeters, 6);
    }

    private static double Of(Calculation calculation, string name) => calculation.Find(name)!.Value.SI;

    private static Calculation Run(string type, string inputs) => _engine.Run(
        new Case("en1993-1-8/rhs-joint-" + type, [.. inputs.Split("; ").Select(pair => pair.Split(": ")).Select(pair => new Given(pair[0], pair[1]))]));
}
