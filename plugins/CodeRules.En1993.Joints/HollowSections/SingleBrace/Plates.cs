using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>A flange plate or a pair of side plates, with its detailing (7.5.2.2, Table 7.17).</summary>
internal sealed class Plates(ChordPlates.Symbols x)
{
    private const string Table = "Table 7.17";

    /// <summary>Known once the plates have been detailed.</summary>
    public bool OnFlange { get; private set; }

    public Value t_p => x.t_p.GetValueOrDefault();

    public Value l_p => x.l_p.GetValueOrDefault();

    public Value f_yp => x.f_yp.GetValueOrDefault();

    /// <summary>Of a flange plate.</summary>
    public Value b_p => x.b_p.GetValueOrDefault();

    /// <summary>Of a flange plate, once it has been detailed.</summary>
    public Value beta_p { get; private set; }

    public static Plates? Of(ChordPlates.Symbols x) => x.reinforcement.Value == Reinforcement.None ? null : new(x);

    public static void WarnIfUnused(Calc calc, ChordPlates.Symbols x)
    {
        if (calc.Which(x.reinforcement) == Reinforcement.None && (x.t_p ?? x.l_p ?? x.b_p) is not null)
        {
            calc.Warn("The plate is not counted, because reinforcement is none.");
        }
    }

    public void Validate(RhsJointMembers.Symbols members, InputErrors errors)
    {
        errors.Require("t_p", "l_p", "f_yp");
        if (x.reinforcement.Value != Reinforcement.FlangePlate)
        {
            return;
        }

        errors.Require("b_p");
        var b_1 = Brace.Of(members.Brace, 1, members.brace_shape.Value).b;
        errors.Unless(b_1 < b_p & b_p <= members.Chord.b_0, "b_p", "must exceed the brace's width, and not exceed the chord's");
    }

    public void Detail(Joint joint, Brace brace)
    {
        var calc = joint.Calc;
        calc.Clause("7.5.2.2", "Reinforcement", Confirmed);
        OnFlange = calc.Which(x.reinforcement) == Reinforcement.FlangePlate;
        var length = OnFlange ? brace.h / brace.sin + Sqrt(b_p * (b_p - brace.b)) : 1.5 * brace.h / brace.sin;
        calc.Require("plate-length", l_p >= calc.Step("l_p_min", length, Table, "Least length of the plate"), Table, "Length of the plate");
        calc.Require("plate-thickness", t_p >= 2 * brace.t, Table, "Thickness of the plate");
        calc.Require("plate-grade", f_yp >= joint.f_y0, "7.5.2.2(6)", "Plate not of a weaker steel than the chord");
        if (OnFlange)
        {
            calc.Require("plate-width", b_p >= joint.b_0 - 2 * joint.t_0, Table, "Width of the plate");
            beta_p = calc.Step("beta_p", brace.b / b_p, Table, "Width of the brace to that of the plate", evidence: Confirmed);
            calc.Limit("plate-ratio", beta_p <= 0.85, Table, "Width of the brace on the plate", evidence: Confirmed);
            calc.Note("With a flange plate, face, side wall, brace and punching are all verified whatever beta is. This goes beyond the standard.");
        }
    }
}
