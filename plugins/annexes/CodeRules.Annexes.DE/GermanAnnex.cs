namespace CodeRules.Annexes.DE;

/// <summary>The German national annexes.</summary>
[Plugin("annex-de", Annexes = "DE")]
public sealed class GermanAnnex : Plugin
{
    private const string Plates = "DIN EN 1993-1-5/NA";

    /// <inheritdoc/>
    public override IEnumerable<Annex> Annexes =>
    [
        new Annex("DE", Plates)
            .Set("en1993-1-5/gamma_M0", "1.0")
            .Set("en1993-1-5/gamma_M1", "1.1")
            .Replace("en1993-1-5/critical-force", StiffenedWeb.CriticalForce)
            .Replace("en1993-1-5/web-term", StiffenedWeb.WebTerm)
            .Replace("en1993-1-5/reduction-factor", StiffenedWeb.ReductionFactor)
            .Append("en1993-1-5/patch-loading", StiffenedWeb.LimitShear),
    ];
}
