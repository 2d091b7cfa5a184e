using CodeRules.Catalogue;
using CodeRules.Sections;
using UnitsNet;

namespace CodeRules.En1993.Members;

/// <summary>A run with no log reuses the section of the runs before it.</summary>
public class RepeatedSectionTests
{
    private static readonly SectionInput _tube = new() { Name = "RHS 200x100x8" };
    private static readonly SectionInput _rolled = new() { Name = "IPE 300" };
    private static readonly SectionInput _angle = new() { Name = "L 100x100x10" };

    private static readonly SectionInput _unequal = new()
    {
        Shape = SectionShape.MonoI, Depth = Mm(300), Width = Mm(200), WebThickness = Mm(12), FlangeThickness = Mm(20),
        BottomFlangeWidth = Mm(150), BottomFlangeThickness = Mm(15),
    };

    private static readonly Dictionary<string, (SectionInput Before, SectionInput After)> _changes = new()
    {
        ["shape"] = (_rolled, _rolled with { Shape = SectionShape.Channel }),
        ["h"] = (_rolled, _rolled with { Depth = Mm(280) }),
        ["b"] = (_rolled, _rolled with { Width = Mm(140) }),
        ["t_w"] = (_rolled, _rolled with { WebThickness = Mm(9) }),
        ["t_f"] = (_rolled, _rolled with { FlangeThickness = Mm(12) }),
        ["r"] = (_rolled, _rolled with { RootRadius = Mm(5) }),
        ["torsion_formula"] = (_rolled, _rolled with { TorsionFormula = TorsionFormula.Sci }),
        ["a_weld"] = (_unequal with { WebThickness = Mm(6) }, _unequal with { WebThickness = Mm(6), WeldThroat = Mm(8) }),
        ["b_2"] = (_unequal, _unequal with { BottomFlangeWidth = Mm(100) }),
        ["t_f2"] = (_unequal, _unequal with { BottomFlangeThickness = Mm(25) }),
        ["d"] = ("CHS 168.3x8", "CHS 139.7x8"),
        ["t"] = (_tube, "RHS 200x100x10"),
        ["finish"] = (_tube, _tube with { Finish = Finish.Hot }),
        ["r_o"] = (_tube, _tube with { OuterRadius = Mm(10) }),
        ["r_i"] = (_tube with { OuterRadius = Mm(10) }, _tube with { OuterRadius = Mm(10), InnerRadius = Mm(6) }),
        ["r_toe"] = (_angle, _angle with { ToeRadius = Mm(1) }),
    };

    public static TheoryData<string> Inputs => [.. _changes.Keys];

    private static Engine Rules => ReferenceTests.Suite.Engine;

    [Fact]
    public void Every_input_of_a_section_is_tried() => Assert.Equal(
        typeof(SectionInput).GetProperties().Count(property => property.Name != nameof(SectionInput.Name)),
        _changes.Count);

    [Theory, MemberData(nameof(Inputs))]
    public void A_changed_section_is_worked_out_again(string input)
    {
        var (before, after) = _changes[input];

        Assert.NotEqual(Summary(Rules.Run(Strut(before))), Summary(Rules.Run(Strut(after))));
        foreach (var section in new[] { before, before, before, after, after, after })
        {
            var outcome = Rules.Evaluate(Strut(section));
            var logged = Rules.Run(Strut(section));
            Assert.Equal((logged.Status, logged.Utilisation), (outcome.Status, outcome.Utilisation));
            Assert.Equal(logged.Messages.Count, outcome.Messages.Count);
        }

        static (Status, double?) Summary(Calculation calculation) => (calculation.Status, calculation.Utilisation);
    }

    [Fact]
    public void A_dimension_that_is_not_used_is_always_warned_of()
    {
        var strut = Strut(_rolled with { Diameter = Mm(100) });

        Assert.All(
            Enumerable.Range(0, 4),
            _ => Assert.Contains(Rules.Evaluate(strut).Messages, message => message.Text.Contains("d is not used")));
    }

    private static FlexuralBucklingInput Strut(SectionInput section) => new()
    {
        Section = section, Grade = "S235", Length = Mm(2000), Compression = Force.FromKilonewtons(100),
        Buckling = new() { TorsionalLength = Mm(9000) },
    };

    private static Length Mm(double size) => Length.FromMillimeters(size);
}
