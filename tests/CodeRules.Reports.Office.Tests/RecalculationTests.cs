using CodeRules.Cases;
using CodeRules.Log;
using CodeRules.Reports.Tests.Samples;
using static CodeRules.Reports.Office.Tests.Files;
using static CodeRules.Reports.Tests.Samples.Sample;

namespace CodeRules.Reports.Office.Tests;

public class RecalculationTests
{
    private const string Chain = """
        cases:
          - {id: "it's <first>", check: en1993-1-5/patch-loading, inputs: {h_w: 1200 mm, t_w: 10 mm, b_f: 350 mm, t_f: 25 mm, f_yw: 355 MPa, s_s: 250 mm}}
          - id: second
            check: en1993-1-5/patch-loading
            inputs: {h_w: 1200 mm, t_w: 10 mm, b_f: 350 mm, t_f: 25 mm, f_yw: 355 MPa, s_s: 250 mm, F_Ed: {from: "it's <first>", value: F_Rd, factor: 0.5}}
        """;

    private static readonly Case _girder = Examples.Single(example => example.Id == "en1993-1-5/patch-loading");

    private readonly Trials _trials = new(new());

    [Needs(NeedsAttribute.LibreOffice)]
    public async Task LibreOffice_gives_our_values_or_the_sheet_says_that_it_no_longer_holds()
    {
        EveryExample();
        AwkwardFormulas();
        OtherNumbers();
        Objections();
        Links();
        await _trials.Run();
        Assert.InRange(_trials.Followed, 3, Examples.Length);
    }

    private void EveryExample()
    {
        var random = new Random(9);
        foreach (var example in Examples)
        {
            var calculation = Bundled.Run(example);
            _trials.Unchanged(calculation);
            var inputs = calculation.Values.OfType<InputEntry>().Where(input => input is { List: null, Origin: Origin.User, Value.Kind: DatumKind.Number }).ToArray();
            if (inputs.Length > 0 && calculation.Entries.Count < 70)
            {
                _trials.NeverMisleads(example, inputs[random.Next(inputs.Length)].Input, 1.05);
            }
        }

        Array.ForEach(EveryStatus, _trials.Unchanged);
    }

    private void AwkwardFormulas()
    {
        var random = new RandomFormulas(seed: 2);
        var steps = Enumerable.Range(0, 150).Select(i => random.Step($"y.{i}", depth: 5)).Where(step => IsFinite(step.Formula));
        _trials.Unchanged(Of([.. RandomFormulas.Inputs, .. steps]));
        _trials.Unchanged(WorkbookTests.Extremes);

        // A spreadsheet has no infinity for a later operation to discard.
        static bool IsFinite(Formula formula) => double.IsFinite(formula.Evaluate().SI) && ((formula as OperationFormula)?.Operands.All(IsFinite) ?? true);
    }

    private void OtherNumbers()
    {
        _trials.Follows(_girder, "F_Ed", 3);
        _trials.Follows(_girder, "t_w", 1.1);
        _trials.Follows(_girder, "f_yw", 0.8);
        _trials.Follows(Examples.Single(example => example.Id == "en1993-1-1/flexural-buckling"), "N_c_Ed", 0.9);
    }

    private void Objections()
    {
        var girder = Bundled.Run(_girder);
        _trials.Objects(girder, "t_w", 60.0, "branch: turns the other way");
        _trials.Objects(girder, "f_yw", 900.0, "limit of validity, which is now broken");
        _trials.Objects(girder, "t_w", -10.0, "t_w: is impossible: it needs t_w > 0 mm");
        _trials.Objects(girder, "b_f", 9.0, "are impossible: they need b_f >= t_w");
        _trials.Objects(girder, "F_Ed", "much", "F_Ed: is no number");
        _trials.Objects(girder, "load_type", "b", "load_type: is changed");
        _trials.Objects(Passing, "t", 12.6, "alpha: is a looked-up value");
        _trials.Objects(Passing, "loads.A.F", 4.1, "theta: is a solved value");
        _trials.Objects(Passing, "loads.A.F", -4.0, "has another sign");
        var thickness = Input("t", 7);
        var unmet = new RequirementEntry { Id = "thickness", Formula = Apply(Operator.GreaterEqual, thickness, 8.0), Holds = false };
        _trials.Objects(Of(thickness, unmet), "t", 9.0, "thickness: is now met");
        _trials.Objects(Passing, "alpha", 0.3, "alpha: is overwritten");
        var graded = _girder with { Inputs = [.. _girder.Inputs.Where(given => given.Name != "f_yw"), new("grade", "S355")] };
        _trials.Objects(Bundled.Run(graded), "t_f", 45.0, "is a catalogue value");
        _trials.Follows(graded, "F_Ed", 1.1);
    }

    private void Links()
    {
        var cases = Bundled.Run(Read(Chain)).ToArray();
        var thicker = Bundled.Run(Read(Chain.Replace("t_w: 10 mm", "t_w: 11 mm"))).First();
        _trials.Shows(cases[0], ("t_w", 11.0), sheet => Assert.Equal("COMPUTED", sheet["B3"]));
        _trials.Shows(cases[1], null, sheet => Assert.Equal(0.5 * thicker.Find("F_Rd")!.Value.SI / cases[1].Find("F_Rd")!.Value.SI, (double)sheet["B4"], 1e-9));
        _trials.Objects(cases[0], "t_w", 60.0, "turns the other way");
        _trials.Objects(cases[1], null, "", "F_Ed: comes from case it's <first>, which no longer holds");
    }
}
