using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Joints;

/// <summary>The node through its typed input, as a structure calls it.</summary>
public class TrussNodeTests
{
    private const string Chord = "SHS 140x6.3 hot", Diagonal = "SHS 80x4 hot";

    private static readonly Engine _engine = RhsReferenceTests.Suite.Engine;

    // The reference case tj-node-001, without its cleat.
    private static readonly TrussNodeInput _warren = new()
    {
        Members =
        [
            Member("A", 180, Chord, -300) with { IsChord = true, Length = Length.FromMeters(3) },
            Member("B", 0, Chord, -490) with { IsChord = true, Length = Length.FromMeters(2) },
            Member("D1", 233.13, Diagonal, -176),
            Member("D2", 306.87, Diagonal, 140),
        ],
        Gap = Length.FromMillimeters(32),
    };

    [Theory]
    [InlineData(0, 1), InlineData(37, 1), InlineData(180, 1), InlineData(-100, -1), InlineData(90, -1)]
    public void The_result_is_the_same_however_the_node_is_turned_or_mirrored(double turn, int sense)
    {
        TrussMember Turned(TrussMember member) =>
            member with { Direction = sense * member.Direction + Angle.FromDegrees(turn) };

        var outcome = _engine.Evaluate(_warren with { Members = [.. _warren.Members.Select(Turned)] });

        Assert.Equal(Status.Pass, outcome.Status);
        Assert.Equal(0.685344175, outcome.Utilisation!.Value, 7);
        Assert.Equal(TrussJointType.KGap, outcome.Result.JointType);
        Assert.Equal(BraceTransfer.Unbalanced, outcome.Result.Transfer);
        Assert.Equal(
            [1.36511, 2.04766, 0, 0], outcome.Result.MomentShares.Select(share => Math.Round(share.KilonewtonMeters, 5)));
    }

    [Theory]
    [InlineData("180 0", "", TrussJointType.None)]
    [InlineData("180 359.1", "", TrussJointType.None)]
    [InlineData("180 358.9", "", TrussJointType.Knee)]
    [InlineData("180 0 90", "", TrussJointType.Unsupported)]
    [InlineData("195 345", "270", TrussJointType.Ty)]
    [InlineData("196 345", "270", TrussJointType.Unsupported)]
    [InlineData("0", "180", TrussJointType.Unsupported)]
    [InlineData("180 0", "60 241", TrussJointType.X)]
    [InlineData("180 0", "60 242", TrussJointType.Unsupported)]
    [InlineData("180 0", "45 135 270", TrussJointType.Unsupported)]
    [InlineData("180 0", "40 140", TrussJointType.KGap)]
    [InlineData("180 0", "45 75", TrussJointType.KOverlap)]
    [InlineData("180 0", "45 74", TrussJointType.Unsupported)]
    [InlineData("180 0", "45 90 135", TrussJointType.Kt)]
    [InlineData("180 0", "30 60 89", TrussJointType.Unsupported)]
    [InlineData("180 0", "30 70 110 150", TrussJointType.Unsupported)]
    public void The_directions_of_the_members_give_the_type(string chords, string braces, TrussJointType type)
    {
        TrussMember[] members =
        [
            .. Directions(chords).Select(phi => Member($"C{phi}", phi, Chord, 0) with { IsChord = true }),
            .. Directions(braces).Select(phi => Member($"D{phi}", phi, Diagonal, 0)),
        ];

        var outcome = _engine.Evaluate(new TrussNodeInput { Members = members });

        Assert.Equal(type, outcome.Result.JointType);
        Assert.True(type != TrussJointType.Unsupported || outcome.Status == Status.OutsideRange);
    }

    [Fact]
    public void Round_off_is_no_brace_moment()
    {
        // A millionth of W_el f_y is about 10 N*mm here.
        Assert.Equal(TrussJointType.KGap, WithMoment(0.009).Result.JointType);
        Assert.Equal(TrussJointType.Unsupported, WithMoment(0.012).Result.JointType);

        static Outcome<TrussNodeResult> WithMoment(double moment) =>
            _engine.Evaluate(Changed(_warren.Members[3] with { Moment = Torque.FromNewtonMeters(moment) }));
    }

    [Fact]
    public void A_bent_chord_with_no_joint_is_complete_up_to_its_plastic_moment()
    {
        // W_pl f_y = 166 cm^3 * 355 MPa = 58.9 kN*m.
        Assert.Equal((Status.Computed, true), (Bent(58).Status, Bent(58).IsComplete));
        Assert.Equal(Status.OutsideRange, Bent(60).Status);

        static Outcome<TrussNodeResult> Bent(double moment) => _engine.Evaluate(new TrussNodeInput
        {
            Members = [_warren.Members[0] with { Moment = Torque.FromKilonewtonMeters(moment) }, _warren.Members[1]],
        });
    }

    [Fact]
    public void What_is_left_out_is_named_and_the_node_is_complete()
    {
        var thicker = _warren.Members[1] with { Section = "SHS 140x8 hot" };
        var members = _warren.Members;
        var node = _warren with
        {
            Members = [members[0], thicker, members[2], members[3]],
            VerticalLoad = Force.FromKilonewtons(-29),
        };

        var calculation = _engine.Run(node);

        Assert.True(calculation.IsComplete);
        Assert.Equal(["cleat", "splice"], calculation.NotChecked.Select(entry => entry.Id));
    }

    [Fact]
    public void One_cold_formed_member_makes_all_cold_formed()
    {
        var node = Changed(_warren.Members[3] with { Section = "SHS 80x4 cold" });

        // The published areas of an SHS 140x6.3: 32.3 cm^2 cold-formed, and 33.3 cm^2 hot-finished.
        Assert.Equal(32.3, _engine.Run(node).Find("A.A")!.Value.SI * 1e4, 0.1);
        Assert.Equal(33.3, _engine.Run(_warren).Find("A.A")!.Value.SI * 1e4, 0.1);
        Assert.Equal(32.3, _engine.Run(node with { Finish = Finish.Hot }).Find("A.A")!.Value.SI * 1e4, 0.1);
    }

    [Theory]
    [InlineData("SHS 150x5", 306.87, "The brace D2 is wider than the chord A")]
    [InlineData("IPE 100", 306.87, "members.D2.section")]
    [InlineData(Diagonal, 233.13, "members.D2.phi must differ from the direction of D1")]
    public void An_impossible_member_is_refused_by_its_name(string section, double phi, string error) =>
        Assert.StartsWith(error, Assert.Single(_engine.Run(Changed(Member("D2", phi, section, 140))).Errors).Text);

    private static TrussNodeInput Changed(TrussMember last) =>
        _warren with { Members = [.. _warren.Members.Take(3), last] };

    private static IEnumerable<double> Directions(string text) => text
        .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Select(phi => double.Parse(phi, System.Globalization.CultureInfo.InvariantCulture));

    private static TrussMember Member(string id, double phi, string section, double force) => new()
    {
        Id = id,
        Direction = Angle.FromDegrees(phi),
        Length = Length.FromMeters(2.5),
        Section = section,
        Grade = "S355",
        AxialForce = Force.FromKilonewtons(force),
    };
}
