namespace CodeRules;

/// <summary>
/// With no annex, a check whose parameters have values for bridges takes the input <c>structure</c>. An annex adds that
/// input itself, with its own values.
/// </summary>
internal static class Bridges
{
    public const string Source = "Recommended value for a bridge (EN 1993-2, 6.1, as recalled)";

    private const string Bridge = "bridge";

    private static readonly InputInfo _structure = InputInfo.OfWords(
        "structure", "Kind of structure. A bridge takes its partial factors from EN 1993-2.", "building", Bridge);

    /// <summary>A check with no annex, with the input if its own parameters need it.</summary>
    public static Binding Offer(Binding plain) =>
        plain.Check?.Parameters.Any(parameter => parameter.ForBridges is not null) == true ? Add(plain) : plain;

    /// <summary>A check with the input, which it hands on to its parts, if one of them takes it.</summary>
    public static Binding OfferFor(Binding whole, IEnumerable<Binding> parts) =>
        whole.Annex is null && parts.Any(part => part.StructureSlot >= 0) ? Add(whole) : whole;

    public static bool IsBridge(Execution execution)
    {
        var slot = execution.Binding.StructureSlot;
        return slot >= 0 && execution.Root.Inputs.Has(slot) && execution.Root.Inputs.DatumAt(slot).Word == Bridge;
    }

    private static Binding Add(Binding plain)
    {
        var check = plain.Check!;
        if (check.Contract.IndexOf(_structure.Name) >= 0)
        {
            return plain;
        }

        var amended = new AmendedCheck(check, [_structure], check.Parameters, supply: null);
        return plain with
        {
            Check = amended,
            Declared = check.PartInputs.Count == 0 ? check : null,
            AnnexInputs = [_structure],
            StructureSlot = amended.Contract.SlotOf(_structure.Name),
        };
    }
}
