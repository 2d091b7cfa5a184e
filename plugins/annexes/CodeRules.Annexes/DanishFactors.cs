using System.Diagnostics.CodeAnalysis;
using static CodeRules.Evidence;

namespace CodeRules.Annexes;

/// <summary>DK: a partial factor is the annex's figure times gamma_0 and gamma_3.</summary>
internal static class DanishFactors
{
    private const string Document = "DS/EN 1993-1-1 DK NA";
    private const string Description = "Partial factor for the load combination and the level of inspection";

    public static Annex AddToBuildings(Annex annex) => annex
        .Adjust("en1993-1-1/gamma_M0, en1993-1-5/gamma_M0", Description, Product, Document, evidence: Confirmed)
        .Adjust("en1993-1-1/gamma_M1, en1993-1-5/gamma_M1", Description, Product, Document, evidence: Recalled | ProjectRule);

    /// <summary>Follows <see cref="Bridges"/>, which brings in the building's figure.</summary>
    public static Annex AddToBridges(Annex annex) => annex.Adjust("en1993-2/gamma_M0", Description, Product, Document, evidence: ProjectRule);

    [SuppressMessage("CodeRules", "CR101", Justification = "It only leaves two factors of 1 out of the print.")]
    private static Value? Product(Calc calc, Value figure)
    {
        var (gamma_0, gamma_3) = (calc.Get("gamma_0"), calc.Get("gamma_3"));
        return (gamma_0.Is(1) & gamma_3.Is(1)).Unlogged ? default(Value?) : figure * gamma_0 * gamma_3;
    }
}
