using CodeRules.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace CodeRules.Hosting;

/// <summary>Which decisions the author of a rule is told to put in the log.</summary>
public class UnloggedDecisionTests
{
    [Theory]
    [InlineData("if (F.SI < 0) { }", "F.SI < 0")]
    [InlineData("_ = F.Number == 0 ? F : -F;", "F.Number == 0")]
    [InlineData("if (M?.SI > 0) { }", "M?.SI > 0")]
    [InlineData("var a = F.SI; var b = 2 * a; if (b > 1) { }", "b > 1")]
    [InlineData("var (a, b) = (F.SI, 1.0); if (a > 0 && b > 0) { }", "a > 0")]
    [InlineData("if (Math.Abs(F.SI) > 1) { }", "Math.Abs(F.SI) > 1")]
    [InlineData("_ = Math.Sign(F.SI) * F;", "Math.Sign(F.SI)")]
    [InlineData("if (Tolerance.AtMost(F.SI, 1)) { }", "Tolerance.AtMost(F.SI, 1)")]
    [InlineData("if (M is { SI: > 0 }) { }", "SI: > 0")]
    [InlineData("if (M is { SI: var size } && size > 0) { }", "size > 0")]
    [InlineData("if (F.SI is 0 or > 5) { }", "F.SI is 0 or > 5")]
    [InlineData("if (((UnitsNet.Force)F).Newtons > 0) { }", "((UnitsNet.Force)F).Newtons > 0")]
    [InlineData("if (new[] { F }.Any(each => each.SI > 0)) { }", "each.SI > 0")]
    [InlineData("if ((F > 0).Unlogged) { }", "(F > 0).Unlogged")]
    [InlineData("if (ends.Value == Ends.Fixed) { }", "ends.Value == Ends.Fixed")]
    [InlineData("_ = ends.Value switch { Ends.Fixed => 0.7, _ => 1 };", "ends.Value")]
    [InlineData("switch (ends.Word) { case \"fixed\": break; }", "ends.Word")]
    [InlineData("double[] k = [1, 0.7]; _ = k[(int)ends.Value];", "k[(int)ends.Value]")]
    [InlineData("Clause(calc, ends.Value);", "Clause(calc, ends.Value)")]
    [InlineData("if (IsTension(F)) { }", "IsTension(F)")]
    [InlineData("if (calc.IsTraced) { } else if (F.SI > 0) { }", "F.SI > 0")]
    [InlineData("if (F.SI > 0) { throw calc.Stop(); }", "F.SI > 0")]
    public async Task A_decision_is_found_in_any_disguise(string statements, string decision) =>
        Assert.Equal([decision], await Findings(Rule(statements)));

    [Theory]
    [InlineData("if (calc.Holds(F < 0) || calc.Which(ends) == Ends.Fixed) { }")]
    [InlineData("if (M is { } given && M?.SI is not null && M?.SI != null) { }")]
    [InlineData("if (calc.Holds(calc.Solved(\"r\", Math.Cbrt(F.SI), \"bisection\") > 1)) { }")]
    [InlineData("_ = (F.Number, ends.Value);")]
    [InlineData("if (calc.IsTraced && M is not null) { _ = F.SI > 0; }")]
    [InlineData("if (!calc.IsTraced) { return; } _ = F.SI > 0;")]
    [InlineData("if (F.SI < 0) { throw calc.Invalid(\"F\", \"F is negative\"); }")]
    [InlineData("_ = (F > 0).Unlogged ? F : throw calc.Invalid(\"F\", \"F is negative\");")]
    public async Task What_is_logged_or_changes_no_result_is_left_alone(string statements) =>
        Assert.Empty(await Findings(Rule(statements)));

    [Theory]
    [InlineData("static Value Magnitude(Value F) => F.SI < 0 ? -F : F;", 1)]
    [InlineData("public Calc? Log { get; set; } int Row(Value F) => F.SI < 0 ? 1 : 2;", 1)]
    [InlineData("class Part(Calc calc) { void Go(Value F) { if (F.SI < 0) { calc.Note(\"\"); } } }", 1)]
    [InlineData("static double Root(Value F) => F.SI < 0 ? 0 : Math.Sqrt(F.SI);", 0)]
    [InlineData("static Value Checked(Value F, InputErrors errors) => F.SI < 0 ? -F : F;", 0)]
    [InlineData("static CodeRules.Drawings.Sketch Draw(Calc calc, Value F) => new(F.SI < 0 ? \"a\" : \"b\");", 0)]
    [InlineData("static bool Odd(int n) => n > 0 && !Odd(n - 1); static Value One() => Odd(3) ? 1 : 0;", 0)]
    [InlineData("""
        [System.Diagnostics.CodeAnalysis.SuppressMessage("CodeRules", "CR101", Justification = "An iteration.")]
        static bool Settled(Calc calc, Value change) => change.SI < 1e-9;
        """, 0)]
    public async Task Only_the_code_of_a_rule_is_held_to_it(string members, int count) =>
        Assert.Equal(count, (await Findings(members)).Length);

    [Fact]
    public async Task A_project_that_does_not_ask_hears_nothing() =>
        Assert.Empty(await Findings(Rule("if (F.SI < 0) { }"), ReportDiagnostic.Default));

    private static string Rule(string statements) => $$"""
        static void Run(Calc calc, Value F, Value? M, Choice<Ends> ends) { {{statements}} }
        static void Clause(Calc calc, Ends ends) { }
        static bool IsTension(Value F) => F.SI > 0;
        """;

    private static async Task<string[]> Findings(string members, ReportDiagnostic asked = ReportDiagnostic.Warn)
    {
        var source = $"enum Ends {{ Pinned, Fixed }} class Rules {{ {members} }}";
        var (compilation, errors) = Compiler.Compile("Rules", [source]);
        Assert.Empty(errors);
        if (asked != ReportDiagnostic.Default)
        {
            var options = compilation.Options.WithSpecificDiagnosticOptions([new("CR101", asked)]);
            compilation = compilation.WithOptions(options);
        }

        var found = await compilation.WithAnalyzers([new UnloggedDecisionAnalyzer()]).GetAnalyzerDiagnosticsAsync();
        Assert.All(found, finding => Assert.Equal("CR101", finding.Id));
        return [.. found.Select(finding => finding.Location.SourceSpan).Select(span => source[span.Start..span.End])];
    }
}
