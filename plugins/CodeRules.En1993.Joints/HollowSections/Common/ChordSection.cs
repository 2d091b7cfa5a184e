using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The properties of a chord's section, and the bending stress in it.</summary>
/// <param name="Chord">The chord.</param>
/// <param name="A_0">Its area.</param>
/// <param name="W_el_0">Its elastic modulus in the plane of the joint.</param>
/// <param name="M_op">Its moment out of the plane, if one acts.</param>
/// <param name="W_el_op_0">The modulus for that moment, of an RHS.</param>
internal sealed record ChordSection(Chord Chord, Value A_0, Value W_el_0, Value? M_op, Value? W_el_op_0)
{
    private const string InPlane = "Elastic modulus in the plane of the joint";

    public static ChordSection Of(Calc calc, Chord chord)
    {
        calc.Clause(Tube.Reference, "Section of the chord", Derived);
        var M_op = calc.Acting(chord.M_op_Ed, "The chord is bent out of the plane");
        return chord.IsCircular ? Circular(calc, chord, M_op) : Rectangular(calc, chord, M_op);
    }

    /// <summary>The greatest bending stress, with this moment in the plane.</summary>
    public Value BendingStress(Value M_0)
    {
        if (M_op is not { } other)
        {
            return M_0 / W_el_0;
        }

        return W_el_op_0 is { } W_op ? M_0 / W_el_0 + other / W_op : Sqrt(Square(M_0) + Square(other)) / W_el_0;
    }

    private static ChordSection Circular(Calc calc, Chord chord, Value? M_op)
    {
        var d = chord.h;
        var A_0 = chord.GivenArea
            ?? calc.Step("A_0", Tube.CircularArea(d, chord.t), Tube.Reference, "Area of the chord");
        var W_el_0 = chord.GivenModulus
            ?? calc.Step("W_el_0", Pi * (Pow(d, 4) - Pow(d - 2 * chord.t, 4)) / (32 * d), Tube.Reference, InPlane);
        return new(chord, A_0, W_el_0, M_op, Value.NotApplicable);
    }

    private static ChordSection Rectangular(Calc calc, Chord chord, Value? M_op)
    {
        var lacksOutOfPlane = M_op is not null && chord.GivenOutOfPlaneModulus is null;
        if (chord is { GivenArea: { } area, GivenModulus: { } modulus } && !lacksOutOfPlane)
        {
            return new(chord, area, modulus, M_op, chord.GivenOutOfPlaneModulus);
        }

        var gross = Tube.Work(calc, "chord", chord.Section);
        var A_0 = chord.GivenArea ?? calc.Step("A_0", gross.A, Tube.Reference, "Area of the chord");
        var W_el_0 = chord.GivenModulus ?? calc.Step("W_el_0", 2 * gross.I_y / chord.h, Tube.Reference, InPlane);
        var W_el_op_0 = lacksOutOfPlane
            ? calc.Step("W_el_op_0", 2 * gross.I_z / chord.b, Tube.Reference, "Elastic modulus out of the plane")
            : chord.GivenOutOfPlaneModulus;
        return new(chord, A_0, W_el_0, M_op, W_el_op_0);
    }
}
