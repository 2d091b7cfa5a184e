using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Joints.FilletWeldInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>The actions on a group of fillet welds. One that is zero or round-off is absent.</summary>
internal readonly record struct WeldActions(Value? F_L, Value? F_T, Value? F_S, Value? M)
{
    private const string Forces = "4.5.3.2(1)";

    private static readonly Unit _perLength = Unit.Parse("kN/m");

    public bool Any => F_L is not null || ActAcross;

    private bool ActAcross => F_T is not null || F_S is not null || M is not null;

    public static WeldActions Of(Calc calc, Symbols x, Value L_eff, Value F_w_Rd)
    {
        var yardstick = SimpleJoints.RoundOff * x.n * L_eff * F_w_Rd;
        var F_zero = calc.Step("F_zero", yardstick, "2.3", "Greatest force that is round-off", evidence: ProjectRule);
        return new(
            calc.UnlessNegligible(x.F_L_Ed, F_zero, "A force acts along the welds"),
            calc.UnlessNegligible(x.F_T_Ed, F_zero, "A force acts across them"),
            calc.UnlessNegligible(x.F_S_Ed, F_zero, "A force acts across them, parallel to the other leg"),
            calc.UnlessNegligible(x.M_Ed, F_zero * L_eff / 4, "A moment acts"));
    }

    /// <summary>
    /// Warns of what the inputs cannot tell: whether the joint is a long lap, and whether it is eccentric.
    /// </summary>
    public void Warn(Calc calc, Symbols x)
    {
        if (F_L is not null && !calc.IsGiven("L_j") && calc.Holds(x.L > 150 * x.a, "4.11(3)", "The welds are long"))
        {
            calc.Warn("The welds are longer than 150 a. If they form a lap joint, give its length L_j (4.11(3)).");
        }

        if (ActAcross && calc.Holds(x.n.Is(1) & !x.hollow, "4.12(2)", "A single weld is loaded across its axis"))
        {
            calc.Warn("A single fillet weld is loaded across its axis: allow for its eccentricity (4.12(2)).");
        }
    }

    public (Value f_L, Value f_T, Value f_S) PerLength(Calc calc, Value n, Value L_eff)
    {
        var along = F_L.Magnitude() / (n * L_eff);
        var across = (F_T.Magnitude() / (n * L_eff)).Plus(6 * M.Magnitude() / (n * Square(L_eff)));
        var sideways = F_S.Magnitude() / (n * L_eff);
        return (
            calc.Step("f_L", along.OrZero(_perLength), Forces, "Along a weld"),
            calc.Step("f_T", across.OrZero(_perLength), Forces, "Across it, at the worse end"),
            calc.Step("f_S", sideways.OrZero(_perLength), Forces, "Across it, parallel to the other leg"));
    }
}
