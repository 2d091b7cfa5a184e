using static CodeRules.En1993.Plates.PlateParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1993.Plates.GirderInput.Symbols;

namespace CodeRules.En1993.Plates;

/// <summary>EN 1993-1-5: one panel of a plate girder under N, M, V and F, from its plates alone.</summary>
internal sealed class GirderCheck : Check<Symbols, GirderResult>
{
    public override CheckInfo Info { get; } = new("en1993-1-5/girder", "Plate girder under all its actions")
    {
        Summary = "One section of a welded I girder and its web panel under axial force, bending, shear and a "
            + "transverse force, with every interaction. It needs only the plates.",
        Standard = "EN 1993-1-5",
        Edition = "2006 + AC:2009",
        Sources = [PlateSources.Transcription, PlateSources.Commentary],
        Range =
        [
            "Yield strengths up to 700 MPa, and f_yf up to phi_h f_yw",
            "Up to 12 continuous longitudinal stiffeners on one face, between rigid transverse stiffeners",
            "reduced-stress: no longitudinal stiffener, no transverse force and no shear lag",
        ],
        NotCovered = ["Composite or stiffened flanges", "Bending about the minor axis", "Welds, holes and fatigue"],
        MainResults = ["eta_1", "eta_2", "eta_3"],
    };

    public override string Example => """
        h_w: 2600 mm
        t_w: 18 mm
        b_top: 800 mm
        t_top: 30 mm
        b_bottom: 1000 mm
        t_bottom: 35 mm
        grade: S355
        a: 4000 mm
        stiffeners:
          - {id: L1, z: 530 mm, h: 250 mm, t: 25 mm}
        end_post: rigid
        M_Ed: -19000 kN*m
        V_Ed: 1300 kN
        F_Ed: 2200 kN
        s_s: 600 mm
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } =
        [gamma_M0, gamma_M1, eta, eta_high, phi_h, k_elastic];

    public override IReadOnlyList<Type> PartInputs { get; } =
        [typeof(EffectiveSectionInput), typeof(ShearBucklingInput), typeof(PatchLoadingInput)];

    protected override GirderResult Run(Calc calc, Symbols x)
    {
        calc.Clause("2", "Basis", Confirmed);
        calc.NotChecked("member-buckling", "Lateral-torsional and flexural buckling of the member", "");
        calc.NotChecked("transverse-stiffeners", "The transverse stiffeners: see en1993-1-5/transverse-stiffener", "");
        if (x is { M_Ed: null, N_Ed: null })
        {
            calc.NotChecked("bending", "Bending, alone and with the other actions", "M_Ed");
        }

        if (x is { V_Ed: null, F_Ed: null })
        {
            calc.NotChecked("shear", "Shear", "V_Ed");
        }

        if (calc.IsTraced)
        {
            calc.Draw(GirderSketch.Of(x));
        }

        if (calc.Which(x.method) == GirderMethod.ReducedStress)
        {
            ReducedStress.Verify(calc, x);
            return new();
        }

        var type = calc.Which(x.load_type);
        var endPost = type == LoadType.C ? EndPost.NonRigid : calc.Which(x.end_post);
        var actions = new GirderActions(Shear(calc, x, type), endPost);
        var values = GirderParts.Run(calc, x, actions);
        var force = x.s_s is { } s_s ? GirderForce.Run(calc, x, s_s, actions, values) : null;
        return new() { Section = values.Section.Result, Shear = values.Shear, Force = force };
    }

    /// <summary>A force that the web resists in shear brings at least its own shear with it.</summary>
    private static Value? Shear(Calc calc, Symbols x, LoadType type)
    {
        if (x is { V_Ed: null, F_Ed: null })
        {
            return Value.NotApplicable;
        }

        var ofForce = type switch
        {
            LoadType.A => x.F_Ed / 2,
            LoadType.C => x.F_Ed,
            _ => Value.NotApplicable,
        };
        return calc.Step(
            "V", Max(Abs(x.V_Ed.OrZero(kN)), ofForce), null, "Shear force that counts", evidence: ProjectRule);
    }
}
