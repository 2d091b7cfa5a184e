using System.Text.Json.Nodes;
using CodeRules.Log;
using CodeRules.Nesting;
using Json.Schema;
using static CodeRules.Nesting.NestRules;

namespace CodeRules.Audit;

public class PartTraceTests
{
    private static readonly Given _shear = new("V_Ed", "5 kN");

    [Theory]
    [InlineData("80 kN", "2 m", Status.Pass, 0.8)]
    [InlineData("130 kN", "2 m", Status.Fail, 1.3)]
    [InlineData("80 kN", "0.5 m", Status.Fail, 0.8)]
    [InlineData("80 kN", "11 m", Status.OutsideRange, 0.8)]
    public void The_verdict_follows_from_the_parts_and_from_their_stand_ins_alone(
        string pull, string span, Status status, double utilisation)
    {
        var json = Bay(pull, new("L", span), new("spare", "true")).Bytes();
        var flat = json.Unsealed().Edit(root =>
        {
            root.Calculation().AsObject().Remove("asides");
            root.Calculation().AsObject().Remove("governing_path");
            root.Entries().ToList().ForEach(entry => entry!.AsObject().Remove("for_part"));
            root.Entry("utilisation.rig").AsObject().Remove("part");
        });

        var audit = Auditor.Audit(json, new() { Rerun = NestRules.Engine });

        Assert.Empty(audit.AllFindings());
        Assert.Empty(Auditor.Audit(flat).AllFindings());
        var bay = audit.Calculations[0];
        Assert.Equal((status, "rig/B/tension", 5, true), (bay.Status, bay.GoverningPath, bay.Parts, bay.IsComplete));
        Assert.Equal(utilisation, bay.Utilisation!.Value, 9);
    }

    [Fact]
    public void Reading_loses_nothing()
    {
        var json = Bay("80 kN", _shear).Bytes();

        var read = Trace.Read(json);

        Assert.Equal(json, read.Bytes());
        var rig = read.Calculations[0].Parts.Single().Calculation;
        var tie = rig.Parts.ElementAt(1);
        Assert.Equal(("snow", 1.5, "lifting", true), (tie.Combination, tie.X.SI, tie.Stage.Word, tie.IsBrief));
        Assert.Equal(new Link("B", "F_Rd"), ((LookupEntry)rig.Find("F_Rd")!).Part);
        Assert.Empty(rig.Verifications);
        Assert.Equal("rig/A", read.Calculations[0].Gaps.Single().Part);
    }

    [Fact]
    public void The_order_of_members_does_not_matter()
    {
        var json = Bay().Bytes().Edit(root =>
        {
            var calculation = root.Calculation().AsObject();
            var asides = calculation["asides"];
            calculation.Remove("asides");
            calculation.Add("asides", asides);
        });

        Assert.Empty(Auditor.Audit(json).AllFindings());
    }

    [Fact]
    public void A_doctored_step_in_a_part_is_named_by_its_path()
    {
        var json = Bay().Bytes().Edit(root => Entry(Part(root, "rig", "B"), "F_Rd")["value"] = 200e3);

        var finding = Auditor.Audit(json).AllFindings()[0];

        Assert.Equal(("rig/B", "rig/B/F_Rd"), (finding.Part, finding.Name));
        Assert.Equal(
            "In part rig/B: Entry 5, step F_Rd, is recorded as 200 kN, but its formula gives 100 kN.", finding.Text);
    }

    [Fact]
    public void A_changed_input_of_a_part_reaches_the_verdict_of_the_whole()
    {
        var json = Bay().Bytes().Edit(root => Entry(Part(root, "rig", "A"), "F_Ed")["value"] = 150e3);

        var audit = Auditor.Audit(json).Calculations[0];

        Assert.Equal((Status.Fail, 1.5, "rig/A/tension"), (audit.Status, audit.Utilisation, audit.GoverningPath));
        Assert.Equal((FindingKind.Digest, "rig/A/F_Ed"), (audit.Findings[0].Kind, audit.Findings[0].Name));
    }

    [Fact]
    public void A_taken_value_is_held_against_its_part()
    {
        var json = Bay().Bytes().Unsealed().Edit(root => root.Entry("utilisation.rig")["value"] = 0.5);

        var finding = Assert.Single(Auditor.Audit(json).AllFindings());

        Assert.EndsWith("is recorded as 0.5, but rig/(utilisation) is 0.8.", finding.Text);
    }

    [Fact]
    public void A_part_that_is_dropped_or_made_not_to_count_is_found_with_no_seal()
    {
        var json = Bay().Bytes().Unsealed();
        var dropped = json.Edit(root => Part(root, "rig")["asides"]!.AsArray().RemoveAt(0));
        var silenced = json.Edit(root => Part(root, "rig", "A").Parent!["values_only"] = true);

        Assert.Contains("the part 'A', which is missing", Auditor.Audit(dropped).AllFindings().Single().Text);
        Assert.Contains("does not repeat the verdict", Auditor.Audit(silenced).AllFindings().Single().Text);
    }

    [Fact]
    public void A_gap_comes_up_and_cannot_be_removed()
    {
        var json = Bay("80 kN", _shear).Bytes().Unsealed();
        var removed = json.Edit(root => Part(root, "rig", "A").AsObject().Remove("asides"));
        var covered = removed.Edit(root =>
        {
            root.Calculation().AsObject().Remove("complete");
            Part(root, "rig").AsObject().Remove("complete");
            Part(root, "rig", "A").AsObject().Remove("complete");
        });

        var audit = Auditor.Audit(json).Calculations[0];

        Assert.Empty(audit.Findings);
        Assert.Equal((false, "V_Ed", "rig/A/given-actions"),
            (audit.IsComplete, audit.Unverified.Single(), audit.LeftOut.Single()));
        Assert.StartsWith(
            "In part rig/A: The result is recorded as incomplete", Auditor.Audit(removed).AllFindings()[0].Text);
        Assert.True(Auditor.Audit(covered).Passed);
        var rerun = Auditor.Audit(covered, new() { Rerun = NestRules.Engine }).AllFindings().Single();
        Assert.Equal("rig/A/given-actions", rerun.Name);
    }

    [Fact]
    public void Only_a_rerun_finds_a_part_that_was_swapped_for_a_consistent_one()
    {
        var other = JsonNode.Parse(Bay("20 kN").Bytes())!.AsObject();
        var json = Bay().Bytes().Unsealed().Edit(root =>
        {
            Part(root, "rig", "A").ReplaceWith(Part(other, "rig", "A").DeepClone());
            Entry(Part(root, "rig"), "A").ReplaceWith(Entry(Part(other, "rig"), "A").DeepClone());
        });

        Assert.True(Auditor.Audit(json).Passed);
        Assert.Equal("rig/A/F_Ed", Auditor.Audit(json, new() { Rerun = NestRules.Engine }).AllFindings().Single().Name);
    }

    [Fact]
    public void A_diff_pairs_parts_by_id()
    {
        var diff = CalculationDiff.Of(Bay(), Bay("90 kN", _shear, new("spare", "true")));
        var verdicts = diff.Verdicts.Select(change => change.ToString()).ToList();

        Assert.Contains("input rig/A/F_Ed: 40 kN -> 45 kN", diff.Values.Select(change => change.ToString()));
        Assert.Contains("utilisation rig/B/tension: 0.8 -> 0.9", verdicts);
        Assert.Contains("part rig/C: none -> nest/tie, pass at 0.9", verdicts);
        Assert.Contains("completeness: complete -> incomplete", verdicts);
        Assert.True(CalculationDiff.Of(Bay(), Trace.Read(Bay().Bytes()).Calculations[0]).IsEmpty);
    }

    [Theory]
    [InlineData("utilisation", "rig/B/tension", 0.8)]
    [InlineData("rig/A", "rig/A/tension", 0.4)]
    [InlineData("rig/A/utilisation", "rig/A/tension", 0.4)]
    [InlineData("rig/B/F_Rd", "rig/B/F_Rd", 100e3)]
    [InlineData("anchor", "anchor", 0.2)]
    public void An_explanation_follows_a_path_into_the_parts(string name, string path, double value)
    {
        var explanation = Explanation.Of(Bay(), name);

        Assert.Equal(("bay", path), (explanation.Calculation.Id, explanation.Path));
        Assert.Equal(value, explanation.Subject.Value.SI, 9);
    }

    [Fact]
    public void An_explanation_says_where_a_value_was_taken_from_and_suggests_a_path()
    {
        Assert.Equal("taken from B/F_Rd", Explanation.OriginOf(Explanation.Of(Bay(), "rig/F_pair").Cuts.Single()));
        Assert.Contains(
            "'rig/B/tension'", Assert.Throws<TraceException>(() => Explanation.Of(Bay(), "rig/B/tensoin")).Message);
    }

    [Fact]
    public void A_trace_with_parts_meets_the_schema()
    {
        var schema = JsonSchema.FromFile(Repository.PathOf("specs/formats/trace.schema.json"));

        Assert.True(schema.Evaluate(JsonNode.Parse(Bay("80 kN", _shear).Bytes())).IsValid);
    }

    private static JsonNode Part(JsonObject root, params string[] path) => path.Aggregate(
        root.Calculation(),
        (whole, id) => whole["asides"]!.AsArray().First(aside => (string?)aside!["id"] == id)!["calculation"]!);

    private static JsonNode Entry(JsonNode calculation, string name) =>
        calculation["entries"]!.AsArray().First(entry => (string?)(entry!["name"] ?? entry["id"]) == name)!;
}
