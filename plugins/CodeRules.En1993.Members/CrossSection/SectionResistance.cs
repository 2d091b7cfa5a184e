using static CodeRules.En1993.Members.SteelParameters;
using Axes = (CodeRules.Value y, CodeRules.Value z);

namespace CodeRules.En1993.Members;

/// <summary>The class of a section and its resistance to each action alone: 5.5 and 6.2.2 to 6.2.6.</summary>
internal sealed class SectionResistance
{
    private readonly Calc _calc;

    public SectionResistance(
        Calc calc, SectionProperties section, (Axes Elastic, Axes Plastic) moduli, Value f_y, Actions actions, (Value? A_net, Value? f_u) holes)
    {
        (_calc, Section, (W_el, W_pl)) = (calc, section, moduli);
        Classes = new(calc, section, f_y);
        var bent = Classes.InBending();
        Class = Classes.Under(actions);
        Effective = new(calc, section, Classes);
        var W_eff = Effective.Moduli(W_el);

        calc.Clause("6.2.3", "Tension", Confirmed | Source);
        f_d = calc.Step("f_d", f_y / calc.Parameter(gamma_M0), "6.1", "Design yield strength");
        N_pl_Rd = calc.Step("N_pl_Rd", section.A * f_d, "(6.6)", "Plastic resistance of the gross section");
        var N_u_Rd = holes is ({ } A_net, { } f_u)
            ? calc.Step("N_u_Rd", 0.9 * A_net * f_u / calc.Parameter(gamma_M2), "(6.7)", "Ultimate resistance of the net section")
            : default(Value?);
        N_t_Rd = calc.Step("N_t_Rd", Min(N_pl_Rd, N_u_Rd), "6.2.3(2)", "Resistance to tension");
        LimitTube(actions);

        // A resistance takes the class under the given actions only if its own action is among them.
        calc.Clause("6.2.4", "Compression", Confirmed | Source);
        var slender = calc.Holds((actions.N_c is null ? Classes.InCompression : Class) > 3);
        A_c = calc.Step("A_c", slender ? Effective.A_eff : section.A, "6.2.4(2)", "Area that resists compression");
        N_c_Rd = calc.Step("N_c_Rd", A_c * f_d, slender ? "(6.11)" : "(6.10)", "Resistance to compression");

        calc.Clause("6.2.5", "Bending", Confirmed);
        W = (
            Modulus("W_y", actions.M_y is null ? bent.y : Class, W_pl.y, W_el.y, W_eff.y),
            Modulus("W_z", actions.M_z is null ? bent.z : Class, W_pl.z, W_el.z, W_eff.z));
        M_c_Rd = (
            calc.Step("M_c_y_Rd", W.y * f_d, "(6.13) to (6.15)", "Resistance to bending about y"),
            calc.Step("M_c_z_Rd", W.z * f_d, "(6.13) to (6.15)", "Resistance to bending about z"));
        V_pl_Rd = Shear(actions);
    }

    public SectionProperties Section { get; }

    public Classification Classes { get; }

    public EffectiveSection Effective { get; }

    public Value Class { get; }

    public Axes W_el { get; }

    public Axes W_pl { get; }

    /// <summary>The moduli that the classes allow.</summary>
    public Axes W { get; }

    public Value A_c { get; }

    public Value f_d { get; }

    public Value N_pl_Rd { get; }

    public Value N_t_Rd { get; }

    public Value N_c_Rd { get; }

    public Axes M_c_Rd { get; }

    public (Value z, Value y) V_pl_Rd { get; }

    /// <summary>Whether it is a circular tube of class 4, of which only the resistance to tension holds.</summary>
    public bool IsShell { get; private set; }

    private void LimitTube(Actions actions)
    {
        if (Section.Shape != SectionShape.Chs)
        {
            return;
        }

        if (actions is not { N_t: not null, HasShear: false, HasMoment: false })
        {
            Steel.LimitTube(_calc, Classes.InCompression);
        }
        else if (_calc.Holds(Classes.InCompression > 3))
        {
            IsShell = true;
            _calc.Warn(
                "The tube is of class 4, so only its resistance to tension holds. The others leave out shell buckling (EN 1993-1-6) and must not be used.");
        }
    }

    private Value Modulus(string name, Value @class, Value plastic, Value elastic, Value effective) =>
        _calc.Step(name, _calc.Holds(@class <= 2) ? plastic : _calc.Holds(@class <= 3) ? elastic : effective, "6.2.5(2)", "Section modulus for the class");

    private (Value z, Value y) Shear(Actions actions)
    {
        _calc.Clause("6.2.6", "Shear", Confirmed);
        var s = Section.Dimensions;
        var A_v_z = _calc.Step(
            "A_v_z", Section.ShearArea(s.IsI ? _calc.Parameter(eta) : 1), "6.2.6(3)", "Shear area along z", evidence: s.IsSolid ? ProjectRule : Confirmed);
        var A_v_y = _calc.Step(
            "A_v_y", s.IsI ? 2 * s.b * s.t_f : s.Shape == SectionShape.Rhs ? Section.A * s.b / (s.b + s.h) : A_v_z, "6.2.6(3)", "Shear area along y",
            evidence: s.IsSolid || s.Shape == SectionShape.I ? ProjectRule : Confirmed);
        if (actions.V_z is not null && Classes.HasPlates)
        {
            LimitShearBuckling("shear-buckling-z", Section.h_w / s.t_w);
        }

        if (actions.V_y is not null && s.Shape == SectionShape.Rhs)
        {
            LimitShearBuckling("shear-buckling-y", (s.b - 2 * s.t_f) / s.t_f);
        }

        return (
            _calc.Step("V_pl_z_Rd", A_v_z * f_d / Sqrt(3), "(6.18)", "Resistance to shear along z"),
            _calc.Step("V_pl_y_Rd", A_v_y * f_d / Sqrt(3), "(6.18)", "Resistance to shear along y"));
    }

    private void LimitShearBuckling(string id, Value slenderness) => _calc.Limit(
        id, slenderness <= 72 * Classes.Epsilon / _calc.Parameter(eta), "(6.22)", "Slenderness of a sheared wall",
        "It may buckle in shear: see en1993-1-5/shear-buckling.");
}
