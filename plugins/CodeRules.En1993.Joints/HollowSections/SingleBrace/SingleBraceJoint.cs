using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The inputs of a T, Y or X joint on an RHS chord.</summary>
internal readonly record struct SingleBraceData(
    RhsJointMembers.Symbols Members, RhsChordDetails.Symbols Details, RhsJointForces.Symbols Forces, Value? N_p_Ed,
    Value? A_1, BraceBending.Symbols Bending, ChordPlates.Symbols Plates);

/// <summary>The course of a T, Y or X joint's check (7.5.2).</summary>
internal static class SingleBraceJoint
{
    public static Mode Interaction => new("interaction", "Force and moments", null, When: "with a moment");

    public static CheckInfo Info(string name, string title, string summary, string notCovered) => HollowJointInfo.OnRhs(
        name, title, summary,
        ["A flange plate: b_1/b_p up to 0.85", "Brace moments: an RHS brace at 90 deg, and no flange plate"],
        [notCovered, "The welds and lamellar tearing of reinforcing plates"],
        ["N_1_Rd", "M_ip_1_Rd", "M_op_1_Rd"]);

    public static void Validate(RhsJointMembers.Symbols members, ChordPlates.Symbols plates, InputErrors errors)
    {
        HollowBrace.ValidateWeld(members.Brace, 1, errors);
        Plates.Of(plates)?.Validate(members, errors);
    }

    /// <summary>The chord's force on each side. Unless the second is given, it follows from equilibrium.</summary>
    /// <param name="calc">The log.</param>
    /// <param name="N_0_Ed">The force on the more compressed side.</param>
    /// <param name="N_p_Ed">The force on the other side, if it is given.</param>
    /// <param name="pushing">The brace of a T or Y joint; null where nothing acts along the chord.</param>
    public static (Value, Value) ChordForces(Calc calc, Value N_0_Ed, Value? N_p_Ed, Brace? pushing)
    {
        calc.Clause("7.2.1", "Forces at the joint", Derived);
        if (!calc.IsGiven("N_0_Ed"))
        {
            calc.Warn(
                "No chord force N_0_Ed is given, so none is assumed. "
                + "Compression in the chord would lower the resistance.");
        }

        if (N_p_Ed is { } given)
        {
            return (N_0_Ed, given);
        }

        var other = pushing?.Demand is { } force ? N_0_Ed + force * pushing.cos : N_0_Ed;
        return (N_0_Ed, calc.Step("N_p_Ed", other, "7.2.1(3)", "Chord force on the other side of the joint"));
    }

    /// <param name="calc">The log.</param>
    /// <param name="x">The inputs.</param>
    /// <param name="distortionPrevented">Null for an X joint.</param>
    public static RhsJointResult Run(Calc calc, in SingleBraceData x, Condition? distortionPrevented)
    {
        var isCross = distortionPrevented is null;
        var plates = Plates.Of(x.Plates);
        var joint = Begin(calc, x, isCross, plates);
        var brace = joint.Braces[0];
        Limit(joint, x, plates);

        calc.Clause("7.5.2.1", "Axial resistance", Source | Confirmed);
        var axial = new AxialModes(joint, brace, isCross, plates);
        var modes = axial.Resistances();
        var N_1_Rd = calc.Step("N_1_Rd", Mode.Least(modes), "Table 7.11", "Axial resistance: the least that applies");
        (Value M_ip_1_Rd, Value M_op_1_Rd)? bending = brace.IsCircular
            ? null
            : new MomentModes(joint, brace, axial, isCross).Resistances(x.Bending, distortionPrevented);

        var table = VerifyAxial(joint, modes);
        if (brace.Moments is { } moments && bending is { } resistances)
        {
            var ratios = new Ratios();
            var sum = ratios.Of(Abs(brace.N), N_1_Rd)
                + ratios.Of(Abs(moments.M_ip_Ed), resistances.M_ip_1_Rd)
                + ratios.Of(Abs(moments.M_op_Ed), resistances.M_op_1_Rd);
            table.VerifyRatio(Interaction, sum, ratios, "(7.4)", Confirmed);
        }

        BraceYield.Verify(joint, table, x.Bending);
        table.Show("modes", "Failure modes", kN);
        var throat = BraceWeld.Size(joint, brace);
        if (calc.IsTraced)
        {
            calc.Draw(SingleBraceSketch.Of(joint, isCross, x.Forces.N_0_Ed, plates));
        }

        return new()
        {
            Resistance = N_1_Rd,
            Mode = modes[Mode.IndexOf(modes, N_1_Rd)].Id,
            InPlaneMomentResistance = bending?.M_ip_1_Rd,
            OutOfPlaneMomentResistance = bending?.M_op_1_Rd,
            RequiredThroat = throat,
        };
    }

    public static FailureModes VerifyAxial(Joint joint, Mode[] modes)
    {
        joint.Calc.Clause("7.2.1", "Verification", Source | Confirmed);
        var table = new FailureModes(joint.Calc);
        table.Verify(modes, joint.Braces[0].Demand, "N_1_Ed", joint.Chord.IsCircular ? "Table 7.2" : "Table 7.11");
        return table;
    }

    private static Joint Begin(Calc calc, in SingleBraceData x, bool isCross, Plates? plates)
    {
        var brace = Brace.Of(x.Members.Brace, 1, x.Members.brace_shape.Value, x.Forces.N_1_Ed, x.A_1);
        var forces = ChordForces(calc, x.Forces.N_0_Ed, x.N_p_Ed, isCross ? null : brace);
        if (BraceMoments.Of(calc, 1, x.Bending.M_ip_1_Ed, x.Bending.M_op_1_Ed) is { } moments)
        {
            brace = brace with { Moments = moments };
        }

        return Joint.Begin(calc, Chord.Of(x.Members.Chord, x.Details), [brace], forces, x.Members.beta_w, plates?.f_yp);
    }

    private static void Limit(Joint joint, in SingleBraceData x, Plates? plates)
    {
        var brace = joint.Braces[0];
        ValidityRange.Limit(joint);
        if (brace.Moments is not null)
        {
            var isTabulated = brace.theta.Is(90 * deg)
                & x.Members.brace_shape.Is(BraceShape.Rhs)
                & !x.Plates.reinforcement.Is(Reinforcement.FlangePlate);
            joint.Calc.Limit(
                "moment-scope", isTabulated, "Table 7.14",
                "Moments only in an RHS brace at 90 deg with no flange plate");
        }

        if (plates is null)
        {
            Plates.WarnIfUnused(joint.Calc, x.Plates);
        }
        else
        {
            plates.Detail(joint, brace);
        }
    }
}
