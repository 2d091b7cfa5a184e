using CodeRules.En1993.Members;
using UnitsNet;

namespace CodeRules.Structures;

/// <summary>The inputs of the checks that verify a member: its section at a station, and its stability.</summary>
internal static class MemberParts
{
    /// <summary>For a check's <c>PartInputs</c>.</summary>
    public static IReadOnlyList<Type> Inputs { get; } = [typeof(CrossSectionInput), typeof(MemberInput)];

    /// <summary>An open section gets no torque, since a station lacks the bimoment that goes with it.</summary>
    public static CrossSectionInput Section(SteelKind steel, in Station at) => new()
    {
        Section = steel.Input,
        Grade = steel.Grade,
        AxialForce = ForceOf(at.N),
        MajorShear = ForceOf(at.V_z),
        MinorShear = ForceOf(at.V_y),
        MajorMoment = MomentOf(at.M_y),
        MinorMoment = MomentOf(at.M_z),
        Torque = steel.IsClosed ? MomentOf(at.T) : null,
    };

    public static MemberInput Stability(DesignedMember member, Diagram diagram)
    {
        var settings = member.Settings;
        var major = Major(diagram);
        var minor = Minor(diagram);
        var needsFactors = major is not null && (major.Greatest is not null || !Tolerance.Equal(member.L_LT, member.L));
        return new()
        {
            Section = member.Steel!.Input,
            Grade = member.Steel.Grade,
            Length = Length.FromMeters(member.L),
            MajorBucklingLength = Length.FromMeters(member.L_cr_y),
            MinorBucklingLength = Length.FromMeters(member.L_cr_z),
            UnrestrainedLength = Length.FromMeters(member.L_LT),
            IsRestrained = settings.IsRestrained,
            IsTwistRestrained = settings.IsTwistRestrained,
            HasNoTorsion = settings.HasNoTorsion,
            LoadHeight = major is not null && settings.z_g is { } z_g ? Length.FromMeters(z_g) : null,
            AxialForce = ForceOf(-diagram.N_c),
            MajorMoments = major,
            MinorMoments = minor,
            MajorMomentFactor = major is null || BucklesOverItsLength(member.L_cr_y, member.L) ? null : 1,
            MinorMomentFactor = minor is null || BucklesOverItsLength(member.L_cr_z, member.L) ? null : 1,
            DiagramFactor = needsFactors ? 1 : null,
            LoadHeightFactor = needsFactors ? C_2(member, diagram) : null,
        };
    }

    /// <summary>Only then is the member's diagram the one between the points that hold it, as C_m needs.</summary>
    private static bool BucklesOverItsLength(double L_cr, double L) =>
        Tolerance.AtMost(0.7 * L, L_cr) && Tolerance.AtMost(L_cr, L);

    /// <summary>With C_1 = 1, a factor for the height of the load that keeps M_cr on the safe side.</summary>
    private static double C_2(DesignedMember member, Diagram diagram)
    {
        var fit = diagram.Major;
        var isUnknown = fit.Shape == MomentShape.None && diagram.Coverage != Coverage.Full;
        if (isUnknown || !Tolerance.AtMost(member.L_LT, member.L))
        {
            return 1;
        }

        var share = member.L_LT / member.L;
        return fit.Shape is MomentShape.Straight or MomentShape.Uniform ? 0.5 * fit.r * share * share : 0.5 * fit.r;
    }

    private static MajorMoments? Major(Diagram diagram)
    {
        var fit = diagram.Major;
        if (MomentOf(diagram.Peak(Axis.Y)) is not { } peak)
        {
            return null;
        }

        if (fit.Shape == MomentShape.None || diagram.Run is not null)
        {
            return new() { Greatest = peak };
        }

        return new() { Start = MomentOf(fit.M_1), End = MomentOf(fit.M_2), Middle = Middle(fit), Load = LoadOf(fit) };
    }

    private static MinorMoments? Minor(Diagram diagram)
    {
        var fit = diagram.Minor;
        if (MomentOf(diagram.Peak(Axis.Z)) is not { } peak)
        {
            return null;
        }

        if (fit.Shape == MomentShape.None)
        {
            return new() { Greatest = peak };
        }

        return new() { Start = MomentOf(fit.M_1), End = MomentOf(fit.M_2), Middle = Middle(fit), Load = LoadOf(fit) };
    }

    private static Torque? Middle(in MomentFit fit) =>
        fit.Shape == MomentShape.Straight ? null : Torque.FromNewtonMeters(fit.M_s);

    private static SpanLoad? LoadOf(in MomentFit fit) => fit.Shape switch
    {
        MomentShape.Uniform => SpanLoad.Uniform,
        MomentShape.Point => SpanLoad.Point,
        _ => null,
    };

    private static Force? ForceOf(double newtons) => newtons == 0 ? null : Force.FromNewtons(newtons);

    private static Torque? MomentOf(double newtonMetres) =>
        newtonMetres == 0 ? null : Torque.FromNewtonMeters(newtonMetres);
}
