using CodeRules.Cases;
using CodeRules.Reports;

namespace CodeRules.En1998.Seismic;

public class BuildingAndLinkReportTests
{
    private static readonly Engine _engine = Engine.With<En1998Part1>();

    public static TheoryData<string> Checks => [.. BuildingAndLinkReferenceTests.Suite.Cases.Select(@case => @case.Check["en1998/".Length..]).Distinct()];

    [Theory, MemberData(nameof(Checks))]
    public Task The_example_keeps_its_report(string name)
    {
        var calculation = _engine.Run(CaseFile.ExampleOf(_engine.Find("en1998/" + name, out _)!));

        Assert.Equal(name is "spectrum" or "lateral-force" ? Status.Computed : Status.Pass, calculation.Status);
        Assert.Single(calculation.Entries.OfType<Log.FigureEntry>());
        return VerifyXunit.Verifier.Verify(calculation.ToText()).UseFileName(name);
    }

    [Theory, InlineData("inerd", "pin-1", "P_u_Rd", "P_Ed"), InlineData("fuseis", "link-1", "M_pl_RBS_Rd", "M_Ed")]
    public void The_building_passes_from_its_site_to_its_column(string system, string device, string resistance, string action)
    {
        var cases = _engine.Run(CaseFile.Read(Repository.PathOf($"examples/seismic/{system}-building.yaml")).Cases).ToDictionary(done => done.Id);

        Assert.All(cases.Values, done => Assert.True(done.Status == (done.Id is "site" or "forces" ? Status.Computed : Status.Pass), done.ToText()));
        Assert.All(["drift-1", "drift-2", "drift-3"], storey => Assert.Equal(1, Of(storey, "k_theta")));
        Assert.Equal(Of("site", "S_d"), Of("forces", "S_d"));
        Assert.Equal(Of(device, resistance) / Of(device, action), Of("overstrength", "Omega_1"), 12);
        Assert.Equal(1.375 * Of("overstrength", "Omega_min"), Of("column", "k_CD"), 12);

        double Of(string id, string name) => cases[id].Find(name)!.Value.SI;
    }

    [Theory, InlineData("ip-001"), InlineData("iu-003"), InlineData("fb-001")]
    [InlineData("fp-008"), InlineData("fa-002"), InlineData("sd-009"), InlineData("cd-005")]
    public void Pre_normative_rules_say_so_first(string id)
    {
        var calculation = BuildingAndLinkReferenceTests.Suite.Run(id);

        Assert.Equal(Standing.PreNormative, calculation.Check.Standing);
        Assert.Contains(calculation.ToText().Split('\n').Take(7), line => line.Contains("pre-normative", StringComparison.OrdinalIgnoreCase));
        Assert.Equal(Standing.Standard, BuildingAndLinkReferenceTests.Suite.Run("cd-001").Check.Standing);
    }

    [Theory]
    [InlineData("ip-001", "action yield ultimate deformation connection brace behaviour-factor yield-strength performance")]
    [InlineData("iu-003", "storeys action resistance deformation connection brace behaviour-factor")]
    [InlineData("fb-001", "action bending axial joint-moment joint-shear storey-shear behaviour-factor section-class performance")]
    [InlineData("fp-008", "action bending axial storey-shear rotation full-section joint-moment joint-shear behaviour-factor yield-strength performance")]
    [InlineData("cd-001", "section buckling shear")]
    [InlineData("sd-009", "damage-limitation")]
    [InlineData("sd-010", "second-order")]
    [InlineData("td-001", "displacement")]
    public void What_lacks_an_input_is_listed(string id, string expected) =>
        Assert.Equal(expected.Split(' '), BuildingAndLinkReferenceTests.Suite.Run(id).NotChecked.Select(entry => entry.Id));
}
