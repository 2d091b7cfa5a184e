using static CodeRules.En1993.Members.SteelParameters;
using Symbols = CodeRules.En1993.Members.CrossSectionInput.Symbols;

namespace CodeRules.En1993.Members;

/// <summary>EN 1993-1-1, 5.5 and 6.2: class and resistance of a section.</summary>
internal sealed class CrossSectionCheck : Check<Symbols, CrossSectionResult>
{
    public override CheckInfo Info { get; } = new("en1993-1-1/cross-section", "Resistance of a steel cross-section")
    {
        Summary = "The class of a steel section, and its resistance to an axial force, shear, bending, torsion "
            + "and their interaction.",
        Standard = Steel.Standard,
        Edition = Steel.Edition,
        Sources = [Steel.Transcription, Steel.Libraries, Steel.SteelBuildings, Steel.Zivkovic],
        Range =
        [
            Steel.Range, Steel.ThicknessRange, Steel.ShearRange, Steel.FlangeRange,
            Steel.TubeRange + ", unless it is only in tension",
            Steel.AsymmetricRange, "A bent angle that loses nothing to local buckling",
            "With holes: f_u/f_y of at least fu_fy_min, and a moment only if the net section is the stronger",
        ],
        NotCovered =
        [
            "Buckling of the member", "Distortion", "Holes in sheared parts", "Slip-resistant net sections",
            "Transverse forces", "Shear lag", "Tapered flanges, built-up angles and cold-formed open sections",
        ],
        MainResults = ["class", "N_t_Rd", "N_c_Rd", "M_c_y_Rd", "V_pl_z_Rd"],
    };

    public override string Example => """
        section: IPE 400
        grade: S355
        N_Ed: -350 kN
        V_z_Ed: 480 kN
        M_y_Ed: 320 kN*m
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_M0, gamma_M2, eta, fu_fy_min];

    protected override CrossSectionResult Run(Calc calc, Symbols x)
    {
        var s = SteelSection.Of(calc, x.Section, x.f_y).WithModuli();
        if (x.A_net is { } A_net && (A_net > s.A).Unlogged)
        {
            throw calc.Invalid("A_net", $"A_net must not exceed the gross area, {s.A}.");
        }

        if (!s.IsAngle && x.Connection.connected_leg is not null)
        {
            calc.Warn("connected_leg is not used: it is for angles.");
        }

        if ((x.T_Ed ?? x.T_w_Ed ?? x.B_Ed) is not null)
        {
            s = s.WithTorsionConstants();
        }

        Steel.Limit(calc, s);
        var E = ActionsOn(calc, x, s);
        var holes = Holes.Of(x);
        var R = SectionResistance.Of(calc, s, E, holes);
        var verifier = new SectionVerifier(calc, asSteps: false);
        SectionInteraction.Verify(calc, s, R, E, ref verifier);
        if (E.IsEmpty)
        {
            calc.NotChecked("section", "Resistance of the section", "N_Ed, V_z_Ed, M_y_Ed");
        }
        else if (E.N_t is not null && !holes.Exist)
        {
            calc.NotChecked("net-section", "Fracture at holes, if there are any", "A_net");
        }

        if (calc.IsTraced)
        {
            calc.Draw(CrossSectionSketch.Of(s, R, E));
        }

        return new()
        {
            Class = (int)R.Class.Number,
            TensionResistance = R.N_t_Rd,
            CompressionResistance = R.N_c_Rd.OrZero(),
            BendingResistance = (R.M_c_Rd.y.OrZero(), R.M_c_Rd.z.OrZero()),
            ShearResistance = (R.V_pl_Rd.z, R.V_pl_Rd.y),
        };
    }

    private static Actions ActionsOn(Calc calc, Symbols x, in SteelSection s)
    {
        calc.Clause("", "Actions", Derived);
        var forces = Actions.OfForces(calc, s, x.N_Ed, x.V_z_Ed, x.V_y_Ed);
        var zero = RoundOff.OfMoments(calc, s);
        var E = forces with
        {
            M_y = calc.UnlessNegligible(x.M_y_Ed, zero.y, "A moment acts about y").Magnitude(),
            M_z = calc.UnlessNegligible(x.M_z_Ed, zero.z, "A moment acts about z").Magnitude(),
            T = calc.UnlessNegligible(x.T_Ed, zero.z, "A torque acts"),
            T_w = calc.UnlessNegligible(x.T_w_Ed, zero.z, "Warping carries a torque"),
            B = calc.UnlessNegligible(x.B_Ed, zero.z * s.h, "A bimoment acts").Magnitude(),
        };
        if (!s.Warps && (E.T_w ?? E.B) is not null)
        {
            var input = E.T_w is null ? "B_Ed" : "T_w_Ed";
            throw calc.Invalid(input, $"{input} is for I sections and channels only: other shapes hardly warp.");
        }

        var isHogging = s.HasUnlikeFlanges && E.M_y is not null && calc.Holds(x.M_y_Ed < 0, null, "It is hogging");
        return E with { CompressedByM_y = isHogging ? Sides.Bottom : Sides.Top };
    }
}
