using System.Text.RegularExpressions;
using CodeRules.Cases;
using CodeRules.Cli;

namespace CodeRules.Docs;

/// <summary>Plays each page through in a folder of its own: writes the files that it names, and runs its commands and its case files.</summary>
public class CommandTests
{
    private static readonly string _scripts = string.Concat(Directory.GetFiles(Repository.PathOf(".ci")).Select(File.ReadAllText));

    public static TheoryData<string> Pages => Page.With(block => block.IsShell || IsCaseFile(block));

    [Theory, MemberData(nameof(Pages))]
    public void Every_command_and_case_file_runs(string page) => SampleTests.AssertNone(Play(page, new Page(page).Blocks));

    [Theory]
    [InlineData("coderules check absent.yaml"), InlineData("coderules list --no-such-option"), InlineData("coderules list   # exit status 1")]
    [InlineData("dotnet test tests/Absent"), InlineData("make all")]
    public void A_wrong_command_is_named_with_its_line(string command) =>
        Assert.StartsWith("page.md:8: ", Assert.Single(Play("page.md", [new("sh", "", 7, $"coderules list > list.txt\n{command}\n")])));

    private static bool IsCaseFile(Block block) =>
        block.Language == "yaml" && Regex.IsMatch(block.Text, "^(cases|check):", RegexOptions.Multiline) && block.Text.Contains("inputs:");

    private static List<string> Play(string page, IReadOnlyList<Block> blocks)
    {
        using var shell = new Shell();
        var faults = new List<string>();

        // A page that .ci/packages plays may count on plugins that only it installs.
        var needsPackages = blocks.Any(block => block.Label == "packages");
        foreach (var block in blocks)
        {
            if (block.FileName is { } name && !block.IsShell)
            {
                Shell.Write(name, block.Text);
            }

            if (IsCaseFile(block) && !(needsPackages && block.FileName is not null) && Call.WithInput(block.Text, "check", "-", "--format", "json") is { Status: 2 } call)
            {
                faults.Add($"{page}:{block.Line}: {call.Error}");
            }

            var commands = block.IsShell && block.Label is not ("packages" or "manual") ? Commands(block) : [];
            faults.AddRange(commands.Select(command => Run(command.Text) is { } fault ? $"{page}:{command.Line}: {command.Text}\n  {fault}" : null).OfType<string>());
        }

        return faults;
    }

    private static IEnumerable<(int Line, string Text)> Commands(Block block) =>
        Regex.Matches(block.Text, block.Language == "console" ? @"(?<=^\$ )(.*\\\n)*.*" : @"^[^#\s](.*\\\n)*.*", RegexOptions.Multiline)
            .Select(command => (block.Line + block.Text.AsSpan(0, command.Index).Count('\n'), command.Value.Replace("\\\n", " ")));

    /// <returns>What is wrong, or null.</returns>
    private static string? Run(string command)
    {
        command = Regex.Replace(command, @"^dotnet run (-c Release )?--project src/CodeRules\.Cli --", "coderules");
        var words = Shell.Words(command);
        if (words is ["coderules", ..])
        {
            // A failing check is a fine example. A refusal is one only where its comment says so.
            var (call, promised) = (Shell.Run(words), Regex.Match(command, @"#.*\bexits? (?:status )?(\d)").Groups[1].Value);
            return (promised.Length > 0 ? promised == $"{call.Status}" : call.Status < 2) ? null : $"exit status {call.Status}. {call.Error}";
        }

        // Building and testing the checkout is what CI does; here such a command must only name projects that exist.
        return words.SkipWhile(word => word.Contains('=')).ToArray() is ["dotnet", "build" or "test" or "run" or "pack" or "publish" or "format", ..]
            ? words.Where(word => Regex.IsMatch(word, "^(src|tests|plugins)/") && !Path.Exists(Repository.PathOf(word))).Select(word => $"{word} does not exist.")
                .FirstOrDefault()
            : _scripts.Contains(string.Join(" ", words)) || words[^1].StartsWith(".ci/", StringComparison.Ordinal) && File.Exists(Repository.PathOf(words[^1])) ? null
            : "Nothing runs this. Mark its block 'sh packages' for .ci/packages to run, or 'sh manual' if no test can.";
    }

    /// <summary>The working directory of one page, and as much of a shell as the pages use: quotes, comments, pipes and redirection.</summary>
    private sealed class Shell : IDisposable
    {
        private readonly string _before = Environment.CurrentDirectory;
        private readonly Scratch _scratch = new();

        public Shell()
        {
            Environment.CurrentDirectory = _scratch.Folder;
            Write("girder.yaml", CaseTemplate.Of(Call.Bundled.Find("en1993-1-5/patch-loading", out _)!));
        }

        public static string[] Words(string command) =>
        [
            .. Regex.Matches(command, """("[^"]*"|'[^']*'|[^\s"'])+""").Select(word => word.Value).TakeWhile(word => word[0] != '#')
                .Select(word => Regex.Replace(word, """(["'])(.*?)\1""", "$2")),
        ];

        public static void Write(string name, string text)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(name))!);
            File.WriteAllText(name, text);
        }

        public static Call Run(string[] words, string input = "")
        {
            if (Array.IndexOf(words, "|") is > 0 and var pipe)
            {
                return Run(words[..pipe], input) is var first && first.Status == 2 || words[pipe + 1] != "coderules" ? first : Run(words[(pipe + 1)..], first.Output);
            }

            Array.ForEach(words, Fetch);
            switch (words)
            {
                case [.. var command, ">", var file]:
                    var call = Run(command, input);
                    Write(file, call.Output);
                    return call;
                case [.. var command, "<", var file]:
                    return Run(command, File.ReadAllText(file));
                case [_, "serve", ..]:
                    // It would never return. The workbench has tests of its own; here its options must exist.
                    var help = Call.Of("serve", "--help");
                    return words.Where(word => word.StartsWith('-')).All(help.Output.Contains) ? help : help with { Status = 2 };
                default:
                    return Call.WithInput(input, words[1..]);
            }
        }

        public void Dispose()
        {
            Environment.CurrentDirectory = _before;
            _scratch.Dispose();
        }

        /// <summary>Copies the folder of an example or a spec that a command names, so that no command can change the checkout.</summary>
        private static void Fetch(string word)
        {
            if (Regex.IsMatch(word, "^(examples|specs)/") && !Path.Exists(word) && Path.Exists(Repository.PathOf(word)))
            {
                foreach (var file in Directory.GetFiles(Repository.PathOf(Path.GetDirectoryName(word)!), "*", SearchOption.AllDirectories))
                {
                    var copy = Path.GetRelativePath(Repository.Root, file);
                    Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
                    File.Copy(file, copy, overwrite: true);
                }
            }
        }
    }
}
