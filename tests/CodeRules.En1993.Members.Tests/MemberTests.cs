using CodeRules.Catalogue;
using UnitsNet;

namespace CodeRules.En1993.Members;

public class MemberTests
{
    private static readonly MemberInput _beam = new() { Section = "IPE 330", Grade = "S235", Length = Length.FromMeters(6) };

    private static Engine Rules => ReferenceTests.Suite.Engine;

    [Theory]
    [InlineData(100, 100)]
    [InlineData(100, 0)]
    [InlineData(100, -50)]
    public void The_energy_method_meets_the_tabulated_factors_on_a_nearly_straight_diagram(double M_1, double M_2)
    {
        var straight = new MajorMoments { Start = Moment(M_1), End = Moment(M_2) };
        var curved = Rules.Run(_beam with { MajorMoments = straight with { Middle = Moment(((M_1 + M_2) / 2) + 0.001) } });

        // The table is for no warping stiffness, which raises C_1 a little.
        Assert.InRange(curved.Result.CriticalMoment!.Value / Rules.Run(_beam with { MajorMoments = straight }).Result.CriticalMoment!.Value, 0.9999, 1.1);
        Assert.Equal(1, curved.Find("balance")!.Value.SI, 6);
    }

    [Theory]
    [InlineData(null, 0.9), InlineData(true, 0.9), InlineData(false, 0.4)]
    public void A_long_buckling_length_implies_sway_unless_the_user_denies_it(bool? sways, double C_my)
    {
        var column = _beam with
        {
            MajorBucklingLength = Length.FromMeters(12),
            MajorSway = sways,
            AxialForce = Force.FromKilonewtons(-50),
            MajorMoments = new() { Start = Moment(20), End = Moment(-20) },
        };

        Assert.Equal(C_my, Rules.Run(column).Find("C_my")!.Value.SI);
        Assert.Equal(0.9, Rules.Run(column with { SwaysAboutMajor = sways == true }).Find("C_my")!.Value.SI);
    }

    [Theory]
    [InlineData(12, null, true), InlineData(12, 6.0, false), InlineData(6, null, false)]
    public void A_default_L_LT_below_L_cr_z_is_warned_of(double L_cr_z, double? L_LT, bool warns)
    {
        var beam = _beam with
        {
            MinorBucklingLength = Length.FromMeters(L_cr_z),
            UnrestrainedLength = L_LT is { } given ? Length.FromMeters(given) : null,
            MajorMoments = new() { Greatest = Moment(50) },
        };

        Assert.Equal(warns, Says(beam, "L_LT is taken as L"));
    }

    [Theory]
    [InlineData(3, null, true), InlineData(3, 1.0, false), InlineData(4.2, null, false)]
    public void A_moment_factor_from_far_more_than_L_cr_is_warned_of(double L_cr_y, double? C_my, bool warns)
    {
        var column = _beam with
        {
            MajorBucklingLength = Length.FromMeters(L_cr_y),
            MajorMomentFactor = C_my,
            AxialForce = Force.FromKilonewtons(-50),
            MajorMoments = new() { Start = Moment(20), End = Moment(-20) },
        };

        Assert.Equal(warns, Says(column, "C_my is taken from the whole diagram"));
    }

    // A_1 is that of an angle 75 x 75 x 15: 2025 mm², and about 15 mm² for the radii.
    [Fact]
    public void A_bent_angle_on_its_shorter_leg_carries_its_tension_on_the_equal_angle()
    {
        var calculation = Rules.Run(new CrossSectionInput
        {
            Section = "L 150x75x15",
            Grade = "S235",
            Connection = new() { Leg = AngleLeg.Shorter },
            AxialForce = Force.FromKilonewtons(450),
            MajorMoment = Moment(2),
        });

        Assert.Equal(450e3 / (2040 * 235), calculation.Find("n")!.Value.SI, 0.005);
        Assert.Equal(Status.Fail, calculation.Status);
    }

    [Fact]
    public void A_moment_never_helps_a_slender_strut()
    {
        var strut = _beam with { Section = "IPE 600", Grade = "S355", AxialForce = Force.FromKilonewtons(-300) };
        var bent = Rules.Run(strut with { MajorMoments = new() { Greatest = Moment(200) } }).Result;
        var alone = Rules.Run(new FlexuralBucklingInput { Section = "IPE 600", Grade = "S355", Length = _beam.Length }).Result;

        Assert.Equal(1, bent.Class);
        Assert.Equal(alone.Resistance.Newtons, bent.CompressionResistance!.Value.Newtons, 6);
    }

    [Theory]
    [InlineData(1, 0.76, true)]
    [InlineData(0, 0.34, false)]
    public void An_annex_chooses_the_method_and_the_curve(double allowed, double alpha_LT, bool modified)
    {
        var annex = new Annex("XX", "A test")
            .Replace("en1993-1-1/ltb-method", calc => calc.Step("rolled_curves", allowed))
            .Replace("en1993-1-1/ltb-curve", calc => calc.Step("alpha_LT", calc.Holds(calc.Get("hb") > 2) ? 0.76 : 0.49));

        var calculation = new EngineBuilder().Add<En1993Part11>().Add(new Holder(annex)).Build().Run(_beam, "XX");

        Assert.Equal(alpha_LT, calculation.Find("alpha_LT")!.Value.SI);
        Assert.Equal(modified, calculation.Find("f") is not null);
    }

    [Theory]
    [InlineData("IPE 300", 235, 1)]
    [InlineData("HEA 300", 275, 2)]
    [InlineData("HEA 300", 355, 3)]
    [InlineData("SHS 200x4", 355, 4)]
    public void A_catalogue_section_has_a_class_in_bending(string name, double f_y, double expected) =>
        Assert.Equal(expected, Classification.InBending(SectionTable.Find(name, out _)!, f_y * Units.MPa).Number);

    private static bool Says(MemberInput member, string text) =>
        Rules.Run(member).Messages.Any(message => message.Text.Contains(text, StringComparison.Ordinal));

    private static Torque Moment(double kNm) => Torque.FromKilonewtonMeters(kNm);

    [Plugin("test", Annexes = "XX")]
    private sealed class Holder(Annex annex) : Plugin
    {
        public override IEnumerable<Annex> Annexes => [annex];
    }
}
