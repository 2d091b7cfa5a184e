using CodeRules.En1993.Members;
using static CodeRules.En1993.Joints.JointParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Joints.PinInput.Symbols;

namespace CodeRules.En1993.Joints;

/// <summary>EN 1993-1-8, 3.13: a connection made with a pin.</summary>
internal sealed class PinCheck : Check<Symbols, PinResult>
{
    private const string Table = "Table 3.10", LugTable = "Table 3.9";

    private static readonly Parameter gamma_M0 = SteelParameters.gamma_M0;
    private static readonly Criterion _shear = new("shear", Table, "Shear of the pin");
    private static readonly Criterion _bearing = new("bearing", Table, "Bearing of plate and pin");
    private static readonly Criterion _bending = new("bending", Table, "Bending of the pin");
    private static readonly Criterion _shearBending = new("shear-bending", Table, "Shear with bending");
    private static readonly Criterion _serviceBearing = new("bearing-ser", Table, "Bearing in service");
    private static readonly Criterion _serviceBending = new("bending-ser", Table, "Bending in service");
    private static readonly Criterion _contact = new("contact", "(3.14)", "Contact stress");

    public override CheckInfo Info { get; } = new("en1993-1-8/pin", "Pin connection")
    {
        Summary = "A solid pin through a middle plate and a fork: shear, bearing and bending, the lugs, and the service checks of a replaceable pin.",
        Standard = SimpleJoints.Standard,
        Edition = SimpleJoints.Edition,
        Sources =
        [
            SimpleJoints.Transcription,
            "E. Ellobody, Finite Element Analysis and Design of Steel and Steel-Concrete Composite Bridges, "
                + "(3.117) to (3.120)",
        ],
        Range = [SimpleJoints.SteelRange],
        NotCovered = ["More than three plates", "Hollow pins", "Fatigue", "Out-of-plane buckling of the lugs", "The welds of the lugs"],
        MainResults = ["F_Rd"],
    };

    public override string Example => """
        d: 50 mm
        d_0: 52 mm
        bolt_class: 8.8
        grade: S355
        t_a: 18 mm
        t_b: 30 mm
        gap: 2 mm
        a: 70 mm
        c: 50 mm
        F_Ed: 600 kN
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_M0, gamma_M2, gamma_M6_ser];

    protected override PinResult Run(Calc calc, Symbols x)
    {
        var pin = Basis(calc, x);
        var (F_v_Rd, F_b_Rd, M_Rd, F_Rd) = Resistances(calc, x, pin);
        if (calc.Holds(Abs(x.F_Ed) > 0, null, "A force acts"))
        {
            Verify(calc, Abs(x.F_Ed), pin.z, F_v_Rd, F_b_Rd, M_Rd);
            Lugs(calc, x, Abs(x.F_Ed), pin.t);
        }
        else
        {
            Criterion.LeaveOut(calc, "F_Ed", _shear, _bearing, _bending, _shearBending);
        }

        Service(calc, x, pin);
        if (calc.IsTraced)
        {
            calc.Draw(PinSketch.Of(x));
        }

        return new() { Resistance = F_Rd, ShearResistance = F_v_Rd, BearingResistance = F_b_Rd, BendingResistance = M_Rd };
    }

    private static Pin Basis(Calc calc, Symbols x)
    {
        calc.Clause("3.13.2", "Pin and plates", Confirmed);
        SimpleJoints.LimitSteel(calc, x.f_y);
        return new(
            calc.Step("t", Min(x.t_b, 2 * x.t_a), Table, "Thickness that bears in one direction"),
            calc.Step("f", Min(x.f_y, x.f_yp), Table, "Lower yield strength of pin and plates"),
            calc.Step("A", Pi * Square(x.d) / 4, Table, "Area of the pin"),
            calc.Step("W_el", Pi * Cube(x.d) / 32, Table, "Elastic section modulus of the pin"),
            calc.Step("z", (x.t_b + 4 * x.gap + 2 * x.t_a) / 8, "Figure 3.11", "Lever arm of the force"));
    }

    private static (Value F_v_Rd, Value F_b_Rd, Value M_Rd, Value F_Rd) Resistances(Calc calc, Symbols x, in Pin pin)
    {
        calc.Clause("3.13.2", "Resistance of the pin", Confirmed);
        var F_v_Rd = calc.Step("F_v_Rd", 0.6 * pin.A * x.f_up / calc.Parameter(gamma_M2), Table, "Shear resistance in one plane");
        var F_b_Rd = calc.Step("F_b_Rd", 1.5 * pin.t * x.d * pin.f / calc.Parameter(gamma_M0), Table, "Bearing resistance");
        var M_Rd = calc.Step("M_Rd", 1.5 * pin.W_el * x.f_yp / calc.Parameter(gamma_M0), Table, "Bending resistance");
        var u_b = calc.Step(
            "u_b", Sqrt(Square(F_b_Rd * pin.z / M_Rd) + Square(0.5 * F_b_Rd / F_v_Rd)), Table, "Shear with bending under F_b_Rd", evidence: Derived);
        var F_Rd = calc.Step("F_Rd", F_b_Rd / Max(1, u_b), Table, "Design resistance, lugs and service apart", evidence: Derived);
        return (F_v_Rd, F_b_Rd, M_Rd, F_Rd);
    }

    private static void Verify(Calc calc, Value F_Ed, Value z, Value F_v_Rd, Value F_b_Rd, Value M_Rd)
    {
        var M_Ed = calc.Step("M_Ed", F_Ed * z, "Figure 3.11", "Moment in the pin");
        var interaction = calc.Step("interaction", Square(M_Ed / M_Rd) + Square(0.5 * F_Ed / F_v_Rd), Table, "Shear with bending");
        _shear.Verify(calc, F_Ed / 2, F_v_Rd);
        _bearing.Verify(calc, F_Ed, F_b_Rd);
        _bending.Verify(calc, M_Ed, M_Rd);

        // The root, so that the utilisation grows as the force does.
        _shearBending.Verify(calc, Sqrt(interaction), 1);
    }

    private static void Lugs(Calc calc, Symbols x, Value F_Ed, Value t)
    {
        calc.Clause("3.13.1", "Lugs", Confirmed);
        var gamma = calc.Parameter(gamma_M0);
        switch (calc.Which(x.lug_type))
        {
            case LugType.A:
                var a_min = calc.Step("a_min", F_Ed * gamma / (2 * t * x.f_y) + 2 * x.d_0 / 3, LugTable, "Least distance from the hole to the end");
                var c_min = calc.Step("c_min", F_Ed * gamma / (2 * t * x.f_y) + x.d_0 / 3, LugTable, "Least distance from the hole to the side");
                calc.Require("end-distance", x.a.GetValueOrDefault() >= a_min, LugTable, "Distance from the hole to the end");
                calc.Require("side-distance", x.c.GetValueOrDefault() >= c_min, LugTable, "Distance from the hole to the side");
                break;
            case LugType.B:
                var t_b_min = calc.Step("t_b_min", Max(0.7 * Sqrt(F_Ed * gamma / x.f_y), x.d_0 / 2.5), LugTable, "Least thickness of the middle plate");
                var t_a_min = calc.Step("t_a_min", Max(0.7 * Sqrt(F_Ed / 2 * gamma / x.f_y), x.d_0 / 2.5), LugTable, "Least thickness of a fork plate");
                calc.Require("middle-thickness", x.t_b >= t_b_min, LugTable, "Thickness of the middle plate");
                calc.Require("fork-thickness", x.t_a >= t_a_min, LugTable, "Thickness of the fork plates");
                calc.Note("The lugs must have the outline of type B in Table 3.9.");
                break;
            default:
                calc.Note("The lugs are not checked: they must be in compression, or be checked elsewhere.");
                break;
        }
    }

    private static void Service(Calc calc, Symbols x, in Pin pin)
    {
        calc.Clause("3.13.2", "Replaceable pin", Confirmed);
        if (!calc.Holds(x.replaceable))
        {
            if (calc.Holds(Abs(x.F_Ed_ser) > 0, null, "A force acts in service"))
            {
                const string Rules = "Bearing, bending and contact in service, which only a replaceable pin must meet";
                calc.NotChecked("service", Rules, needs: "replaceable", leaves: "F_Ed_ser");
                calc.Warn("F_Ed_ser is not used, because the pin is not replaceable. "
                    + "Leave it out, or give 'replaceable: true'.");
            }

            return;
        }

        var (gamma, F_Ed_ser) = (calc.Parameter(gamma_M6_ser), Abs(x.F_Ed_ser));
        var F_b_Rd_ser = calc.Step("F_b_Rd_ser", 0.6 * pin.t * x.d * pin.f / gamma, Table, "Bearing resistance in service");
        var M_Rd_ser = calc.Step("M_Rd_ser", 0.8 * pin.W_el * x.f_yp / gamma, Table, "Bending resistance in service");
        var f_h_Rd = calc.Step("f_h_Rd", 2.5 * pin.f / gamma, "(3.16)", "Limit of the contact stress");
        var sigma_h_Ed = calc.Step("sigma_h_Ed", 0.591 * Sqrt(x.E * F_Ed_ser * Max(x.d_0 - x.d, 0) / (Square(x.d) * pin.t)), "(3.15)", "Contact stress");
        if (!calc.Holds(F_Ed_ser > 0, null, "A force acts in service"))
        {
            Criterion.LeaveOut(calc, "F_Ed_ser", _serviceBearing, _serviceBending, _contact);
            return;
        }

        _serviceBearing.Verify(calc, F_Ed_ser, F_b_Rd_ser);
        _serviceBending.Verify(calc, F_Ed_ser * pin.z, M_Rd_ser);
        _contact.Verify(calc, sigma_h_Ed, f_h_Rd);
    }

    private readonly record struct Pin(Value t, Value f, Value A, Value W_el, Value z);
}
