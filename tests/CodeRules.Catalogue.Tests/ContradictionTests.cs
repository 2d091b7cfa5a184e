using CodeRules.Cases;
using CodeRules.En1993.Members;
using UnitsNet;

namespace CodeRules.Catalogue;

public class ContradictionTests
{
    [Theory]
    [InlineData("t_w: 12 mm", "t_w is given as 12 mm, but HEA 300 has 8.5 mm.")]
    [InlineData("shape: welded-i", "shape is given as welded-i, but HEA 300 has i.")]
    public void A_dimension_of_another_section_is_named_with_both_values(string input, string warning) =>
        Assert.Contains(WarningsOf(input), text => text.StartsWith(warning, StringComparison.Ordinal));

    [Fact]
    public void The_same_dimension_is_not() => Assert.Empty(WarningsOf("t_w: 0.85 cm"));

    // The tube has pi * 90 mm * 10 mm = 2827 mm^2.
    [Theory]
    [InlineData(2830, 0)]
    [InlineData(3500, 1)]
    [InlineData(2000, 1)]
    public void A_property_may_be_rounded_but_no_more(double area, int warnings)
    {
        var tube = new TubeInput { Name = "CHS 100x10", Area = Area.FromSquareMillimeters(area) };

        Assert.Equal(warnings, Engine.With<Tubes>().Run(tube).Messages.Count);
    }

    private static IEnumerable<string> WarningsOf(string input)
    {
        var file =
            CaseFile.Parse($"check: en1993-1-1/cross-section\ninputs: {{section: HEA 300, grade: S355, {input}}}");
        return Engine.With<En1993Part11>().Run(file.Cases[0]).Messages.Select(warning => warning.Text);
    }
}
