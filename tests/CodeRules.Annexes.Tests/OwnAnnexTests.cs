using System.Text.RegularExpressions;
using CodeRules.Log;
using static CodeRules.Annexes.Tests.Shipped;

namespace CodeRules.Annexes.Tests;

/// <summary>Annexes that an office writes in YAML.</summary>
public sealed class OwnAnnexTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("DE", "{en1993-1-1/gamma_M1: 1.15}", Member, "", "gamma_M1", 1.15)]
    [InlineData("UK", "{en1993-1-1/gamma_M1: 1.15}", Shear, "", "eta", 1.0)]
    [InlineData("DE", "{en1993-1-1/gamma_M1: 1.15, when: f_y>400 MPa}", Member, "", "gamma_M1", 1.1)]
    [InlineData("DE", "{en1993-1-1/gamma_M1: 1.15, when: f_y>400 MPa}", Member, "grade=S460", "gamma_M1", 1.15)]
    [InlineData("DE", "{en1993-1-1/gamma_M1: 1.15, when: section=heb}", Member, "", "gamma_M1", 1.15)]
    [InlineData("DE", "{en1993-1-1/gamma_M1: 1.15, when: check=en1993-1-1/flexural-buckling}", Member, "", "gamma_M1", 1.1)]
    [InlineData("NL", "{en1993-1-5/gamma_M1: 1.15, when: lambda_F>0.5}", Patch, "", "gamma_M1", 1.15)]
    [InlineData("DK", "{en1993-1-1/gamma_M1: 1.3}", Member, "gamma_3=1.1", "gamma_M1", 1.43)]
    [InlineData("PT", "{en1998/S: 1.7}", Spectrum, "", "S", 1.7)]
    [InlineData("NO", "{en1993-2/gamma_M1: 1.2}", Member, "structure=bridge", "gamma_M1", 1.2)]
    public void It_overrides_the_country_that_it_extends(string country, string values, string check, string changes, string name, double expected) =>
        Assert.Equal(expected, Run("acme", check, changes, With($"extends: {country}\nvalues: {values}")).Number(name), 1e-12);

    [Theory]
    [InlineData("amends: {en1993-1-1: 0.1}")]
    [InlineData("amends: {en1993-1-1: 0.1.0}")]
    [InlineData("requires: {annex-formulas: 0.1}")]
    public void It_may_be_written_for_an_older_version_that_the_plugin_is_compatible_with(string versions)
    {
        var engine = With(versions + "\nvalues: {en1993-1-1/gamma_M1: 1.15}");

        Assert.Equal(1.15, Run("ACME", Member, engine: engine).Number("gamma_M1"));
    }

    [Fact]
    public void Its_value_closes_the_countrys_gap()
    {
        var calculation = Run("ACME", "en1993-1-8/fillet-weld", engine: With("extends: DK\nvalues: {en1993-1-8/gamma_M2: 1.35}"));

        Assert.Equal("Office manual", ((ParameterEntry)calculation.Find("gamma_M2")!).Source);
        Assert.DoesNotContain("probably differs", calculation.Said());
        Assert.Equal(["en1993-1-8", "annex-acme-office0", "annex-dk", "annex-formulas"], calculation.Plugins.Select(plugin => plugin.Id));
    }

    [Theory]
    [InlineData("values: {en1993-1-1/gama_M1: 1.1}", "'en1993-1-1/gama_M1' is no parameter; did you mean 'en1993-1-1/gamma_M1'?")]
    [InlineData("values: {en1993-11/gamma_M1: 1.1}", "is no parameter of an installed rule set")]
    [InlineData("values: {gamma_M1: 1.1}", "office0.yaml:2: 'gamma_M1' is neither")]
    [InlineData("values: {en1993-1-1/gamma_M1: 1.1 mm}", "en1993-1-1/gamma_M1 must be a pure number")]
    [InlineData("values: {en1993-1-1/gamma_M1: -1}", "must be greater than 0")]
    [InlineData("values: {en1993-1-1/gamma_M1: 1.1, when: shape is i}", "office0.yaml:2: 'shape is i' is no condition")]
    [InlineData("values: {en1993-1-1/gamma_M1: 1.1, when: shape=welded}", "where shape must be one of")]
    [InlineData("values: {en1993-1-1/gamma_M1: 1.1, when: f_y>400}", "does not fit en1993-1-1/member, where f_y is")]
    [InlineData("values: {en1993-1-1/gamma_M1: 1.1, when: check=en1993-1-1/membr}", "is no check; did you mean")]
    [InlineData("values: {en1993-1-1/gamma_M1: 1.1, when: shap=i}", "this check has no input or earlier step shap")]
    [InlineData("values: {en1993-1-1/gamma_M1: 1.1, when: M_cr>0 kNm}", "give M_cr")]
    [InlineData("values: [{en1993-1-1/gamma_M1: 1.1}, {en1993-1-1/gamma_M1: 1.2, when: shape=i}]", "claimed twice ('always' and 'shape=i' can both hold)")]
    [InlineData("values: [{en1993-1-1/gamma_M1: 1.1, when: f_y<=355 MPa}, {en1993-1-1/gamma_M1: 1.2, when: f_y>=355 MPa}]", "claimed twice")]
    [InlineData("amends: {en1993-1-1: 2 to 3}", "written for en1993-1-1 2 to 3, and 0.2")]
    [InlineData("amends: {en1993-1-1: 0.0}", "written for en1993-1-1 0.0, and 0.2")]
    [InlineData("amends: {en1993-1-1: latest}", "'latest' is no range of versions")]
    [InlineData("requires: {acme-rules: 1}", "incomplete without the plugin acme-rules 1, which is not installed")]
    [InlineData("extends: XX", "'XX' is no known annex")]
    [InlineData("extends: ACME", "extends itself")]
    [InlineData("value: {}", "office0.yaml:2: 'value' is no key here")]
    [InlineData("values: &a [*a]", "in place of an alias")]
    [InlineData("values: {", "not valid YAML")]
    [InlineData("notes: {for: en1993-1-1/beam, text: Hello}", "'en1993-1-1/beam' is no parameter, provision, check or rule set")]
    [InlineData("inputs: {k: {description: K, default: high, for: en1993-1-1}}", "The default of k cannot be read")]
    public void A_mistake_makes_the_case_invalid_and_is_named(string yaml, string cause) =>
        Assert.Contains(cause, With(yaml).Run(Case("ACME", Member)).Errors.Single().Text);

    [Fact]
    public void The_listing_shows_a_mistake_in_any_rule_set() =>
        Assert.Contains("en1998/T_B needs its unit", With("values: {en1998/T_B: 0.1}").FindAnnex("ACME").Problem);

    [Fact]
    public void A_further_part_may_fill_a_gap_but_claim_nothing_that_is_held()
    {
        Assert.Equal(1.1, Run("CZ", Member, engine: With("annex: CZ\nvalues: {en1993-1-1/gamma_M1: 1.1}")).Number("gamma_M1"));
        Assert.Contains(
            "en1993-1-1/gamma_M1 is claimed by both annex-de 0.2.0 and annex-de-office0 1.0.0",
            Run("DE", Member, engine: With("annex: DE\nvalues: {en1993-1-1/gamma_M1: 1.0}")).Said());
    }

    [Fact]
    public void A_changed_copy_of_a_countrys_file_is_refused()
    {
        Write("DE.annex.yaml", File.ReadAllText(Repository.PathOf("plugins/annexes/DE.annex.yaml")).Replace("M1: 1.1", "M1: 1.0"));

        Assert.Contains("installed twice with different contents", Rules().AddNationalAnnexes()
            .AddPluginsFrom(_folder.FullName).Build().Run(Case("DE", Patch)).Said());
    }

    [Fact]
    public void Neither_half_of_a_country_works_without_the_other()
    {
        var values = Rules().AddAnnexFile(Repository.PathOf("plugins/annexes/DE.annex.yaml")).Build();

        Assert.Contains("incomplete without the plugin annex-formulas", values.Run(Case("DE", Patch)).Said());
        Assert.Contains("incomplete without the plugin annex-de", Rules().Add<NationalFormulas>().Build().Run(Case("DE", Patch)).Said());
    }

    [Fact]
    public void A_folders_annex_is_parsed_only_when_a_case_names_it()
    {
        Write("broken.annex.yaml", "annex: BAD\nversion: 1.0.0\nvalues: {");
        Write("good.yml", "schema: coderules.annex/1\nannex: GOOD\naliases:\n  - FINE\nversion: 1.0.0\ndocument: D\nvalues: {en1993-1-5/gamma_M1: 1.3}");
        Write("cases.yaml", "annex: DE\ncases: []");
        var engine = Rules().AddPluginsFrom(_folder.FullName).Build();

        Assert.Equal(1.3, engine.Run(Case("fine", Patch)).Number("gamma_M1"));
        Assert.Empty(engine.Problems);
        Assert.Contains("broken.annex.yaml:", engine.Run(Case("BAD", Patch)).Said());
    }

    [Fact]
    public void The_manuals_annex_works()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/annexes.md"));
        Write("ACME.annex.yaml", Regex.Match(manual, "```yaml\n(schema: coderules.annex.*?)```", RegexOptions.Singleline).Groups[1].Value);
        var engine = Rules().AddNationalAnnexes().AddPluginsFrom(_folder.FullName).Build();

        Assert.Null(engine.FindAnnex("ACME").Problem);
        Assert.Equal(1.25, Run("ACME", Member, "reused=true", engine).Number("gamma_M1"));
    }

    private void Write(string name, string text) => File.WriteAllText(Path.Combine(_folder.FullName, name), text);
}
