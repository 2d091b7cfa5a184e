using CodeRules.Cases;
using CodeRules.En1993.Members;
using CodeRules.En1993.Plates;
using CodeRules.Log;
using CodeRules.Sections;

namespace CodeRules.Catalogue;

public class OwnSectionTests
{
    private const string Girder = "G 800: {shape: welded-i, h: 800 mm, b: 300 mm, t_w: 8 mm, t_f: 20 mm}";

    private static readonly Engine _engine = Rules().Build();

    [Fact]
    public void A_case_file_defines_a_section_that_any_check_can_name()
    {
        var properties = Run(Girder, "sections/properties", "section: g800");
        var web = Run(Girder, "en1993-1-5/patch-loading", "section: G 800, grade: S355, s_s: 100 mm");

        Assert.Equal((2 * 0.3 * 0.02) + (0.76 * 0.008), properties.Find("A")!.Value.SI, 12);
        Assert.Equal(0.76, web.Find("h_w")!.Value.SI, 12);
        Assert.Equal("G 800 (defined in the case file)", ((InputEntry)web.Find("h_w")!).Source);
    }

    [Fact]
    public void A_section_with_no_shape_gives_its_properties()
    {
        var calculation = Run("UPN 200: {A: 32.2 cm2, I_y: 1910 cm4, source: DIN 1026-1}", "en1993-1-1/deflection", "section: UPN200, L: 4 m, q_G: 1 kN/m");

        Assert.Equal(1910e-8, calculation.Find("I_y")!.Value.SI, 12);
        Assert.Equal("UPN 200 (DIN 1026-1)", ((InputEntry)calculation.Find("I_y")!).Source);
    }

    [Theory]
    [InlineData("X: {shape: round, d: 30}", "X", "d must be a length with its unit")]
    [InlineData("X: {shape: round, d: -30 mm}", "X", "d cannot be")]
    [InlineData("X: {shape: round}", "X", "d is missing")]
    [InlineData("X: {shape: round, d: 30 mm, t: 2 mm}", "X", "has no dimension t")]
    [InlineData("X: {shape: zed, h: 30 mm}", "X", "shape must be one of i, welded-i")]
    [InlineData("X: {shape: chs, d: 30 mm, t: 15 mm}", "X", "t must be less than d/2")]
    [InlineData("X: {shape: rhs, h: 60 mm, b: 40 mm, t: 4 mm, r_o: 25 mm}", "X", "corner radii do not fit")]
    [InlineData("X: {I_yy: 3 cm4}", "X", "did you mean 'I_y'?")]
    [InlineData(Girder, "G 900", "did you mean 'G 800'?")]
    public void A_faulty_section_spoils_the_case_that_names_it(string section, string name, string message) =>
        Assert.Contains(message, Assert.Single(Run(section, "sections/properties", "section: " + name).Errors).Text);

    [Theory]
    [InlineData("X: 5", "must hold names with their values")]
    [InlineData("X: {d: 1 mm}, x: {d: 2 mm}", "is given twice")]
    [InlineData("X: {d: {from: a, value: b}}", "must be one value")]
    public void An_unreadable_section_is_refused_with_its_place(string sections, string message)
    {
        var error = Assert.Throws<CaseFileException>(() => Run(sections, "sections/properties", "section: X"));

        Assert.StartsWith("f.yaml:1: the section", error.Message);
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void The_case_wins_over_the_program_and_that_over_a_plugin_and_the_tables()
    {
        var plugin = Rules().Add<Stock>();
        var @case = new Case("sections/properties", [new("section", "IPE 270")]);
        double Diameter(EngineBuilder rules, Case named) => rules.Build().Run(named).Find("d")!.Value.SI;

        Assert.Equal(0.01, Diameter(plugin, @case), 12);
        Assert.Equal(0.02, Diameter(plugin.Add(Bar(20)), @case), 12);
        Assert.Equal(0.03, Diameter(plugin, @case with { Catalogue = [Bar(30)] }), 12);
        Assert.Equal(["IPE 270"], plugin.Build().OwnItems("section").Select(item => item.Name));
    }

    [Fact]
    public void A_program_adds_a_grade()
    {
        var engine = Rules().Add(new CatalogueItem("grade", "St 37", "DIN 17100", new Dictionary<string, Datum> { ["f_y"] = "240 MPa" })).Build();

        var result = engine.Run(new CrossSectionInput { Section = "IPE 200", Grade = "ST37" }).Result;

        Assert.Equal(2848 * 0.240, result.TensionResistance.Kilonewtons, 0.2);
    }

    private static EngineBuilder Rules() => new EngineBuilder().Add<CrossSections>().Add<En1993Part11>().Add<En1993Part15>();

    private static CatalogueItem Bar(double d) =>
        new("section", "IPE 270", "stock list", new Dictionary<string, Datum> { ["shape"] = "round", ["d"] = d * mm });

    private static Calculation Run(string sections, string check, string inputs) =>
        _engine.Run(CaseFile.Parse($"sections: {{{sections}}}\ncheck: {check}\ninputs: {{{inputs}}}", "f.yaml").Cases[0]);

    [Plugin("stock", Catalogues = "section")]
    private sealed class Stock : Plugin
    {
        public override IEnumerable<CatalogueItem> CatalogueItems => [Bar(10)];
    }
}
