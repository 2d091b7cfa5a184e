using System.Text.Json;

namespace CodeRules.Cli;

public class CheckCommandTests
{
    private static readonly string _girder = Repository.PathOf("examples/plate-girder.yaml");

    [Theory]
    [InlineData("F_Ed=520 kN", 0)]
    [InlineData("F_Ed=5000 kN", 1)]
    [InlineData("f_yf=750 MPa", 1)]
    [InlineData("F_Ed=520", 2)]
    [InlineData("F_Edd=520 kN", 2)]
    public void The_worst_case_sets_the_exit_status_and_all_are_reported(string set, int status)
    {
        var call = Call.Of("check", _girder, "--set", set, "--format", "json");

        Assert.Equal(status, call.Status);
        Assert.Equal(3, JsonDocument.Parse(call.Output).RootElement.GetProperty("results").GetArrayLength());
    }

    [Fact]
    public void An_error_names_the_file_the_line_the_case_and_the_input()
    {
        var call = Call.WithInput("id: G1\ncheck: en1993-1-5/effective-width\ninputs:\n  element: internal\n  b: 500\n  t: 5 mm\n  f_y: 355 MPa", "check", "-");

        Assert.Equal("error: standard input:5: case 'G1': b needs its unit, as in '500 mm'.", call.Error.Trim());
    }

    [Fact]
    public void A_missing_file_stops_no_other()
    {
        var call = Call.Of("check", "none.yaml", _girder);

        Assert.Equal(2, call.Status);
        Assert.Contains("none.yaml: there is no such file.", call.Error);
        Assert.Contains("Launching of span 2", call.Output);
    }

    [Theory]
    [InlineData("did you mean 'check'?", "chek")]
    [InlineData("did you mean '--format'?", "check", "a.yaml", "--fromat", "json")]
    [InlineData("--format must be one of", "check", "a.yaml", "--format", "rtf")]
    [InlineData("--set takes NAME=VALUE", "check", "a.yaml", "--set", "F_Ed")]
    [InlineData("did you mean 'en1993-1-5/patch-loading'?", "describe", "en1993-1-5/patchloadng")]
    [InlineData("does not exist", "list", "--plugins", "none")]
    public void A_wrong_call_says_what_is_wrong(string message, params string[] args)
    {
        var call = Call.Of(args);

        Assert.Equal((2, ""), (call.Status, call.Output));
        Assert.Contains(message, call.Error);
    }

    [Fact]
    public void The_extension_chooses_the_format_and_no_draft_stays()
    {
        using var scratch = new Scratch();

        Assert.Equal(0, Call.Of("check", _girder, "--output", scratch.PathOf("report.html")).Status);
        Assert.StartsWith("<!DOCTYPE html>", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))), StringComparison.OrdinalIgnoreCase);
    }

    [Theory]
    [InlineData("--output")]
    [InlineData("--trace")]
    public void An_input_is_never_overwritten(string option)
    {
        using var scratch = new Scratch();
        var input = scratch.Write("girder.yaml", File.ReadAllText(_girder));

        Assert.Equal(2, Call.Of("check", input, option, Path.Combine(scratch.Folder, ".", "girder.yaml")).Status);
        Assert.Equal(File.ReadAllText(_girder), File.ReadAllText(input));
    }

    [Fact]
    public void Every_check_is_described_and_its_template_runs_as_it_is()
    {
        var ids = JsonDocument.Parse(Call.Of("list", "--format", "json").Output).RootElement.GetProperty("checks").EnumerateArray()
            .Select(check => check.GetProperty("id").GetString()!).ToList();

        Assert.Contains("en1993-1-5/patch-loading", ids);
        Assert.All(ids, id =>
        {
            Assert.StartsWith(id, Call.Of("describe", id).Output);
            var run = Call.WithInput(Call.Of("new", id).Output, "check", "-");
            Assert.Equal((0, ""), (run.Status, run.Error));
        });
    }

    [Fact]
    public void Examples_stand_in_the_help_of_their_command_and_not_in_the_list_of_commands()
    {
        Assert.Contains("coderules size beam.yaml", Call.Of("size", "--help").Output);
        Assert.Contains("Find the lightest section", Call.Of("--help").Output);
        Assert.DoesNotContain("coderules size beam.yaml", Call.Of("--help").Output);
    }

    [Fact]
    public void The_version_is_one_whole_line() => Assert.Matches(@"^\d+\.\d+\.\d+\S*\n\z", Call.Of("--version").Output);

    [Theory]
    [InlineData("flange", "en1993-1-5/flange-induced-buckling  PASS")]
    [InlineData("top-flange-of-the-second-span-at-pier-3", "buckling")]
    public void A_text_table_keeps_names_whole_or_breaks_them_at_a_hyphen(string id, string expected)
    {
        var report = Call.WithInput(File.ReadAllText(_girder).Replace("id: flange", $"id: {id}"), "check", "-").Output;

        Assert.Contains(expected, report[..report.IndexOf("Case bearing", StringComparison.Ordinal)]);
    }

    [Fact]
    public void The_command_refers_to_no_plugin() =>
        Assert.DoesNotContain(typeof(CommandLine).Assembly.GetReferencedAssemblies(), name => Directory.Exists(Path.Combine(AppContext.BaseDirectory, "plugins", name.Name!)));
}
