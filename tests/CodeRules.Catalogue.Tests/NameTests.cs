using CodeRules.Cases;
using CodeRules.En1993.Members;

namespace CodeRules.Catalogue;

public class NameTests
{
    [Theory]
    [InlineData("CHS48_3x3_2")]
    [InlineData("CHS 48-3x3-2")]
    [InlineData("CHS 48 3x3 2")]
    [InlineData("CHS 168.3x1 0")]
    [InlineData("RHS 200x100x6_3")]
    [InlineData("IPE 1_00")]
    [InlineData("HEB 10-00")]
    public void Digits_that_stand_apart_are_never_joined(string typed)
    {
        Assert.Null(SectionTable.Find(typed, out var error));
        Assert.Contains("between two digits", error);
    }

    [Fact]
    public void Nor_are_they_in_the_names_of_own_sections()
    {
        var file = CaseFile.Parse("""
            sections: {B 1-20: {shape: round, d: 20 mm}, B 120: {shape: round, d: 40 mm}}
            check: en1993-1-1/cross-section
            inputs: {section: b120, grade: S355}
            """);

        Assert.Equal(0.04, Engine.With<En1993Part11>().Run(file.Cases[0]).Find("d")!.Value.SI);
    }

    [Theory]
    [InlineData("IPB 200", "HEB 200")]
    [InlineData("IPBl 200", "HEA 200")]
    [InlineData("IPBv200", "HEM 200")]
    [InlineData("HEB 1 000", "HEB 1000")]
    [InlineData("IPE 80 | DIN 1025-5", "IPE 80")]
    [InlineData("HE 200 B | Euronorm 53-62 | Mill", "HEB 200")]
    [InlineData("CHS 48.3x3.2 | EN 10210-2:2006", "CHS 48.3x3.2 hot")]
    [InlineData("SHSCF150/150/8.0", "SHS 150x150x8 cold")]
    [InlineData("QRO 100x5", "SHS 100x100x5")]
    [InlineData("457 x 191 x 67 UB", "UB 457x191x67")]
    [InlineData("457x191 UB 67", "UB 457x191x67")]
    [InlineData("UKB457*191*67", "UB 457x191x67")]
    [InlineData("UC 203/203/46 | BS 4-1", "UC 203x203x46")]
    [InlineData("305x305x79 UKBP", "UBP 305x305x79")]
    [InlineData("HD260X93,0", "HD 260x93")]
    [InlineData("upe200", "UPE 200")]
    [InlineData("200x90 PFC", "PFC 200x90x30")]
    [InlineData("L100x10", "L 100x100x10")]
    [InlineData("100x100x10 EA", "L 100x100x10")]
    [InlineData("UA150X90X12", "L 150x90x12")]
    [InlineData("CAE 45x4.5", "L 45x45x4.5")]
    [InlineData("RO 48.3x3.2", "CHS 48.3x3.2")]
    public void Old_and_foreign_names_give_the_same_section(string typed, string name) =>
        Assert.Equal(name, SectionTable.Find(typed, out _)?.Name);

    [Theory]
    [InlineData("UPN 200")]
    [InlineData("IPN 200")]
    [InlineData("HE 300 AA")]
    [InlineData("IPE 300 A")]
    [InlineData("IPE 750")]
    [InlineData("HEC 300")]
    [InlineData("UB 457x191x68")]
    [InlineData("UC 457x191x67")]
    [InlineData("U 200")]
    [InlineData("UAP 200")]
    [InlineData("310 UB 40")]
    [InlineData("L 120x120x8")]
    [InlineData("L 150x90")]
    [InlineData("2L 100x100x10")]
    [InlineData("PFC 200x90x31")]
    [InlineData("IPE 300 | half")]
    public void No_other_section_is_offered(string typed)
    {
        Assert.Null(SectionTable.Find(typed, out var error));
        Assert.DoesNotContain("did you mean", error);
    }

    [Theory]
    [InlineData("St52-3", "S355")]
    [InlineData("RSt 37-2", "S235")]
    [InlineData("St 44", "S275")]
    [InlineData("Fe510", "S355")]
    [InlineData("Fe 360 B", "S235")]
    [InlineData("S355J2G3", "S355")]
    [InlineData("S355 K2+N+Z25", "S355")]
    [InlineData("S235 | EN 1993-1-1", "S235")]
    public void Old_names_and_qualities_give_the_same_grade(string typed, string name) =>
        Assert.Equal(name, SteelGrades.Find(typed, out _)?.Name);

    [Theory]
    [InlineData("Fe490")]
    [InlineData("S500")]
    [InlineData("S355MC")]
    [InlineData("St 50")]
    [InlineData("S35J25")]
    public void No_other_grade_is_offered(string typed)
    {
        Assert.Null(SteelGrades.Find(typed, out var error));
        Assert.DoesNotContain("did you mean", error);
    }
}
