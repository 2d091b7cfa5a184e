using System.Xml.Linq;
using CodeRules.Log;

namespace CodeRules.Reports.Tests.Samples;

/// <summary>Calculations to report, and ways to read their reports.</summary>
internal static class Sample
{
    public const string Awkward = "=1+1 <b>&amp;\"x\"</style> \\input{x} $a_b$ %#~^ *e* [l](u) | `c` -- Müller Łódź γ Мост 橋 😀";

    private static readonly Engine _engine = new EngineBuilder().Add<SampleRules>().Build();

    public static Calculation Passing => Bracket("B1", annex: "XX");

    public static Calculation[] EveryStatus =>
        [Passing, Bracket("B2", t: "7 mm"), Bracket("B3", t: "5 mm"), Bracket("B4", t: "-1 mm"), Of(Step("x_1", new NumberFormula(1)))];

    public static Calculation Bracket(string id, string t = "12.5 mm", string? annex = null, IEnumerable<string>? loads = null)
    {
        var rows = (loads ?? ["A", "bar"]).Select((name, i) => (IReadOnlyList<Given>)[new("id", name), new("F", "4 kN"), new("x", i == 0 ? "0.75 m" : "")]);
        Given[] inputs =
        [
            new("h", "200 mm") { Link = new("frame", "h.S1", 2) }, new("t", t) { Place = "cases.yaml:7" }, new("loads", default) { Items = [.. rows] },
        ];
        return Fixed(_engine.Run(new Case("sample/bracket", inputs) { Id = id, Annex = annex }));
    }

    public static Calculation Of(params IEnumerable<Entry> entries) => new("1", new("sample/any", "Any"), null, [], [.. entries], []);

    public static InputEntry Input(string name, double number, string unit = "") => new()
    {
        Name = name, Input = name, Origin = Origin.User, Unit = Unit.Parse(unit), Value = new(number * Unit.Parse(unit).Size, Unit.Parse(unit).Dimension),
    };

    public static StepEntry Step(string name, Formula formula) =>
        new() { Name = name, Formula = formula, Value = formula.Evaluate(), Unit = Unit.DisplayFor(formula.Evaluate().Dimension) };

    public static Formula Apply(Operator op, params object[] operands) => new OperationFormula(
        op, [.. operands.Select(operand =>
            operand switch { ValueEntry entry => new NameFormula(entry), double number => new NumberFormula(number), _ => (Formula)operand })]);

    public static string Write(ReportFormat format, ReportOptions? options, params Calculation[] calculations)
    {
        using var writer = new StringWriter();
        Report.Write(calculations, format, writer, options);
        return writer.ToString();
    }

    public static XElement Body(string page) =>
        XElement.Parse(page[page.IndexOf("<body>", StringComparison.Ordinal)..page.LastIndexOf("</html>", StringComparison.Ordinal)]);

    /// <summary>The same with a hash that no build changes.</summary>
    private static Calculation Fixed(Calculation calculation) =>
        new(calculation.Id, calculation.Check, calculation.Annex, [new("sample", "1.2.3", () => new string('a', 64))], calculation.Entries, calculation.Errors);
}
