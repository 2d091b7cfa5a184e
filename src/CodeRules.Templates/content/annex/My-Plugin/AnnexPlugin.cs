namespace PluginNamespace;

// Within the namespace, so that a project named Acme.Annex or Acme.Plugin does not hide those types.
using CodeRules;

/// <summary>The annex. Its version is the project's. Its value and its formula are made up: put your document's in their place.</summary>
[Plugin("plugin-id", Annexes = Code)]
public sealed class AnnexPlugin : Plugin
{
    public const string Code = "ANNEX_CODE";

    // "coderules describe CHECK" lists the parameters and the formulas that an annex can name.
    public override IEnumerable<Annex> Annexes =>
    [
        new Annex(Code, "Office design manual, edition 1")
            .Amends("en1993-1-5", "0.2")
            .Set("en1993-1-5/gamma_M1", "1.15")
            .Replace("en1993-1-5/reduction-factor", ReductionFactor),
    ];

    private static Value? ReductionFactor(Calc calc) =>
        calc.Step("chi_F", Min(0.45 / calc.Get("lambda_F"), 1), "(4.1)", "Reduction factor", evidence: Evidence.ProjectRule);
}
