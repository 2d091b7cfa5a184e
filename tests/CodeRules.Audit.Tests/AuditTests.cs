using System.Text;
using System.Text.Json.Nodes;
using CodeRules.Cases;

namespace CodeRules.Audit;

public class AuditTests
{
    private static readonly byte[] _girder = Samples.Girder().Bytes();
    private static readonly byte[] _toy = Samples.Example("toy/all").Bytes();

    [Theory]
    [InlineData("r", "0.37", Status.Pass)]
    [InlineData("r", "0.95", Status.Fail)]
    [InlineData("theta", "9 deg", Status.Fail)]
    [InlineData("L", "11 m", Status.OutsideRange)]
    [InlineData("L", "-1 m", Status.Invalid)]
    public void Every_status_is_derived_again(string input, string text, Status status)
    {
        var calculation = Samples.Example("toy/all", new Given(input, text));

        var audit = Auditor.Audit(calculation.Bytes(), new() { Rerun = Samples.Engine });

        Assert.Empty(audit.AllFindings());
        Assert.Equal((status, calculation.Utilisation), (audit.Calculations[0].Status, audit.Calculations[0].Utilisation));
    }

    [Fact]
    public void What_was_not_replayed_is_counted()
    {
        var audit = Auditor.Audit(_toy).Calculations[0];

        Assert.Equal((14, 1, 1), (audit.Replayed, audit.LookedUp, audit.Solved));
    }

    [Fact]
    public void Another_layout_passes_with_the_same_fingerprint()
    {
        static JsonNode? Reversed(JsonNode? node) => node switch
        {
            JsonObject members => new JsonObject(members.Reverse().Select(member => KeyValuePair.Create(member.Key, Reversed(member.Value)))),
            JsonArray items => new JsonArray([.. items.Select(Reversed)]),
            _ => node?.DeepClone(),
        };
        var text = Reversed(JsonNode.Parse(Samples.Chain.Bytes()))!.ToJsonString(new() { WriteIndented = true, NewLine = "\r\n" })
            .Replace("\"value\": 1.2,", "\"value\": 12.0E-1,").Replace("\"kind\"", "\"\\u006bind\"").Replace("\"t_w\"", "\"t\\u005fw\"");

        var audit = Auditor.Audit(Encoding.UTF8.GetBytes("\uFEFF" + text));

        Assert.Empty(audit.AllFindings());
        Assert.Equal(Samples.Chain.Fingerprint, audit.Fingerprint);
    }

    [Fact]
    public void Any_entry_that_is_changed_dropped_or_moved_is_the_first_named()
    {
        var count = JsonNode.Parse(_toy)!.AsObject().Entries().Count;
        for (var i = 0; i < count; i++)
        {
            int? FirstNamed(Action<JsonArray> edit) => Auditor.Audit(_toy.Edit(root => edit(root.Entries()))).Calculations[0].Findings[0].Entry;

            Assert.Equal(i + 1, FirstNamed(entries => entries.RemoveAt(i)));
            Assert.Equal(i + 1, FirstNamed(entries => entries[i]!["value"] = entries[i]!["value"]!.AsValue().TryGetValue(out bool flag)
                ? !flag
                : ((double)entries[i]!["value"]! * (1 + 1e-12)) + 1e-300));
            Assert.Equal(Math.Min(i + 1, count - 1), FirstNamed(entries => entries.Swap(Math.Min(i, count - 2))));
        }
    }

    [Fact]
    public void A_changed_input_is_followed_to_the_verdict_that_it_really_has()
    {
        var audit = Auditor.Audit(_girder.Edit(root => root.Entry("t_w")["value"] = 0.006)).Calculations[0];

        Assert.Equal(["t_w"], audit.Findings.Where(finding => finding is { Entry: not null, Follows: false }).Select(finding => finding.Name));
        Assert.Contains("F_Rd", audit.Dependents);
        Assert.DoesNotContain("k_F", audit.Dependents);
        Assert.Equal((Status.Pass, Status.Fail), (audit.RecordedStatus, audit.Status));
        Assert.Equal(Samples.Girder(new Given("t_w", "6 mm")).Utilisation!.Value, audit.Utilisation!.Value, 9);
    }

    [Theory]
    [InlineData("F_cr", "value", "995401", "step F_cr, is recorded as 995.401 kN, but its formula gives 995.4 kN.")]
    [InlineData("F_cr", "unit", "\"N*m\"", "step F_cr, is recorded as 995.4 kN*m, but its formula gives 995.4 kN.")]
    [InlineData("F_cr", "unit", "\"kN\"", "step F_cr, has the unit 'kN', which is no coherent SI unit.")]
    [InlineData("F_cr", "unit", "\"ell\"", "step F_cr, has the unit 'ell', which is no coherent SI unit.")]
    [InlineData("F_cr", "formula", "\"F_Rd\"", "step F_cr, uses 'F_Rd', which no earlier entry defines.")]
    [InlineData("m_1", "name", "\"F_cr\"", "step F_cr, is defined a second time.")]
    [InlineData("s_s", "unit", "\"s\"", "step s_s_eff, cannot be worked out: its formula mixes dimensions, or has no finite value.")]
    [InlineData("transverse-force", "value", "false", "verification transverse-force, is recorded as false, but its formula gives true.")]
    [InlineData("transverse-force", "utilisation", "0.5", "verification transverse-force, has the utilisation 0.5, but its formula gives 0.5528.")]
    [InlineData(null, "status", "\"fail\"", "The status is recorded as fail, but the entries give pass.")]
    [InlineData(null, "utilisation", "null", "The utilisation is recorded as none, but the entries give 0.6742.")]
    [InlineData(null, "governing", "\"other\"", "The governing verification is recorded as other, but it is interaction.")]
    public void The_replay_finds_a_change_without_any_hash(string? entry, string field, string value, string finding)
    {
        var json = _girder.Unsealed().Edit(root => (entry is null ? root.Calculation() : root.Entry(entry))[field] = JsonNode.Parse(value));

        Assert.EndsWith(finding, Auditor.Audit(json).AllFindings()[0].Text);
    }

    [Fact]
    public void A_change_that_no_formula_shows_is_found_by_the_hashes()
    {
        string Found(Action<JsonObject> edit) => Auditor.Audit(Samples.Chain.Bytes().Edit(edit)).AllFindings()[0].Text;

        Assert.Contains("its heading", Found(root => root["title"] = "Bay 3"));
        Assert.Contains("changed or added", Found(root => root.Calculation(1)["annex"] = "FR"));
        Assert.Contains("changed or added", Found(root => root.Calculation(1)["asides"]!.AsArray().RemoveAt(0)));
        Assert.Contains("Calculation 3 is missing", Found(root => root["calculations"]!.AsArray().RemoveAt(2)));
        Assert.Contains("Calculation 2, G2, is not where", Found(root => root["calculations"]!.AsArray().Swap(1)));
        Assert.Contains("recorded as invalid", Found(root => root.Calculation(1)["status"] = "invalid"));
    }

    [Fact]
    public void A_trace_with_only_the_required_fields_passes_and_says_what_was_not_checked()
    {
        var audit = Auditor.Audit(Samples.Minimal);

        Assert.Empty(audit.AllFindings());
        Assert.Contains("no fingerprint", Assert.Single(audit.Unchecked));
        Assert.Equal(0.5, Trace.Read(Samples.Minimal).Calculations[0].Utilisation!.Value, 12);
    }

    [Theory]
    [InlineData(1e-17, true)]
    [InlineData(1e-13, false)]
    public void A_residual_may_differ_by_rounding_and_no_more(double residual, bool passes) =>
        Assert.Equal(passes, Auditor.Audit(_toy.Unsealed().Edit(root => root.Entry("residual")["value"] = residual)).Passed);

    [Fact]
    public void A_link_is_held_against_its_source()
    {
        var json = Samples.Chain.Bytes().Unsealed();

        var finding = Assert.Single(Auditor.Audit(json.Edit(root => root.Entry("F_Ed", 1)["link"]!["factor"] = 11)).AllFindings());
        var alone = Auditor.Audit(json.Edit(root => root["calculations"]!.AsArray().RemoveAt(0)));

        Assert.EndsWith("input F_Ed, is recorded as 450 kN, but 11 times R_z.A of case 'frame' is 495 kN.", finding.Text);
        Assert.Contains(alone.Unchecked, gap => gap.Contains("not before it in the trace"));
    }

    [Fact]
    public void A_link_in_a_list_and_from_outside_a_range_is_checked_and_run_again()
    {
        var json = Samples.TraceOf(CaseFile.Parse("""
            cases:
              - {id: far, check: toy/all, inputs: {L: 11 m, r: 0.3, theta: 20 deg}}
              - id: beam
                check: statics/plane-frame
                inputs:
                  nodes: [{id: A, x: 0 m, z: 0 m, support: fixed}, {id: B, x: {from: far, value: L}, z: 0 m}]
                  members: [{id: M, start: A, end: B, A: 4590 mm^2, I: 5790 cm^4}]
                  nodal_loads: [{node: B, F_z: -1 kN}]
            """)).Bytes();

        var audit = Auditor.Audit(json, new() { Rerun = Samples.Engine });
        var changed = Auditor.Audit(json.Unsealed().Edit(root => root.Entry("nodes.B.x", 1)["link"]!["value"] = "y"));

        Assert.Empty(audit.AllFindings());
        Assert.Equal(Status.OutsideRange, audit.Calculations[1].Rerun!.After!.Status);
        Assert.Equal(["length"], audit.Calculations[0].LeftOut);
        Assert.Equal(FindingKind.Link, Assert.Single(changed.AllFindings()).Kind);
    }

    [Fact]
    public void A_rerun_takes_lists_links_parameters_and_the_annex_and_skips_an_invalid_case()
    {
        var audit = Auditor.Audit(Samples.Chain.Bytes(), new() { Rerun = Samples.Engine });

        Assert.Empty(audit.AllFindings());
        Assert.Equal([true, true, null], audit.Calculations.Select(calculation => calculation.Rerun?.IsEmpty));
        Assert.StartsWith("G2 was not run again", Assert.Single(audit.Unchecked));
    }

    [Fact]
    public void Only_a_rerun_finds_a_formula_that_was_swapped_consistently()
    {
        var swapped = new EngineBuilder().Add(new ToyRules(2.2)).Build();
        var json = swapped.Run(CaseFile.ExampleOf(swapped.Checks[0])).Bytes();

        var finding = Assert.Single(Auditor.Audit(json, new() { Rerun = Samples.Engine }).AllFindings());

        Assert.True(Auditor.Audit(json).Passed);
        Assert.Equal((FindingKind.Rerun, "y"), (finding.Kind, finding.Name));
    }

    [Fact]
    public void A_rerun_minds_no_other_version_but_fails_without_the_plugin()
    {
        var older = _toy.Unsealed().Edit(root => root.Calculation()["plugins"]![0]!["version"] = "0.0.1");

        var audit = Auditor.Audit(older, new() { Rerun = Samples.Engine });

        Assert.True(audit.Passed);
        Assert.Equal(ChangeKind.Plugin, Assert.Single(audit.Calculations[0].Rerun!.Causes).Kind);
        Assert.Contains("cannot run it", Auditor.Audit(older, new() { Rerun = new EngineBuilder().Build() }).AllFindings()[0].Text);
    }
}
