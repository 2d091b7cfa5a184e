using UnitsNet;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The course of a T, Y or X joint's check (7.5.2).</summary>
internal static class SingleBraceJoint
{
    public static CheckInfo Info(string id, string title, string summary, params string[] notCovered) => RhsJointInfo.Of(
        id, title, summary,
        ["A flange plate: b_1/b_p up to 0.85", "Brace moments: an RHS brace at 90 deg, and no flange plate"],
        [.. notCovered, "The welds and lamellar tearing of reinforcing plates", "Gusset plates"],
        ["N_1_Rd", "M_ip_1_Rd", "M_op_1_Rd"]);

    public static void Validate(RhsJointMembers.Symbols members, ChordPlates.Symbols plates, InputErrors errors)
    {
        HollowBrace.ValidateWeld(members.Brace, 1, errors);
        Plates.Of(plates)?.Validate(members, errors);
    }

    /// <summary>The joint with its factors.</summary>
    public static Joint Begin(Calc calc, RhsJointMembers.Symbols members, RhsJointForces.Symbols forces, Plates? plates = null)
    {
        var joint = new Joint(calc, members, [new(members.Brace, 1, members.brace_shape.Value, forces.N_1_Ed)], forces.N_0_Ed, plates?.f_yp);
        if (!calc.IsGiven("N_0_Ed"))
        {
            calc.Warn("No chord force N_0_Ed is given, so none is assumed. Compression in the chord would lower the resistance.");
        }

        return joint;
    }

    /// <param name="calc">The log.</param>
    /// <param name="members">The chord and the brace.</param>
    /// <param name="forces">The axial forces.</param>
    /// <param name="bending">The brace's moments.</param>
    /// <param name="reinforcement">The plates.</param>
    /// <param name="distortionPrevented">Null for an X joint.</param>
    public static RhsJointResult Run(
        Calc calc, RhsJointMembers.Symbols members, RhsJointForces.Symbols forces, BraceBending.Symbols bending, ChordPlates.Symbols reinforcement,
        Condition? distortionPrevented)
    {
        var (isCross, plates) = (distortionPrevented is null, Plates.Of(reinforcement));
        var joint = Begin(calc, members, forces, plates);
        var brace = joint.Braces[0];
        var isBent = !calc.Holds(bending.M_ip_1_Ed.Is(0) & bending.M_op_1_Ed.Is(0), null, "The brace carries no moment");
        ValidityRange.Limit(joint, bracesAreBent: isBent);
        if (isBent)
        {
            var isTabulated = brace.theta.Is(90 * deg) & members.brace_shape.Is(BraceShape.Rhs) & !reinforcement.reinforcement.Is(Reinforcement.FlangePlate);
            calc.Limit("moment-scope", isTabulated, "Table 7.14", "Moments only in an RHS brace at 90 deg with no flange plate");
        }

        if (plates is null)
        {
            Plates.WarnIfUnused(calc, reinforcement);
        }
        else
        {
            plates.Detail(joint, brace);
        }

        calc.Clause("7.5.2.1", "Axial resistance", Source);
        var axial = new AxialModes(joint, brace, isCross, plates);
        var modes = axial.Resistances();
        var N_1_Rd = calc.Step("N_1_Rd", Mode.Least(modes), "Table 7.11", "Axial resistance: the least that applies");
        var moments = brace.IsCircular
            ? default((Value M_ip_1_Rd, Value M_op_1_Rd)?)
            : new MomentModes(joint, brace, axial, isCross).Resistances(bending, distortionPrevented);

        var table = VerifyAxial(joint, modes);
        if (isBent && moments is var (M_ip_1_Rd, M_op_1_Rd))
        {
            table.VerifySum(
                "interaction", "Force and moments", "with a moment", "(7.4)", Recalled,
                (brace.Demand ?? 0, N_1_Rd), (Abs(bending.M_ip_1_Ed), M_ip_1_Rd), (Abs(bending.M_op_1_Ed), M_op_1_Rd));
        }

        table.Show("modes", "Failure modes", kN);
        var throat = BraceWeld.Size(joint, brace);
        if (calc.IsTraced)
        {
            calc.Draw(SingleBraceSketch.Of(joint, isCross, forces.N_0_Ed, plates, bending));
        }

        return new()
        {
            Resistance = N_1_Rd, Mode = modes[Mode.IndexOf(modes, N_1_Rd)].Id, RequiredThroat = throat,
            InPlaneMomentResistance = moments is null ? default(Torque?) : (Torque)moments.Value.M_ip_1_Rd,
            OutOfPlaneMomentResistance = moments is null ? default(Torque?) : (Torque)moments.Value.M_op_1_Rd,
        };
    }

    public static FailureModes VerifyAxial(Joint joint, Mode[] modes)
    {
        joint.Calc.Clause("7.2.1", "Verification", Source);
        var table = new FailureModes(joint.Calc);
        table.Verify(modes, joint.Braces[0].Demand, "N_1_Ed", "Table 7.11");
        return table;
    }
}
