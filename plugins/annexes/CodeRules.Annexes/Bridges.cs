namespace CodeRules.Annexes;

/// <summary>Every country: a bridge takes its partial factors from the annex to EN 1993-2.</summary>
internal static class Bridges
{
    private const string Reference = "EN 1993-2, 6.1";
    private const string Description = "Partial factor of a bridge";

    private static readonly InputInfo _structure =
        InputInfo.OfWords("structure", "Kind of structure. A bridge takes its partial factors from EN 1993-2.", "building", "bridge") with { Default = "building" };

    private static readonly Parameter _gamma_M0 = new("en1993-2/gamma_M0", 1.0, Reference, "Partial factor for the cross-sections of bridges");
    private static readonly Parameter _gamma_M1 = new("en1993-2/gamma_M1", 1.1, Reference, "Partial factor for instability in bridges");
    private static readonly Parameter _gamma_M2 = new("en1993-2/gamma_M2", 1.25, Reference, "Partial factor for the net sections of bridges");
    private static readonly Parameter _building = new("en1993-1-1/gamma_M0", 1.0, "EN 1993-1-1, 6.1", "Partial factor for the cross-sections of buildings");

    public static Annex AddTo(Annex annex)
    {
        annex.AddInput(_structure);
        Redirect(annex, "en1993-1-1/gamma_M0, en1993-1-5/gamma_M0", _gamma_M0);
        Redirect(annex, "en1993-1-1/gamma_M1, en1993-1-5/gamma_M1", _gamma_M1);
        Redirect(annex, "en1993-1-1/gamma_M2", _gamma_M2);

        // A check that is written for bridges has no building's value of its own to fall back on.
        return annex.AddParameter(_building.Named("gamma_M0_building"), _gamma_M0.Id).Adjust(
            _gamma_M0.Id, Description,
            (calc, bridge) => IsHeld(calc, _gamma_M0) ? default(Value?) : Greater(calc, annex, _gamma_M0, calc.Parameter(_building), bridge),
            Reference, evidence: Evidence.ProjectRule);
    }

    private static void Redirect(Annex annex, string ids, Parameter bridge) => annex.AddParameter(bridge.Named(bridge.Name + "_bridge"), ids).Adjust(
        ids, Description,
        (calc, building) => IsHeld(calc, bridge) ? calc.Parameter(bridge) : Greater(calc, annex, bridge, building, calc.Parameter(bridge)),
        Reference, when: "structure=bridge", Evidence.ProjectRule);

    private static bool IsHeld(Calc calc, Parameter parameter) => calc.OriginOf(parameter) != Origin.Recommended;

    private static Value Greater(Calc calc, Annex annex, Parameter parameter, Value building, Value bridge)
    {
        calc.Warn($"Annex {annex.Code} holds no {parameter.Name} for bridges: the greater of the value for buildings and that of EN 1993-2 is used.");
        calc.NotChecked(
            Log.NotCheckedEntry.AnnexValueId(parameter.Name), "A value that the annex lacks", needs: parameter.Name);
        return Max(building, bridge);
    }
}
