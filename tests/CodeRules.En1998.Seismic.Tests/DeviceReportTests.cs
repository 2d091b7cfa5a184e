using CodeRules.Cases;
using CodeRules.Log;
using CodeRules.Reports;
using static CodeRules.En1998.Seismic.DeviceReferenceTests;

namespace CodeRules.En1998.Seismic;

public class DeviceReportTests
{
    public static TheoryData<string> Checks => [.. Suite.Cases.Select(@case => @case.Check["en1998/".Length..]).Distinct()];

    [Theory, MemberData(nameof(Checks))]
    public Task The_example_keeps_its_report(string name)
    {
        var calculation = Suite.Engine.Run(CaseFile.ExampleOf(Suite.Engine.Find("en1998/" + name, out _)!));

        Assert.Equal(Status.Pass, calculation.Status);
        Assert.Contains("pre-normative", calculation.Entries.OfType<NoteEntry>().First().Text);
        Assert.NotEmpty(calculation.Entries.OfType<FigureEntry>());
        Assert.Contains(calculation.Entries.OfType<TableEntry>(), table => table is { Name: "backbone", Role: TableRole.Data });
        return VerifyXunit.Verifier.Verify(calculation.ToText()).UseFileName(name);
    }

    [Fact]
    public void The_link_of_the_standard_is_not_called_pre_normative()
    {
        var link = Suite.Run("rl-024");

        Assert.Equal((Standing.Standard, "EN 1998-1", "2004"), (link.Check.Standing, link.Check.Standard, link.Check.Edition));
        Assert.DoesNotContain(link.Entries.OfType<NoteEntry>(), note => note.Text.Contains("pre-normative"));
        Assert.Equal(Standing.PreNormative, Suite.Run("rl-014").Check.Standing);
    }

    [Theory]
    [InlineData("fbs-002", "action sagging hogging shear beam-sagging beam-hogging rotation bolt-shear bolt-slip preload net-section material behaviour-factor")]
    [InlineData("fws-001", "action sagging hogging shear beam-sagging beam-hogging rotation plate-weld material behaviour-factor")]
    [InlineData("rl-014", "action shear bending rotation joint-shear joint-bending pushover-rotation duality re-centring behaviour-factor stiffener-spacing "
        + "intermediate-stiffeners end-stiffeners")]
    [InlineData("sp-006", "action shear vbe-stiffness hbe-stiffness hbe-span joint-shear joint-strength bolt-shear bolt-bearing bolt-slip weld strip-ductility "
        + "duality re-centring behaviour-factor")]
    [InlineData("mb-008", "action tension drift fatigue connection strong-section strong-column splitting-beam behaviour-factor")]
    [InlineData("sc-004", "action displacement dissipator-strain activation skeleton connection behaviour-factor")]
    [InlineData("td-010", "action strength displacement connection behaviour-factor brace brace-slenderness")]
    [InlineData("md-007", "action strength displacement connection behaviour-factor brace brace-slenderness beam-shear beam-bending")]
    public void What_lacks_an_input_is_listed_with_inputs_that_exist(string id, string expected)
    {
        var calculation = Suite.Run(id);
        var inputs = Suite.Engine.Find(calculation.Check.Id, out _)!.Inputs.Select(input => input.Name).ToHashSet();

        Assert.Equal(expected.Split(' '), calculation.NotChecked.Select(entry => entry.Id));
        Assert.Subset(inputs, calculation.NotChecked.SelectMany(entry => entry.Needs).ToHashSet());
    }

    [Theory]
    [InlineData("fbs-004", "fbs-010", "debonded")]
    [InlineData("fws-b03", "fws-008", "backbone cannot be used")]
    [InlineData("rl-b03", "rl-011", "12 of 16")]
    [InlineData("sp-001", "sp-006", "overstates V_Rd")]
    [InlineData("mb-014", "mb-009", "beyond the end of its backbone")]
    [InlineData("sc-004", "sc-005", "understates")]
    [InlineData("sc-015", "sc-013", "does not close again")]
    [InlineData("td-010", "td-007", "wrong by 50 %")]
    [InlineData("md-008", "md-007", "Omega_cd")]
    [InlineData("md-007", "mb-008", "EN 15129")]
    public void A_warning_is_given_where_it_applies(string warned, string spared, string words)
    {
        Assert.Contains(Suite.Run(warned).Messages, Warns);
        Assert.DoesNotContain(Suite.Run(spared).Messages, Warns);

        bool Warns(Message message) => message.Severity == Severity.Warning && message.Text.Contains(words);
    }

    [Theory]
    [InlineData("fbs-025", "z"), InlineData("fbs-027", "f_u"), InlineData("fws-026", "s_bar"), InlineData("rl-038", "d"), InlineData("rl-b10", "N_Ed")]
    [InlineData("rl-b11", "V_Ed"), InlineData("sp-029", "L_cf"), InlineData("mb-031", "V_Ed"), InlineData("sc-b02", "A_PT"), InlineData("td-028", "c")]
    [InlineData("td-029", "alpha"), InlineData("md-026", "eps_u"), InlineData("md-028", "L_beam")]
    public void An_error_names_its_input(string id, string input) => Assert.Equal(input, Assert.Single(Suite.Run(id).Errors).Input);

    [Theory]
    [InlineData("mb-009", "mrf", 1.15 * 1.12), InlineData("td-017", "mrf", 1.53), InlineData("md-008", "cbf", 1.3)]
    public void Capacity_design_run_as_the_report_says_gives_the_factor_of_the_device(string id, string system, double omega)
    {
        var member = Suite.Engine.Run(new Case("en1998/capacity-design", [new("system", system), new("Omega", omega), new("N_Ed_E", "100 kN")]));

        Assert.Equal(Suite.Run(id).Find("k_cd")!.Value.SI, member.Find("k_CD")!.Value.SI, 12);
    }
}
