using CodeRules.Catalogue;

namespace CodeRules.Studies;

/// <summary>
/// A check with no rules for a channel, tee, angle or monosymmetric I must not take it for another shape.
/// </summary>
public class ShapeRefusalTests
{
    private const string Own = """
        sections:
          Tee: {shape: tee, h: 150 mm, b: 150 mm, t_w: 10 mm, t_f: 15 mm}
          Mono: {shape: mono-i, h: 600 mm, b: 300 mm, t_f: 15 mm, b_2: 150 mm, t_f2: 12 mm, t_w: 10 mm}
        """;

    private static readonly string[] _names = ["UPE 200", "L 100x100x10", "Tee", "Mono"];

    private static readonly string[] _withRules =
        ["sections/properties", "en1993-1-1/cross-section", "en1993-1-1/flexural-buckling", "en1993-1-1/member"];

    public static IEnumerable<object[]> Inputs =>
        from check in Bundled.Engine.Checks
        where !_withRules.Contains(check.Info.Id)
        from input in check.Inputs
        where input.Catalogue == Catalogues.Section
        select new object[] { check.Info.Id, input.Name };

    [Theory, MemberData(nameof(Inputs))]
    public void A_named_section_is_refused(string check, string input) => Assert.All(_names, name =>
    {
        var @case = Bundled.Case(check, "", Own) with { Inputs = Bundled.Example(check).Inputs };

        AssertRefused(@case.Run((input, name)));
    });

    [Fact]
    public void So_is_the_member_of_a_frame() => Assert.All(_names, name => AssertRefused(Bundled.Case(
        "statics/plane-frame",
        "nodes: [{id: A, x: 0 m, z: 0 m, support: fixed}, {id: B, x: 2 m, z: 0 m}], "
        + $"members: [{{id: M, start: A, end: B, section: {name}}}]",
        Own).Run()));

    [Fact]
    public void So_is_a_shape_that_is_given_by_its_dimensions() => AssertRefused(Bundled.Case(
        "en1999-1-1/axial-member", "shape: angle, h: 60 mm, b: 60 mm, t: 6 mm, alloy: 6082 T6, N_Ed: 10 kN").Run());

    private static void AssertRefused(Calculation calculation)
    {
        Assert.Equal(Status.Invalid, calculation.Status);
        Assert.Contains(calculation.Errors, error => error.Text.Contains("shape"));
    }
}
