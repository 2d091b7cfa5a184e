namespace Acme;

[Plugin("acme", RuleSets = "acme", Annexes = OfficeAnnex.Code, Catalogues = "bar")]
public sealed class AcmePlugin : Plugin
{
    public override IEnumerable<Check> Checks => [new RodCheck(), new HangerCheck()];

    public override IEnumerable<Annex> Annexes => [OfficeAnnex.Create()];

    public override IEnumerable<CatalogueItem> CatalogueItems =>
        [new("bar", "R20", "Stock list", new Dictionary<string, Datum> { ["d"] = 20 * mm })];
}
