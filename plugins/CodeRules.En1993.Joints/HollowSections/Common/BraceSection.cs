using CodeRules.Catalogue;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The section properties of a brace. Each is logged when it is first needed, unless it is given.</summary>
internal sealed class BraceSection(Joint joint, Brace brace)
{
    private SectionProperties? _gross;
    private Value? _area;
    private (Value InPlane, Value OutOfPlane)? _moduli;

    private string Qualifier => joint.Braces.Length == 1 ? "brace" : brace.Name("brace#");

    private SectionProperties Gross => _gross ??= Tube.Work(joint.Calc, Qualifier, brace.Section(joint.Chord.finish));

    /// <summary>It may start a clause of its own.</summary>
    public Value Area() => _area ??= brace.GivenArea ?? LogArea();

    public (Value InPlane, Value OutOfPlane) PlasticModuli(BraceBending.Symbols? given) =>
        _moduli ??= brace.IsCircular ? CircularModuli() : RectangularModuli(given?.W_pl_ip_1, given?.W_pl_op_1);

    private Value LogArea()
    {
        joint.Calc.Clause(Tube.Reference, brace.Name("Section of brace #"), Derived);
        var area = joint.Chord.IsCircular ? Tube.CircularArea(brace.h, brace.t) : Gross.A;
        return Log(brace.Name("A_#"), area, brace.Name("Area of brace #"));
    }

    private (Value, Value) CircularModuli()
    {
        var modulus = (Cube(brace.h) - Cube(brace.h - 2 * brace.t)) / 6;
        var W_pl = Log(brace.Name("W_pl_#"), modulus, brace.Name("Plastic modulus of brace #"));
        return (W_pl, W_pl);
    }

    private (Value, Value) RectangularModuli(Value? W_pl_ip_1, Value? W_pl_op_1)
    {
        if (W_pl_ip_1 is { } inPlane && W_pl_op_1 is { } outOfPlane)
        {
            return (inPlane, outOfPlane);
        }

        var (y, z) = GrossModuli();
        return (
            W_pl_ip_1 ?? Log("W_pl_ip_1", y, "Plastic modulus of the brace, in the plane"),
            W_pl_op_1 ?? Log("W_pl_op_1", z, "Plastic modulus of the brace, out of the plane"));
    }

    private (Value y, Value z) GrossModuli()
    {
        var gross = Gross;
        using var scope = joint.Calc.Scope(Qualifier);
        return gross.PlasticModuli();
    }

    private Value Log(string name, Value property, string description) =>
        joint.Calc.Step(name, property, Tube.Reference, description, evidence: Derived);
}
