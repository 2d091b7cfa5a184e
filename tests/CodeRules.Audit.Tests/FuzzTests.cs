using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using CodeRules.Cases;
using CodeRules.Nesting;
using CodeRules.Reports;

namespace CodeRules.Audit;

/// <summary>Seeded mutations of good files. CODERULES_FUZZ multiplies the number of rounds, for a long run.</summary>
public class FuzzTests
{
    private static readonly int _scale = int.Parse(Environment.GetEnvironmentVariable("CODERULES_FUZZ") ?? "1", CultureInfo.InvariantCulture);

    private static readonly string[] _values =
    [
        "null", "true", "0", "-1", "1.5", "1e308", "-1e308", "1e-320", "\"\"", "\"'\"", "\"''\"", "\"Pi\"", "\"m\"", "\"m^24*m^24\"", "\"L\"", "\"step\"",
        "\"verification\"", "\"invalid\"", "[]", "{}", "[[]]", "[\"Not\",true]", "[\"And\",1,2]", "[\"Quantity\",1e308,\"GPa\"]", "[\"Divide\",1,0]",
        "[\"Power\",\"L\",900]", "[\"LessEqual\",\"'a'\",1]", "[\"LessEqual\",1e308,1e-308]", "{\"from\":\"G1\",\"value\":\"x\"}",
    ];

    private static readonly string[] _splinters =
    [
        "{", "}", "[", "]", ":", ": ", ",", "\"", "'", "\n", "\n  ", "\n- ", "\t", "#", "&a ", "*a", "<<: ", "!!", "|",
        "---\n", "? ", "~", "\\", "\\ud800", "\0", "\uFEFF",
        "-", "−", "1e999", "NaN", ".", "0", "²", "⁻", "^", "^-", "^24", "/", "*", "·", "%", "°", " ", "mm", "kN", "from: frame", "😀",
    ];

    [Fact]
    public void A_damaged_trace_is_refused_or_fails_its_audit()
    {
        var sealedTrace = new Trace([Samples.Example("toy/all"), Samples.Chain.Calculations[2]]);
        var (json, random) = (sealedTrace.Bytes(), new Random(1));
        for (var round = 0; round < 300 * _scale; round++)
        {
            var damaged = round % 2 == 0 ? Mutate(json, random) : json.Edit(root => Mutate(root["calculations"]!, random));
            var audit = Attempt<TraceException, AuditResult>(damaged, () => Auditor.Audit(damaged));

            Assert.False(audit is { Passed: true, Unchecked: [] } && audit.Fingerprint != sealedTrace.Fingerprint, Encoding.UTF8.GetString(damaged));
        }
    }

    [Fact]
    public void Whatever_trace_can_be_read_can_be_run_again_compared_explained_and_reported()
    {
        byte[][] seeds = [Samples.Example("toy/all").Bytes().Unsealed(), Samples.Minimal, Samples.Chain.Bytes().Unsealed()];
        var random = new Random(2);
        for (var round = 0; round < 100 * _scale; round++)
        {
            var seed = seeds[round % 10 == 0 ? 2 : round % 2];
            var damaged = seed.Edit(root => Mutate(root, random));
            Attempt<TraceException, AuditResult>(damaged, () => Auditor.Audit(damaged, new() { Rerun = Samples.Engine }));
            Attempt<TraceException, string>(damaged, () => Question(Trace.Read(damaged), Trace.Read(seed), random));
        }
    }

    [Fact]
    public void A_damaged_trace_with_parts_never_passes_and_breaks_no_reader()
    {
        var trace = new Trace([NestRules.Bay("80 kN", new Given("V_Ed", "5 kN"))]);
        var json = trace.Bytes();
        var random = new Random(5);
        for (var round = 0; round < 100 * _scale; round++)
        {
            var damaged = json.Edit(root => Mutate(root["calculations"]!, random));
            var options = new AuditOptions { Rerun = NestRules.Engine };
            var audit = Attempt<TraceException, AuditResult>(damaged, () => Auditor.Audit(damaged, options));
            Attempt<TraceException, string>(damaged, () => Question(Trace.Read(damaged), trace, random));

            Assert.False(audit is { Passed: true } && audit.Fingerprint != trace.Fingerprint);
        }
    }

    [Fact]
    public void A_damaged_case_file_is_refused_or_gives_a_status_for_each_case()
    {
        const string Json =
            """{"annex": "DE", "cases": [{"id": "a", "check": "toy/all", "inputs": {"L": "3 m", "r": 0.3, "theta": {"from": "a", "value": "phi"}}}]}""";
        byte[][] seeds = [File.ReadAllBytes(Samples.Fixture("cases-1.yaml")), Encoding.UTF8.GetBytes(Json)];
        var random = new Random(3);
        for (var round = 0; round < 300 * _scale; round++)
        {
            var damaged = Mutate(seeds[round % 2], random);
            var trace = Attempt<CaseFileException, Trace>(damaged, () => Samples.TraceOf(CaseFile.Read(new MemoryStream(damaged), "cases")));

            Assert.DoesNotContain(trace?.Calculations.SelectMany(calculation => calculation.Errors) ?? [], error => error.Text.Contains("broke down"));
            Assert.True(trace is null || Auditor.Audit(trace.Bytes()).Passed, Encoding.UTF8.GetString(damaged));
        }
    }

    [Fact]
    public void A_unit_that_is_read_has_a_size_and_reads_back_from_its_own_text()
    {
        string[] seeds = ["kN*m/rad", "N/mm²", "1/s^2", "cm4", "kg·m^-3", "kNm2", "MPa^0.5"];
        var random = new Random(4);
        for (var round = 0; round < 5000 * _scale; round++)
        {
            var text = Encoding.UTF8.GetString(Mutate(Encoding.UTF8.GetBytes(seeds[round % seeds.Length]), random));
            if (Unit.TryParse(text, out var unit))
            {
                Assert.True(unit.Size > 0 && double.IsFinite(unit.Size), text);
                Assert.True(
                    Unit.TryParse(TraceUnits.Spell(unit), out var again) && again.Dimension == unit.Dimension && Tolerance.Equal(again.Size, unit.Size), text);
            }

            Assert.True(!Quantities.TryParse("1,5" + text, default, out var number, out _, out _) || double.IsFinite(number), text);
        }
    }

    private static string Question(Trace trace, Trace original, Random random)
    {
        var text = new StringWriter();
        Report.Write(trace.Calculations, random.GetItems(Enum.GetValues<ReportFormat>(), 1)[0], text, new() { Depth = ReportDepth.Full });
        text.Write(string.Concat(TraceDiff.Of(original, trace).Calculations.SelectMany(diff => diff.Causes.Concat(diff.Values).Concat(diff.Verdicts))));
        return text + string.Concat(trace.Calculations.Select(calculation => Explanation.Find(calculation, "utilisation")?.Influences.Count));
    }

    private static T? Attempt<TRefusal, T>(byte[] input, Func<T> work)
        where TRefusal : Exception
    {
        try
        {
            return work();
        }
        catch (Exception error)
        {
            return error is TRefusal ? default : throw new InvalidOperationException($"{error}\nfor this input:\n{Encoding.UTF8.GetString(input)}");
        }
    }

    private static byte[] Mutate(byte[] bytes, Random random)
    {
        var at = random.Next(bytes.Length + 1);
        var end = Math.Min(bytes.Length, at + random.Next(4));
        byte[] inserted = random.Next(6) switch
        {
            0 => [],
            1 => [(byte)random.Next(256)],
            2 => bytes[random.Next(at + 1)..at].Take(40).ToArray(),
            _ => Encoding.UTF8.GetBytes(_splinters[random.Next(_splinters.Length)]),
        };
        byte[] mutated = [.. bytes[..at], .. inserted, .. bytes[end..]];
        return random.Next(3) == 0 ? Mutate(mutated, random) : mutated;
    }

    /// <summary>Replaces or removes one node, so that the file stays JSON. A figure's many points would otherwise take most of the draws.</summary>
    private static void Mutate(JsonNode root, Random random)
    {
        static IEnumerable<JsonNode> Below(JsonNode node) =>
            ((node as JsonObject)?.Select(member => member.Value) ?? (node as JsonArray)?.Take((node.Parent as JsonObject)?["points"] == node ? 2 : 200) ?? [])
            .OfType<JsonNode>().SelectMany(child => Below(child).Prepend(child));

        var target = random.GetItems([.. Below(root)], 1)[0];
        if (random.Next(5) > 0)
        {
            target.ReplaceWith(JsonNode.Parse(_values[random.Next(_values.Length)]));
        }
        else
        {
            _ = target.Parent is JsonArray items ? items.Remove(target) : target.Parent!.AsObject().Remove(target.GetPropertyName());
        }
    }
}
