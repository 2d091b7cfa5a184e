namespace CodeRules.BoxGirders;

/// <summary>What a reader must know about the theory and its accuracy.</summary>
internal static class DistortionRemarks
{
    public static readonly string[] Range = ["L at least 4 times the greater of b_t and h", "A distortion angle up to 0.02 rad"];

    public static readonly string[] NotCovered =
    [
        "Curved, skew, multi-cell, open or tapered girders, and cantilevers", "Horizontal loads", "Shear lag", "Local bending under a load",
        "Slip of the connectors, and their tension from m_t_max", "The slab's reinforcement", "Support diaphragms", "Buckling", "Fatigue",
    ];

    private static readonly (string Quantity, string Coupled, string Classical)[] _accuracy =
    [
        ("Distortion angle, steel box without frames", "1.01 to 1.04", "1.00 to 1.04"),
        ("Distortion angle, all models", "0.99 to 1.07", "0.59 to 1.29"),
        ("Force in the bracing", "1.00 to 1.01", "0.98 to 1.08"),
        ("Linearised bottom warping stress, without frames", "0.96 to 1.03", "1.01 to 1.36"),
        ("Linearised bottom warping stress, with frames", "0.85 to 1.03", "0.83 to 1.42"),
        ("Corner stress, away from point loads and frames", "0.82 to 1.03", "0.79 to 1.35"),
        ("Corner stress, under a point load or at a frame", "0.39 to 0.93", "0.56 to 0.94"),
        ("Transverse moments, load over a web, away from plates", "0.85 to 1.10 (once 0.60)", "0.49 to 1.24 (once 0.34)"),
    ];

    public static void Add(Calc calc, bool coupled)
    {
        calc.Note("The greatest warping stress is compared with the greatest bending stress, wherever each lies. "
            + "If that fails, distortion may not be disregarded: add frames, or add the stresses in the checks of the section.");
        calc.Note(coupled
            ? "The bimoment is the whole warping of the eccentric load: do not add the warping stress of box-girder/warping-torsion."
            : "The bimoment is that of distortion alone: add the warping stress of box-girder/warping-torsion.");

        calc.Clause("", "Accuracy against shell models", Evidence.Derived);
        if (calc.IsTraced)
        {
            calc.Table(
                "accuracy", "This method over 30 shell finite-element models; a ratio below 1 is unsafe", [new("Quantity"), new("Theory / shell")],
                _accuracy.Select(row => new Datum[] { row.Quantity, coupled ? row.Coupled : row.Classical }));
        }

        WarnOfLocalStresses(calc);
        if (!coupled)
        {
            calc.Warn("Between stiff frames the method bef underestimates the angle by up to 41% and the transverse stress by half or more. "
                + "It overestimates the warping stress of an unbraced composite box by up to 36%.");
        }
    }

    public static void WarnOfLocalStresses(Calc calc)
    {
        calc.Warn("Warping stresses are nominal. Shear lag raises the corner stress under a point load and at a frame, typically 1.3 "
            + "to 1.8 times and once 2.6 times. "
            + "In a deck with overhangs and frames the small top-corner stress was 1.2 to 10 times the nominal one. Fatigue details there need a shell model.");
        calc.Warn("The transverse moments are those of racking only. "
            + "A load that is not over a web also bends the section locally, in a steel deck often by more: "
            + "add the moments of a frame analysis with the corners held in position.");
    }
}
