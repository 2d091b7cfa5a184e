using System.Diagnostics.CodeAnalysis;
using Symbols = CodeRules.En1993.Members.MemberInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>Warns where a buckling length casts doubt on a default that rests on L.</summary>
[SuppressMessage("CodeRules", "CR101", Justification = "It only warns, and changes no number.")]
internal static class LengthWarnings
{
    /// <summary>A member that is fixed at one end and pinned at the other still buckles between its ends.</summary>
    private const double LeastShare = 0.7;

    /// <summary>An L_cr_z above L may mean that an end of the member is no fork.</summary>
    public static void OfUnrestrainedLength(Calc calc, Symbols x, in Beam beam)
    {
        if (beam.Major.Acts && x.M_cr is null && !calc.IsGiven("L_LT") && !Tolerance.AtMost(x.L_cr_z.SI, x.L.SI))
        {
            calc.Warn(
                "L_cr_z is longer than L, but L_LT is taken as L. That is unsafe unless both ends are held sideways "
                + "and against twist: give L_LT.");
        }
    }

    /// <summary>Tables A.2 and B.3 take the diagram between the points that hold the member.</summary>
    public static void OfMomentFactor(Calc calc, in Diagram d, Value? given, Value L_cr, Value L)
    {
        if (d.Exists && given is null && !Tolerance.AtMost(LeastShare * L.SI, L_cr.SI))
        {
            calc.Warn(
                $"L_cr_{d.Names.Axis} is much shorter than L, but {d.Names.C_m} is taken from the whole diagram. "
                + "That is unsafe if the member is held between its ends: verify each part with its own diagram, "
                + $"or give {d.Names.C_m}: 1.");
        }
    }
}
