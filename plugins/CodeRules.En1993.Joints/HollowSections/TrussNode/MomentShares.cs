using UnitsNet;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The moment of an eccentric joint, and the members that carry it (5.1.5(5) to (7)).</summary>
internal static class MomentShares
{
    /// <summary>Logs M_e, and its shares in the order of the members.</summary>
    public static (Value M_e, Torque[] Shares) Distribute(Calc calc, NodeLayout node, Value e_0)
    {
        calc.Clause("5.1.5", "Moment due to the eccentricity", Confirmed);
        var along = Sum(node.Braces.Select(static brace => brace.Member.N_Ed * Cos(brace.alpha)));
        var M_e = calc.Step("M_e", Abs(e_0 * along), "5.1.5(6)", "Moment due to the eccentricity", kNm);
        var isSmall = calc.Limit(
            "eccentricity", Eccentricity.IsSmall(e_0, node.Chord.Section.h), "5.1.5(5)", "Eccentricity",
            "Change g or e_0, or the depth of the chord.");
        var reference = isSmall ? "5.1.5(6)" : "5.1.5(7)";
        var concerned = isSmall ? Array.FindAll(node.Members, node.Chord.Has) : node.Members;
        var sharing = isSmall
            ? Array.FindAll(concerned, member => calc.Holds(member.N_Ed < 0, reference, "The chord is compressed"))
            : concerned;
        var stiffness = Sum(sharing.Select(static member => member.I / member.L));
        var shares = new Torque[node.Members.Length];
        foreach (var member in concerned)
        {
            using var scope = calc.Scope(member.Id);
            var share = Array.IndexOf(sharing, member) >= 0 ? M_e * (member.I / member.L) / stiffness : 0 * kNm;
            shares[member.Index] = calc.Step("M_e", share, reference, "Share that the member's check must add", kNm);
        }

        return (M_e, shares);
    }
}
