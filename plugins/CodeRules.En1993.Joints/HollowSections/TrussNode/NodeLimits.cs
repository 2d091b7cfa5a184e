using System.Diagnostics.CodeAnalysis;
using CodeRules.En1993.Members;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>What the rules for joints presume of the members.</summary>
internal static class NodeLimits
{
    public static void Limit(Calc calc, NodeLayout node)
    {
        calc.Clause("7.2.1", "The members at the node", ProjectRule);
        var gamma_M0 = calc.Parameter(SteelParameters.gamma_M0);
        var isPinned = HasPinnedBrace(calc, node.Braces);
        foreach (var member in node.Members)
        {
            using var scope = calc.Scope(member.Id);
            if (isPinned)
            {
                calc.Limit(
                    "secondary-moments", member.L >= 6 * member.h, "5.1.5(3)",
                    "A member slender enough to neglect secondary moments", "Model the joints as rigid.", Confirmed);
            }

            var yield = member.A * member.f_y / gamma_M0;
            var N_pl_Rd = calc.Step("N_pl_Rd", yield, "EN 1993-1-1, (6.6)", "Plastic resistance");
            if (node.Chord.Has(member))
            {
                LimitStress(calc, Abs(member.N_Ed) <= N_pl_Rd, "Axial force in the chord");
            }

            var webs = member.IsCircular ? 2 / Pi : member.h / (member.b + member.h);
            LimitStress(calc, member.V_Ed <= webs * N_pl_Rd / Sqrt(3), "Shear in a member");
        }
    }

    /// <summary>Where no joint is verified, nothing else bounds the chord's moment.</summary>
    public static void LimitBareChord(Calc calc, NodeMember[] members)
    {
        foreach (var member in members)
        {
            using var scope = calc.Scope(member.Id);
            var modulus = member.Section.PlasticModuli().y;
            var W_pl = calc.Lookup("W_pl", modulus, "EN 10210-2, EN 10219-2", "Plastic modulus", evidence: Derived);
            var M_pl_Rd = W_pl * member.f_y / calc.Parameter(SteelParameters.gamma_M0);
            LimitStress(calc, member.M_Ed <= M_pl_Rd, "Moment in the chord");
        }
    }

    /// <summary>The joint of one brace on a CHS is not told the greater chord force, so it cannot bound it.</summary>
    public static void LimitChordInTension(Calc calc, NodeChord chord)
    {
        var section = chord.Section;
        var stress = chord.N_max / section.A + chord.M_Ed / section.W_el;
        calc.Limit("chord-stress", stress <= section.f_y, "7.2.1(1)", "Chord not stretched beyond yield");
    }

    /// <summary>An eccentricity is applied only between braces on one face.</summary>
    [SuppressMessage("CodeRules", "CR101", Justification = "It refuses the input.")]
    public static void RefuseEccentricity(Calc calc, Value? e_0)
    {
        if (e_0 is { } given && !given.Is(0).Unlogged)
        {
            throw calc.Invalid(
                "e_0", "e_0 needs two or three braces on one face. Leave it out, and put its moment into M_Ed.");
        }
    }

    /// <summary>Shears have no sign here, so each may act in any direction.</summary>
    [SuppressMessage("CodeRules", "CR101", Justification = "It only warns.")]
    public static void WarnIfUnbalanced(Calc calc, TrussNodeInput.Symbols x, NodeMember[] members)
    {
        var rest_x = x.F_x.SI;
        var rest_z = x.F_z.SI;
        var allowed = 1.0;
        foreach (var member in members)
        {
            rest_x += member.N_Ed.SI * Math.Cos(member.phi.SI);
            rest_z += member.N_Ed.SI * Math.Sin(member.phi.SI);
            allowed += member.V_Ed.SI + 0.02 * Math.Abs(member.N_Ed.SI);
        }

        if (rest_x * rest_x + rest_z * rest_z > allowed * allowed)
        {
            calc.Warn("The members' forces and the load do not balance. Check their signs, and F_x and F_z.");
        }
    }

    public static void RefuseWideBraces(Calc calc, NodeLayout node)
    {
        var chord = node.Chord.Section;
        foreach (var brace in node.Braces)
        {
            if ((brace.Member.b > chord.b).Unlogged)
            {
                throw calc.Invalid("members", $"The brace {brace.Member.Id} is wider than the chord {chord.Id}.");
            }
        }
    }

    private static void LimitStress(Calc calc, Condition holds, string description) =>
        calc.Limit("member-stress", holds, "7.2.1(1)", description, "Choose a stronger member.");

    private static bool HasPinnedBrace(Calc calc, NodeBrace[] braces) =>
        braces.Length > 0
        && calc.Holds(Min(braces.Select(static brace => brace.Member.M_Ed)).Is(0), "5.1.5(3)", "A brace has no moment");
}
