using System.Globalization;

namespace CodeRules.Catalogue;

public class SectionTableTests
{
    // The published tables round to three digits, and the smallest areas to two.
    [Fact]
    public void The_dimensions_give_the_tabulated_area_and_second_moments()
    {
        var rows = File.ReadLines(Repository.PathOf("specs/members/members-sections-properties.csv")).Skip(1).Select(line => line.Split(',')).ToList();

        Assert.Equal(
            Catalogues.NamesIn("section").Where(name => !name.Contains("HS")).Order(),
            rows.Select(row => row[0]).Order());
        Assert.All(rows, row =>
        {
            var section = SectionTable.Find(row[0], out _)!;
            double Ratio(string symbol, int column, double unit) => section[symbol].SI / (double.Parse(row[column], CultureInfo.InvariantCulture) * unit);

            var tolerance = row[0][..3] is "IPE" or "HEA" or "HEB" or "HEM" ? 0.006 : 0.01;
            Assert.Equal(row[0], section.Name);
            Assert.Equal(1, Ratio("A", 1, 1e-4), tolerance);
            Assert.Equal(1, Ratio("I_y", 2, 1e-8), tolerance);
            Assert.Equal(1, Ratio("I_z", 3, 1e-8), tolerance);
        });
    }

    [Theory]
    [InlineData("HE 200 B", "HEB 200")]
    [InlineData("heb200", "HEB 200")]
    [InlineData("HE-A 1000", "HEA 1000")]
    [InlineData("ipe_270", "IPE 270")]
    [InlineData("SHS 100×5", "SHS 100x100x5")]
    [InlineData("100 x 100 x 5,0 SHS", "SHS 100x100x5")]
    [InlineData("RHS 200*100*8 hot-finished", "RHS 200x100x8 hot")]
    [InlineData("CFRHS 200x100x8", "RHS 200x100x8 cold")]
    [InlineData("CHS168,3/8", "CHS 168.3x8")]
    public void Spelling_is_loose(string typed, string name) => Assert.Equal(name, SectionTable.Find(typed, out _)?.Name);

    [Theory]
    [InlineData("HEB 210", "did you mean 'HEB 200'?")]
    [InlineData("IEP 200", "did you mean 'IPE 200'?")]
    [InlineData("UPE 210", "did you mean 'UPE 200'?")]
    [InlineData("L 90x150x12", "did you mean 'L 150x90x12'?")]
    [InlineData("UB 457x191", "choose from UB 457x191x67, UB 457x191x74")]
    [InlineData("HD 260x100", "choose from HD 260x54.1, HD 260x68.2")]
    [InlineData("W 14x90", "choose from IPE 270")]
    [InlineData("SHS 100x50x5", "as in 'SHS 100x100x5'")]
    [InlineData("RHS 200x100", "as in 'RHS 200x100x8'")]
    [InlineData("CHS NaNx1e400", "as in 'CHS 168.3x8'")]
    [InlineData("CHS 40x20", "its wall is too thick")]
    public void An_unknown_name_is_explained(string typed, string message)
    {
        Assert.Null(SectionTable.Find(typed, out var error));
        Assert.Contains(message, error);
    }

    [Fact]
    public void A_family_is_listed_by_mass_and_holds_only_possible_sections() => Assert.All(SectionTable.Families.Append("SHS hot"), family =>
    {
        var sections = SectionTable.Family(family);
        var masses = sections.Select(section => section["m"].SI).ToList();

        Assert.True(sections.Count >= 14);
        Assert.Equal(masses.Order(), masses);
        Assert.All(sections.Select(SectionTable.DimensionsOf), size =>
            Assert.True(size.Fault() is null && (size.Shape != SectionShape.Rhs || new SectionProperties(default, size).CornersFit.Unlogged)));
    });

    [Fact]
    public void A_monosymmetric_I_with_equal_flanges_is_a_welded_I()
    {
        var mm = Units.mm;
        var size = new SectionDimensions(SectionShape.WeldedI, 600 * mm, 250 * mm, 8 * mm, 18 * mm);
        var equal = size with { Shape = SectionShape.MonoI, b_2 = size.b, t_f2 = size.t_f };
        var mono = new SectionProperties(default, equal);

        Assert.All(All(new(default, size)).Zip(All(mono)), pair => Assert.Equal(1, pair.Second.SI / pair.First.SI, 12));
        Assert.Equal(0, mono.ShearCentre().z_0.SI, 12);
        Assert.Equal(0, mono.Monosymmetry().SI, 12);

        static Value[] All(SectionProperties s) =>
        [
            s.A, s.z_c, s.I_y, s.I_z, s.ElasticModuli().y, s.ElasticModuli().z, s.PlasticModuli().y,
            s.PlasticModuli().z, s.Torsion().I_t, s.Torsion().I_w, s.TorsionModulus(), s.Warping().omega,
            s.Warping().S, s.Perimeter(),
        ];
    }

    [Fact]
    public void The_least_second_moment_of_an_angle_is_about_its_principal_axis() =>
        Assert.Equal(73.0, SectionTable.Find("L 100x100x10", out _)!["I_min"].SI * 1e8, 0.05);

    [Fact]
    public void Every_catalogue_offers_its_names()
    {
        Assert.Equal(558, Catalogues.NamesIn("section").Count(name => !name.Contains("HS")));
        Assert.All(["grade", "alloy", "bolt", "bolt_class"], catalogue => Assert.NotEmpty(Catalogues.NamesIn(catalogue)));
    }
}
