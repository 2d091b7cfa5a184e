using System.Text;
using CodeRules.En1993.Plates;

namespace CodeRules.Cases;

public class CaseFileTests
{
    private const string Check = "check: en1993-1-5/patch-loading";
    private const string Girder = "h_w: 1200 mm, t_w: 10 mm, b_f: 350 mm, t_f: 25 mm, f_yw: 355 MPa, s_s: 250 mm";

    private static readonly Engine _engine = Engine.With<En1993Part15>();

    public static TheoryData<string> Encodings => ["utf-8", "utf-16", "utf-16BE", "utf-32"];

    [Theory]
    [InlineData("", "f.yaml: the file holds no cases")]
    [InlineData("cases: []", "f.yaml: the file holds no cases")]
    [InlineData("title: a\ntitle: b", "f.yaml:2: 'title' is given twice.")]
    [InlineData("casess: []", "f.yaml:1: 'casess' is no key of a case file; did you mean 'cases'?")]
    [InlineData("inputs:\n  a: 3 m\nF_Ed: 5 kN", "If it is an input, indent it under 'inputs'.")]
    [InlineData("schema: coderules.cases/2", "Update CodeRules.")]
    [InlineData("cases:\n\t- id: a", "Indent with spaces")]
    [InlineData("cases: [{id: a", "this is not valid YAML")]
    [InlineData("cases: *none", "the alias 'none' names no earlier anchor")]
    [InlineData("check: a\n---\ncheck: b", "f.yaml:3: a second YAML document")]
    [InlineData("PK\u0003\u0004\0\0", "this is not a text file")]
    public void A_file_that_cannot_be_read_is_refused_with_its_place(string text, string message) =>
        Assert.Contains(message, Assert.Throws<CaseFileException>(() => CaseFile.Parse(text, "f.yaml")).Message);

    [Fact]
    public void Pasted_text_may_have_a_fence_and_hard_spaces() =>
        Assert.Equal(Status.Computed, _engine.Run(CaseFile.Parse($"```yaml\n{Check}\ninputs:\u00A0{{{Girder}}}\n```\n").Cases[0]).Status);

    [Theory]
    [InlineData("f.yaml")]
    [InlineData("f.json")]
    public void Absurd_nesting_is_refused(string name) => Assert.Throws<CaseFileException>(() => CaseFile.Parse(new string('[', 1_000_000), name));

    [Fact]
    public void Aliases_that_multiply_are_refused()
    {
        var text = "x-0: &a0 [x, x]\n" + string.Concat(Enumerable.Range(1, 40).Select(i => $"x-{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));

        Assert.Contains("aliases expand", Assert.Throws<CaseFileException>(() => CaseFile.Parse(text)).Message);
    }

    [Theory, MemberData(nameof(Encodings))]
    public void Any_form_of_Unicode_is_read_with_or_without_its_mark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        var body = encoding.GetBytes($"title: Brücke\r\n{Check}\r\ninputs: {{{Girder}}}\r\n");
        byte[][] files = name == "utf-32" ? [[.. encoding.GetPreamble(), .. body]] : [[.. encoding.GetPreamble(), .. body], body];

        Assert.All(files, bytes => Assert.Equal("Brücke", CaseFile.Read(new MemoryStream(bytes), "f").Title));
    }

    [Fact]
    public void A_Windows_code_page_is_read_with_a_warning()
    {
        var file = CaseFile.Read(new MemoryStream(Encoding.Latin1.GetBytes($"title: Brücke\n{Check}")), "f");

        Assert.Equal("Brücke", file.Title);
        Assert.Contains("Windows-1252", Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData("F_Ed: 1 kN, F_Ed: 2 kN", "'F_Ed' is given twice.")]
    [InlineData("F_Ed: 1 kN, eta_1: 0,5", "eta_1 is cut at a comma")]
    [InlineData("F_Ed: '1,5 kN', a: 3.000 mm", "a is ambiguous")]
    [InlineData("F_Ed: [1 kN]", "F_Ed must be one value")]
    [InlineData("F_Ed: {from: good}", "a link with 'from' and 'value'")]
    [InlineData("F_Ed: {from: goood, value: F_Rd}", "which is not in this file; did you mean 'good'?")]
    [InlineData("F_Ed: {from: later, value: F_Rd}", "which must stand before this one")]
    [InlineData("F_Ed: {from: good, value: F_Rdd}", "which has no such value; did you mean 'F_Rd'?")]
    [InlineData("F_Ed: {from: good, value: l_y}", "F_Ed must be a force")]
    [InlineData("F_Ed: {from: good, value: F_Rd, factor: 2 mm}", "which is no pure number")]
    [InlineData("F_Ed: {file: forces.csv}", "no file is read here")]
    public void A_bad_case_is_invalid_at_its_line_and_stops_no_other(string inputs, string message)
    {
        var results = Run($"{Check}\ninputs: {{{Girder}}}\ncases:\n- id: good\n- id: bad\n  inputs: {{{inputs}}}\n- id: later");

        Assert.Equal([Status.Computed, Status.Invalid, Status.Computed], results.Select(result => result.Status));
        Assert.Contains(results[1].Errors, error => error.Text.Contains(message) && error.Place == "f.yaml:6");
    }

    [Theory]
    [InlineData("a: 3 m", Status.Pass)]
    [InlineData("f_yf: 750 MPa", Status.OutsideRange)]
    [InlineData("a: 3", Status.Invalid)]
    public void A_linked_case_is_no_better_than_its_source(string inputs, Status status)
    {
        var results = Run($$$"""
            {{{Check}}}
            inputs: { {{{Girder}}} }
            cases:
            - {id: first, inputs: { {{{inputs}}} }}
            - {id: second, inputs: {F_Ed: {from: first, value: F_Rd, factor: 0.5}} }
            - {id: third, inputs: {F_Ed: {from: second, value: F_Ed}} }
            """);

        Assert.Equal([status, status], results.Skip(1).Select(result => result.Status));
        Assert.Equal(results[0].Find("F_Rd")?.Value.SI / 2, results[2].Find("F_Ed")?.Value.SI);
    }

    [Fact]
    public void A_number_that_is_cut_at_a_comma_gets_one_error() =>
        Assert.StartsWith("F_Ed is cut at a comma", Assert.Single(Run($"{Check}\ninputs: {{{Girder}, F_Ed: 1,500 kN}}")[0].Errors).Text);

    [Fact]
    public void A_case_beats_its_file_and_the_caller_beats_both()
    {
        var text = $"{Check}\ninputs: {{{Girder}}}\nparameters: {{gamma_M1: 1.1}}\ncases:\n- id: a\n- parameters: {{gamma_M1: 1.2}}";
        IEnumerable<double> Factors(CaseOptions? options) => Run(text, options).Select(result => result.Find("gamma_M1")!.Value.SI);

        Assert.Equal([1.1, 1.2], Factors(null));
        Assert.Equal([1.3, 1.3], Factors(new() { Set = [new("gamma_M1", "1.3")] }));
    }

    [Fact]
    public void A_shared_parameter_that_no_check_knows_is_never_dropped() =>
        Assert.Contains("did you mean 'gamma_M1'", Run($"{Check}\nparameters: {{gama_M1: 1.1}}\ncases:\n- inputs: {{{Girder}}}")[0].Errors.Single().Text);

    [Fact]
    public void A_repeated_id_spoils_the_second_case() =>
        Assert.Equal([Status.Computed, Status.Invalid], Run($"{Check}\ninputs: {{{Girder}}}\ncases: [{{id: a}}, {{id: a}}]").Select(result => result.Status));

    [Fact]
    public void The_file_can_settle_its_decimal_mark() =>
        Assert.Equal(3, Run($"decimal: comma\n{Check}\ninputs: {{{Girder}, a: 3.000 mm}}")[0].Find("a")!.Value.SI);

    [Fact]
    public void Every_template_runs_as_it_is() =>
        Assert.All(_engine.Checks, check => Assert.Contains(Run(CaseTemplate.Of(check))[0].Status, new[] { Status.Pass, Status.Computed }));

    private static List<Calculation> Run(string text, CaseOptions? options = null) => [.. _engine.Run(CaseFile.Parse(text, "f.yaml", options).Cases)];

    // HEA 300 has W_el = 1260 cm^3.
    [Theory]
    [InlineData("12000", true)]
    [InlineData("1260", false)]
    public void The_modulus_of_another_girder_is_not_kept_in_silence(string W_eff, bool warns)
    {
        var inputs = $"section: HEA 300, grade: S355, s_s: 100 mm, F_Ed: 100 kN, M_Ed: 100 kNm, W_eff: {W_eff} cm3";
        var warnings = Run($"{Check}\ninputs: {{{inputs}}}")[0].Messages;

        Assert.Equal(warns, warnings.Any(warning => warning.Text.Contains("HEA 300 has only W_el_y = 1260")));
    }
}
