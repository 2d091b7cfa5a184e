using CodeRules.Catalogue;
using CodeRules.Log;
using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>Joints that a plain reading of the tables would pass, and that must not pass.</summary>
public class UnsafeJointTests
{
    private const string Square = "SHS 200x8", Post = "SHS 120x5", Round = "CHS 168.3x8";

    private const string Diagonals =
        "chord: SHS 200x8 hot; brace_1: SHS 120x10; brace_2: SHS 120x10; grade: S355; theta_1: 45 deg; theta_2: 45 deg";

    private static readonly Engine _engine = RhsReferenceTests.Suite.Engine;

    // The face carries 8.9 * 355 MPa * (8 mm)^2 * sqrt(12.5) * 0.5667 = 405 kN, or 573 kN in a diagonal.
    [Theory]
    [InlineData(565, Status.Pass), InlineData(580, Status.Fail), InlineData(1100, Status.Fail)]
    public void A_light_post_over_the_gap_does_not_relieve_the_chord(int force, Status status)
    {
        var post = "b_3: 100 mm; h_3: 100 mm; t_3: 3.6 mm; g_1: -26 mm; g_2: -26 mm; hidden_seam_welded: true";
        var forces = $"N_1_Ed: -{force} kN; N_2_Ed: {force} kN; N_3_Ed: 0 kN; N_0a_Ed: 778 kN";

        Assert.Equal(status, Run("rhs-joint-kt", $"{Diagonals}; {post}; {forces}").Status);
    }

    [Fact]
    public void A_support_under_a_chs_chord_does_not_relieve_its_face()
    {
        var above = Chord("A", 90, Round, -1200);
        var brace = Member("D", 0, "CHS 88.9x4", -220);

        var atEnd = _engine.Run(Node(above, brace) with { VerticalLoad = Force.FromKilonewtons(1200) });
        var through = _engine.Run(Node(above, Chord("B", 270, Round, -1200), brace));

        Assert.Equal(Status.Fail, atEnd.Status);
        Assert.Equal(through.Utilisation!.Value, atEnd.Utilisation!.Value, 9);
    }

    [Fact]
    public void Only_the_braces_relieve_the_chord_of_a_chs_k_joint()
    {
        var joint = Run(
            "chs-joint-k",
            "chord: CHS 168.3x8; brace_1: CHS 88.9x4; brace_2: CHS 88.9x4; grade: S355; theta_1: 60 deg; "
            + "theta_2: 60 deg; g: 20 mm; N_1_Ed: -100 kN; N_2_Ed: 100 kN; N_0a_Ed: 0 kN; N_0b_Ed: -1200 kN");

        // n_p = (1200 - 101) kN / (4029 mm^2 * 355 MPa) = 0.768.
        Assert.Equal(0.592, joint.Find("k_p")!.Value.SI, 0.001);
    }

    [Theory]
    [InlineData(PlateOrientation.Transverse, "cleat-bending", false)]
    [InlineData(PlateOrientation.Longitudinal, "cleat-moment", true)]
    public void A_load_along_the_chord_bends_the_cleat(PlateOrientation orientation, string id, bool isComplete)
    {
        var node = _engine.Run(Node(Chord("A", 180, "SHS 140x6.3", 125), Chord("B", 0, "SHS 140x6.3", -125)) with
        {
            HorizontalLoad = Force.FromKilonewtons(250),
            CleatOrientation = orientation,
            CleatLength = Length.FromMillimeters(140),
            CleatThickness = Length.FromMillimeters(10),
            CleatYieldStrength = Pressure.FromMegapascals(355),
        });

        Assert.Equal(isComplete, node.IsComplete);
        Assert.Contains(id, node.NotChecked.Select(entry => entry.Id));
    }

    [Fact]
    public void A_thick_brace_as_wide_as_the_chord_is_not_taken_for_it()
    {
        const string Deep = "RHS 200x100x6.3";
        var brace = Member("D", 90, "SHS 100x8", -400);

        var guessed = _engine.Run(Node(Member("A", 180, Deep, 0), Member("B", 0, Deep, 0), brace));
        var marked = _engine.Run(Node(Chord("A", 180, Deep, 0), Chord("B", 0, Deep, 0), brace));

        Assert.Equal(Status.Fail, guessed.Status);
        Assert.Equal(marked.Utilisation, guessed.Utilisation);
    }

    [Fact]
    public void Of_two_chords_of_equal_area_the_weaker_counts_in_any_order()
    {
        var strong = Chord("A", 180, Square, 0);
        var weak = Chord("B", 0, Square, 0) with { Grade = "S235" };
        var brace = Member("D", 90, Post, -160);

        // The face carries 235 MPa * (8 mm)^2 / 0.4 * (1.2 + 4 * sqrt(0.4)) = 140.2 kN.
        Assert.Equal(160 / 140.24, _engine.Run(Node(strong, weak, brace)).Utilisation!.Value, 0.001);
        Assert.Equal(160 / 140.24, _engine.Run(Node(weak, strong, brace)).Utilisation!.Value, 0.001);
    }

    [Fact]
    public void An_eccentricity_of_one_brace_is_refused()
    {
        var node = Node(Chord("A", 0, Square, -100), Member("D", 45, Post, 141.4));

        var eccentric = _engine.Run(node with { Eccentricity = Length.FromMillimeters(300) });

        Assert.Contains("e_0", Assert.Single(eccentric.Errors).Text);
        Assert.Empty(_engine.Run(node with { Eccentricity = Length.Zero }).Errors);
    }

    [Theory]
    [InlineData("SHS 200x16 cold", Status.OutsideRange), InlineData("SHS 200x16", Status.Pass)]
    public void A_cold_formed_brace_keeps_its_finish_on_a_hot_chord(string section, Status status)
    {
        const string Thick = "SHS 300x16";
        var inputs = $"chord: {Thick} hot; brace_1: {section}; grade: S355; theta_1: 90 deg; N_1_Ed: 100 kN";
        var node = Node(Chord("A", 180, Thick, 0), Chord("B", 0, Thick, 0), Member("D", 90, section, 100));

        Assert.Equal(status, Run("rhs-joint-ty", inputs).Status);
        Assert.Equal(status, _engine.Run(node).Status);
    }

    [Theory]
    [InlineData(10, false), InlineData(5000, true)]
    public void A_node_out_of_equilibrium_gets_a_warning(double load, bool warns)
    {
        var node = Node(Chord("A", 180, Square, 0), Chord("B", 0, Square, 0), Member("D", 90, Post, -10));

        var calculation = _engine.Run(node with { VerticalLoad = Force.FromKilonewtons(load) });

        Assert.Equal(warns, calculation.Messages.Any(warning => warning.Text.Contains("do not balance")));
    }

    [Theory]
    [InlineData(100, true), InlineData(50, false)]
    public void An_unbalanced_overlap_needs_the_chord_of_an_x_joint(int force, bool holds)
    {
        var joint = RhsCases.Run("k", $"t_0: 5 mm; f_y0: 235 MPa; g: -60 mm; N_1_Ed: -100 kN; N_2_Ed: {force} kN");

        Assert.Equal(holds, joint.Entries.OfType<LimitEntry>().All(limit => limit.Id != "chord-slenderness"));
        Assert.True(holds || !Changes.Meets(joint, "chord-slenderness"));
    }

    [Theory]
    [InlineData(100, true), InlineData(101, false)]
    public void The_pitch_of_a_splice_is_at_most_five_bolt_diameters(int pitch, bool holds)
    {
        var splice = Run(
            "hollow-flange-splice",
            "brace_1: SHS 140x6.3 hot; grade: S355; t_p: 22 mm; bolt: M20; bolt_class: 10.9; n_b: 4; "
            + $"p: {pitch} mm; e_1: 35 mm; e_2: 40 mm");

        Assert.Equal(holds, Changes.Meets(splice, "bolt-pitch"));
    }

    private static Calculation Run(string check, string inputs) =>
        _engine.Run(Changes.Case("en1993-1-8/" + check, inputs));

    private static TrussNodeInput Node(params TrussMember[] members) => new() { Members = members, Finish = Finish.Hot };

    private static TrussMember Chord(string id, double phi, string section, double force) =>
        Member(id, phi, section, force) with { IsChord = true };

    private static TrussMember Member(string id, double phi, string section, double force) => new()
    {
        Id = id,
        Direction = Angle.FromDegrees(phi),
        Length = Length.FromMeters(3),
        Section = section,
        Grade = "S355",
        AxialForce = Force.FromKilonewtons(force),
    };
}
