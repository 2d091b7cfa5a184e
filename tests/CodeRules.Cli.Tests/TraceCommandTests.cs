using System.Text.Json.Nodes;

namespace CodeRules.Cli;

public sealed class TraceCommandTests : IDisposable
{
    private const string Girder = """
        id: G1
        check: en1993-1-5/patch-loading
        inputs: {h_w: 1200 mm, t_w: 10 mm, b_f: 350 mm, t_f: 25 mm, f_yw: 355 MPa, s_s: 250 mm, F_Ed: 450 kN}
        """;

    private readonly Scratch _scratch = new();
    private readonly string _trace;

    public TraceCommandTests() => _trace = Traced("a.json");

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void An_audit_passes_a_true_trace_of_a_failing_girder()
    {
        var call = Call.Of("audit", Traced("b.json", "--set", "t_w=6 mm"), "--rerun");

        Assert.Equal(0, call.Status);
        Assert.StartsWith("G1 (en1993-1-5/patch-loading): consistent; fail, utilisation 1.", call.Output);
        Assert.Contains("1 not checked", call.Output);
    }

    [Fact]
    public void An_audit_names_the_changed_entry_and_a_report_carries_the_doubt()
    {
        var changed = File.ReadAllText(_trace).Replace("\"value\":450000", "\"value\":45000");

        var (audit, report) = (Call.WithInput(changed, "audit", "-", "--format", "json"), Call.WithInput(changed, "report", "-"));

        Assert.Equal((1, 1), (audit.Status, report.Status));
        Assert.Equal("F_Ed", (string?)JsonNode.Parse(audit.Output)!["calculations"]![0]!["findings"]![0]!["name"]);
        Assert.StartsWith("FROM A TRACE THAT FAILS ITS AUDIT", report.Output);
    }

    [Theory]
    [InlineData("audit")]
    [InlineData("report")]
    [InlineData("explain", "F_Rd")]
    public void A_truncated_trace_is_an_error_that_names_the_file(string command, params string[] rest)
    {
        var call = Call.Of([command, _scratch.Write("cut.json", File.ReadAllText(_trace)[..500]), .. rest]);

        Assert.Equal((2, ""), (call.Status, call.Output));
        Assert.Contains("cut.json: The trace is truncated", call.Error);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("html")]
    [InlineData("json")]
    public void The_report_of_a_trace_is_that_of_its_cases(string format) =>
        Assert.Equal(Call.WithInput(Girder, "check", "-", "--format", format).Output, Call.Of("report", _trace, "--format", format).Output);

    [Fact]
    public void A_diff_gives_the_cause_and_then_the_verdict()
    {
        var thinner = Traced("b.json", "--set", "t_w=6 mm");

        var (text, json) = (Call.Of("diff", _trace, thinner), Call.Of("diff", _trace, thinner, "--format", "json"));

        Assert.Equal((0, 1), (Call.Of("diff", _trace, _trace).Status, text.Status));
        Assert.Matches(@"(?s)input t_w: 10 mm -> 6 mm \(-40 %\).*status: pass -> fail", text.Output);
        Assert.Equal(6, (double)JsonNode.Parse(json.Output)!["calculations"]![0]!["causes"]![0]!["after"]!["value"]!, 9);
    }

    [Fact]
    public void An_explanation_ranks_the_inputs()
    {
        var strongest = JsonNode.Parse(Call.Of("explain", _trace, "F_cr", "--format", "json").Output)!["explanations"]![0]!["influences"]![0]!;

        Assert.Equal(("t_w", 3), ((string?)strongest["name"], Math.Round((double)strongest["per_cent"]!, 9)));
        Assert.Matches(@"t_w +\+3\.000", Call.Of("explain", _trace, "F_cr").Output);
        Assert.Contains("did you mean 'G1'?", Call.Of("explain", _trace, "F_cr", "--case", "G7").Error);
    }

    [Fact]
    public void A_trace_is_signed_with_a_new_key_which_is_never_overwritten()
    {
        var (secret, shared) = (_scratch.PathOf("me.pem"), _scratch.PathOf("me.pub.pem"));

        int[] statuses =
        [
            Call.Of("keygen", secret).Status, Call.Of("keygen", secret).Status, Call.Of("audit", _trace, "--key", shared).Status,
            Call.Of("sign", _trace, "--key", secret, "--output", secret).Status, Call.Of("sign", _trace, "--key", secret).Status,
            Call.Of("audit", _trace, "--key", shared).Status,
        ];

        Assert.Equal([0, 2, 1, 2, 0, 0], statuses);
    }

    private string Traced(string name, params string[] options)
    {
        Call.WithInput(Girder, ["check", "-", "--trace", _scratch.PathOf(name), .. options]);
        return _scratch.PathOf(name);
    }
}
