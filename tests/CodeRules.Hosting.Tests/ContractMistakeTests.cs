using System.Globalization;
using Microsoft.CodeAnalysis;

namespace CodeRules.Hosting;

/// <summary>What the author of a plugin hears from the compiler.</summary>
public class ContractMistakeTests
{
    [Theory]
    [InlineData("""[Symbol("b")] public required decimal B { get; init; }""", "CR002", "Give B one of the types of inputs")]
    [InlineData("""[Symbol("b")] public required Temperature B { get; init; }""", "CR002", "Length, Area")]
    [InlineData("""public required Length B { get; init; }""", "CR003", "Give B its name in files and formulas")]
    [InlineData("""[Symbol("b")] public Part? B { get; init; }""", "CR003", "Remove [Symbol] from B")]
    [InlineData("""[Symbol("b,y")] public required Length B { get; init; }""", "CR004", "letters, digits and underscores")]
    [InlineData("""[Symbol("a")] public required Length B { get; init; }""", "CR005", "'a' is taken")]
    [InlineData("""[Symbol("b")] public Length B { get; init; }""", "CR006", "Make B 'required', or nullable")]
    [InlineData("""[Symbol("b", Default = "true")] public bool B { get; init; }""", "CR006", "Make B a 'bool?'")]
    [InlineData("""[Symbol("b", Default = "1 mm")] public required Length B { get; init; }""", "CR007", "not both")]
    [InlineData("""[Symbol("b"), Positive] public string? B { get; init; }""", "CR009", "Remove the bounds of B")]
    [InlineData("""[Symbol("b"), Positive, Bounds(Above = 1)] public double? B { get; init; }""", "CR009", "one lower bound")]
    [InlineData("""[Symbol("b", Needs = "c")] public Length? B { get; init; }""", "CR010", "'c' is none")]
    [InlineData("""[Symbol("b", Default = "a")] public Force? B { get; init; }""", "CR011", "of its own dimension")]
    [InlineData("""[Symbol("b", Default = "5")] public Force? B { get; init; }""", "CR011", "as in \"5 kN\"")]
    [InlineData("""[Symbol("b", Default = "hinged")] public Ends? B { get; init; }""", "CR011", "one of pinned, fully-fixed")]
    [InlineData("""[Symbol("b", Default = "yes please")] public bool? B { get; init; }""", "CR011", "true or false")]
    public void A_mistake_is_one_error_at_its_property_that_says_what_to_do(string property, string id, string advice) =>
        AssertMistake(Contract($"/// <summary>B.</summary>\n{property}"), id, "B", advice);

    [Fact]
    public void An_input_needs_a_description() => AssertMistake(Contract("""[Symbol("b")] public Length? B { get; init; }"""), "CR008", "B", "/// <summary>");

    [Theory, InlineData("record Input"), InlineData("partial class Input"), InlineData("partial record Input<T>")]
    public void A_contract_is_a_plain_partial_record(string declaration) => AssertMistake(Contract("", declaration), "CR001", "Input", "'partial record'");

    [Theory]
    [InlineData("""[Symbol("b", Default = "a"), Positive] public Length? B { get; init; }""")]
    [InlineData("""[Symbol("b", Default = "fully-fixed")] public Ends? B { get; init; }""")]
    [InlineData("""[Symbol("b"), Bounds(Min = 1)] public required IReadOnlyList<Part> B { get; init; }""")]
    [InlineData("public Length B { get => A; init => A = value; }")]
    public void A_sound_contract_compiles(string property) => Assert.Empty(Errors($"/// <summary>B.</summary>\n{property}"));

    [Theory]
    [InlineData("static double Leak(Symbols x) => x.a;")]
    [InlineData("static bool Unlogged(Symbols x) => x.a > 5 * mm;")]
    [InlineData("static Input Wrong() => new() { A = Force.FromNewtons(1) };")]
    public void A_value_cannot_lose_its_unit_or_its_log(string member) => Assert.Equal("CS0029", Assert.Single(Errors(member)).Id);

    private static void AssertMistake(string source, string id, string at, string advice)
    {
        var error = Assert.Single(Compiler.Compile("Contract", [source]).Errors);
        var span = error.Location.SourceSpan;
        Assert.Equal((id, at), (error.Id, source[span.Start..span.End]));
        Assert.Contains(advice, error.GetMessage(CultureInfo.InvariantCulture));
    }

    private static Diagnostic[] Errors(string member) => Compiler.Compile("Contract", [Contract(member)]).Errors;

    private static string Contract(string member, string declaration = "partial record Input") => $$"""
        using UnitsNet;

        public enum Ends { Pinned, FullyFixed }

        [Inputs] public partial record Part;

        [Inputs]
        public {{declaration}}
        {
            /// <summary>A.</summary>
            [Symbol("a")] public required Length A { get; init; }

            {{member}}
        }
        """;
}
