using CodeRules.Cases;

namespace CodeRules.Studies;

internal static class Bundled
{
    public const string Patch = "en1993-1-5/patch-loading", Member = "en1993-1-1/member", Joint = "en1993-1-8/rhs-joint-ty";
    public const string Girder = "h_w: 1200 mm, t_w: 10 mm, b_f: 350 mm, t_f: 25 mm, f_yw: 355 MPa, a: 3 m, s_s: 250 mm, F_Ed: 520 kN";

    public static Engine Engine { get; } = new EngineBuilder().AddPluginsFrom("plugins").Build();

    public static Case Case(string check, string inputs, string head = "") => CaseFile.Parse($"{head}\ncheck: {check}\ninputs: {{{inputs}}}").Cases[0];

    public static Case Example(string check) => CaseFile.ExampleOf(Engine.Find(check, out _)!);

    public static Study Vary(this Case @case, params string[] specs) => new(Engine, @case, specs);

    /// <summary>The case run with its log, and with other inputs as <c>--set</c> would give them.</summary>
    public static Calculation Run(this Case @case, params (string Name, string Value)[] inputs) =>
        Engine.Run(@case with
        {
            Inputs = [.. @case.Inputs,
            .. inputs.Select(input => new Given(input.Name, input.Value) { Precedence = Precedence.Override })]
        });
}
