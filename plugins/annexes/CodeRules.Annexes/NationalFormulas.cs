namespace CodeRules.Annexes;

/// <summary>
/// The formulas of the national annexes. Their values are YAML files, a plugin each, and neither part works without the other:
/// <see cref="NationalAnnexes.AddNationalAnnexes"/> adds both.
/// </summary>
[Plugin("annex-formulas", Annexes = Codes, CompatibleSince = "0.1.0")]
public sealed class NationalFormulas : Plugin
{
    private const string Codes = "BE,BG,CY,CZ,DE,DK,ES,FI,FR,GB,IE,IT,NL,NO,PL,PT,SE,SG";

    /// <summary>Most countries adjust load model 1, often upwards, and none of their values is held.</summary>
    private const string TrafficFactors =
        "en1991-2/alpha_TS_1, en1991-2/alpha_TS_2, en1991-2/alpha_TS_3, "
        + "en1991-2/alpha_UDL_1, en1991-2/alpha_UDL_2, en1991-2/alpha_UDL_i, en1991-2/alpha_UDL_r";

    /// <inheritdoc/>
    public override IEnumerable<Annex> Annexes => Codes.Split(',').Select(Of);

    private static Annex Of(string code)
    {
        var annex = new Annex(code).Requires("annex-" + code.ToLowerInvariant(), "0")
            .Amends("en1993-1-1", "0.1 to 0.2").Amends("en1993-1-5", "0.1 to 0.2").Amends("box-girder", "0.1 to 0.2");
        annex.Amends("en1991-2", "0.2").Gap(TrafficFactors);
        return code switch
        {
            "DE" => StiffenedWeb.AddTo(Bridges.AddTo(annex)),
            "DK" => DanishFactors.AddToBridges(Bridges.AddTo(DanishFactors.AddToBuildings(annex))),
            "FI" => BucklingCurves.AddFinnish(Bridges.AddTo(annex)),
            "GB" => British(annex, "NA to BS EN 1993-1-1:2005"),
            "SG" => British(annex, "NA to SS EN 1993-1-1"),
            "PT" => SoilFactor.AddTo(Bridges.AddTo(annex)),
            _ => Bridges.AddTo(annex),
        };
    }

    /// <summary>
    /// GB and SG have their own buckling curves, and take a grade's strengths from its product standard.
    /// </summary>
    private static Annex British(Annex annex, string document) =>
        BucklingCurves.AddBritish(Bridges.AddTo(annex), document).ChooseTable("grade", "product-standard");
}
