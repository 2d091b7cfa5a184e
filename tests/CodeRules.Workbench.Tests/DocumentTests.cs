using System.Text.Json;
using static CodeRules.Workbench.Server;

namespace CodeRules.Workbench;

public sealed class DocumentTests
{
    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Repository.PathOf("examples"), "*.yaml").Select(path => Path.GetFileName(path)).Where(name => Example(name).Contains("cases:"))];

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task Saving_keeps_every_value_and_comment_of_an_example(string name)
    {
        var opened = await Post("page/open", Example(name));
        var saved = (await Post("page/save", opened.Text)).Text;
        Assert.Equal(opened.Json["document"]!.ToJsonString(), (await Post("page/open", saved)).Json["document"]!.ToJsonString());
        Assert.Equal(Comments(Example(name)), Comments(saved));

        static IEnumerable<string> Comments(string text) =>
            text.Split('\n').Where(line => line.Contains("# ")).Select(line => line[line.IndexOf('#')..].TrimEnd());
    }

    [Fact]
    public async Task An_edit_changes_its_line_and_no_other()
    {
        const string Text = """
            # Span 2
            title: "Launch: stage 1"
            x-note: [a, "1,5", null]

            cases:
              # The first
              - id: G1
                inputs:
                  t_w: 10 mm  # to be confirmed
                  F_Ed: {from: frame, value: N.S1, factor: -1}
                  rows:
                    - {x: 1.10, y: NO}  # a row
                parameters: {γ_M1: 1.1}
            # The end

            """;
        var opened = (await Post("page/open", Text)).Json;
        opened["document"]!["cases"]![0]!["inputs"]!["t_w"] = "12 mm";
        Assert.Equal(Text.Replace("10 mm", "12 mm"), (await Post("page/save", opened.ToJsonString())).Text);
    }

    [Fact]
    public async Task A_file_that_was_one_case_keeps_its_comments_in_a_list()
    {
        var document = new { cases = new[] { new { check = "a/b", inputs = new { t = "2 mm" } } } };
        var body = new { text = "# Top\ncheck: a/b\ninputs:\n  t: 1 mm  # thin\n", document };
        Assert.Equal("cases:\n# Top\n  - check: a/b\n    inputs:\n      t: 2 mm  # thin\n", (await Post("page/save", JsonSerializer.Serialize(body))).Text);
    }

    [Fact]
    public async Task Any_text_is_read_back_as_it_was_written()
    {
        const string Letters = "a1 -:#,'\"\\{}[]&*!|>%@`~?.\n\t\r\u0085\u00A0\u2028é×";
        var random = new Random(1);
        var texts = Enumerable.Range(0, 1000).Select(i => random.GetString(Letters, i % 7)).Concat(["null", "🙂", "<<"]).ToList();
        var inputs = new { rows = texts.Select(a => new { a }), blocks = texts.Select(a => new { a, texts = new[] { a } }) };
        var document = JsonSerializer.SerializeToNode(new { check = "a/b", inputs })!;
        var saved = (await Post("page/save", $$"""{"document": {{document}}}""")).Text;
        Assert.Equal(document.ToJsonString(), (await Post("page/open", saved)).Json["document"]!.ToJsonString());
    }

    [Fact]
    public async Task A_key_that_stands_twice_is_refused_and_not_settled_in_silence() =>
        (await Post("page/open?name=a.yaml", "check: a/b\ninputs:\n  t: 1 mm\n  t: 2 mm")).IsRefusal(400, "a.yaml:4: 't' is given twice");

    [Fact]
    public async Task Numbers_of_JSON_keep_their_meaning() => Assert.Equal(
        """{"id":"1.10","decimal":"comma","inputs":{"a":1.200,"b":1.5}}""",
        (await Post("page/open", """{"id": 1.10, "decimal": "comma", "inputs": {"a": 1.200, "b": 1.5}}""")).Json["document"]!.ToJsonString());
}
