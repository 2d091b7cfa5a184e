using static CodeRules.En1993.Members.SteelParameters;
using Symbols = CodeRules.En1993.Members.CrossSectionInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>EN 1993-1-1, 5.5 and 6.2: class and resistance of a section.</summary>
internal sealed class CrossSectionCheck : Check<Symbols, CrossSectionResult>
{
    public override CheckInfo Info { get; } = new("en1993-1-1/cross-section", "Resistance of a steel cross-section")
    {
        Summary = "The class of an I section, a hollow section or a bar, and its resistance to an axial force, shear, bending and their interaction.",
        Standard = Steel.Standard,
        Edition = Steel.Edition,
        Sources = [Steel.Libraries, Steel.SteelBuildings, Steel.Zivkovic],
        Range = [Steel.Range, Steel.ShearRange, Steel.TubeRange + ", unless it is only in tension"],
        NotCovered = ["Buckling of the member", "Torsion", "Holes in bent or sheared parts", "Slip-resistant net sections", "Transverse forces", "Shear lag"],
        MainResults = ["class", "N_t_Rd", "N_c_Rd", "M_c_y_Rd", "V_pl_z_Rd"],
    };

    public override string Example => """
        section: IPE 400
        grade: S355
        N_Ed: -350 kN
        V_z_Ed: 480 kN
        M_y_Ed: 320 kN*m
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_M0, gamma_M2, eta];

    protected override CrossSectionResult Run(Calc calc, Symbols x)
    {
        var section = SectionInput.Properties(calc, x.Section);
        if (x.A_net is { } A_net && (A_net > section.A).Unlogged)
        {
            throw calc.Invalid("A_net", $"A_net must not exceed the gross area, {section.A}.");
        }

        var moduli = (section.ElasticModuli(), section.PlasticModuli());
        Steel.Limit(calc, x.f_y);
        calc.Clause("5.5", "Classification", Confirmed);
        var actions = Actions.Of(calc, x.N_Ed, x.V_z_Ed, x.V_y_Ed, Actions.Size(x.M_y_Ed), Actions.Size(x.M_z_Ed));
        var resistance = new SectionResistance(calc, section, moduli, x.f_y, actions, (x.A_net, x.f_u));
        new SectionInteraction(calc, resistance, actions).Verify();
        if (actions is { N: null, HasShear: false, HasMoment: false })
        {
            calc.NotChecked("section", "Resistance of the section", "N_Ed, V_z_Ed, M_y_Ed");
        }
        else if (actions.N_t is not null && x.A_net is null)
        {
            calc.NotChecked("net-section", "Fracture at holes, if there are any", "A_net");
        }

        if (calc.IsTraced)
        {
            calc.Draw(CrossSectionSketch.Of(resistance, actions));
        }

        return new()
        {
            Class = (int)resistance.Class.Number, TensionResistance = resistance.N_t_Rd, CompressionResistance = resistance.N_c_Rd,
            BendingResistance = resistance.M_c_Rd, ShearResistance = resistance.V_pl_Rd,
        };
    }
}
