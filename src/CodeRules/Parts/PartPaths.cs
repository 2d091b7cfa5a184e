using CodeRules.Log;

namespace CodeRules;

/// <summary>Follows a calculation's <see cref="Calculation.GoverningPath"/> through its parts.</summary>
public static class PartPaths
{
    /// <summary>The parts on the governing path, the outermost first. Empty if no part governs.</summary>
    public static IReadOnlyList<PartEntry> GoverningParts(this Calculation calculation)
    {
        var chain = new List<PartEntry>();
        while (calculation.GoverningPath != calculation.Governing)
        {
            var id = calculation.Governing;
            var part = calculation.Parts.First(one => one.Id == id && one.Verifies());
            chain.Add(part);
            calculation = part.Calculation;
        }

        return chain;
    }

    /// <summary>The verification at the end of the governing path; null if nothing was verified.</summary>
    public static VerificationEntry? GoverningVerification(this Calculation calculation)
    {
        var innermost = calculation.GoverningParts() is [.., var last] ? last.Calculation : calculation;

        // A rule may use an id twice, and then the greater ratio is the one that governs.
        return innermost.Verifications.Where(verification => verification.Id == innermost.Governing)
            .OrderByDescending(verification => verification.Utilisation ?? double.PositiveInfinity)
            .FirstOrDefault();
    }

    /// <summary>Whether a part counts as a verification: its verdict counts, and it verified something.</summary>
    public static bool Verifies(this PartEntry part) => !part.ValuesOnly && part.Calculation.Governing is not null;
}
