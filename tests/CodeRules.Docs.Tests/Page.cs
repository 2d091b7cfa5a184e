using System.Text.RegularExpressions;

namespace CodeRules.Docs;

/// <summary>A fenced block. One inside an HTML comment counts too, and gives a page's samples what its readers need not see.</summary>
/// <param name="Language">The first word after the fence.</param>
/// <param name="Label">The second: the name of a file, or who runs the commands.</param>
/// <param name="Line">The line of its first text.</param>
/// <param name="Text">What it holds.</param>
internal sealed record Block(string Language, string Label, int Line, string Text)
{
    /// <summary>The label, or a first line such as <c># girder.yaml</c>.</summary>
    public string? FileName => Label.Contains('.') ? Label : Regex.Match(Text, @"\A# ([\w./-]+\.\w+)\n") is { Success: true } name ? name.Groups[1].Value : null;

    public bool IsShell => Language is "sh" or "bash" or "shell" or "console";
}

/// <summary>The README or a page of the manual.</summary>
internal sealed class Page(string name)
{
    public static IEnumerable<string> Names =>
        Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(file => "docs/" + Path.GetFileName(file)).Append("README.md").Order(StringComparer.Ordinal);

    public string Name => name;

    public string Text { get; } = File.ReadAllText(Repository.PathOf(name));

    public IReadOnlyList<Block> Blocks => field ??=
    [
        .. Regex.Matches(Text, @"^( *)```(\S*) *(\S*)[^\n]*\n(.*?)^ *```", RegexOptions.Multiline | RegexOptions.Singleline).Select(block => new Block(
            block.Groups[2].Value, block.Groups[3].Value, Text.AsSpan(0, block.Index).Count('\n') + 2,
            Regex.Replace(block.Groups[4].Value, "^" + block.Groups[1].Value, "", RegexOptions.Multiline))),
    ];

    public static TheoryData<string> With(Func<Block, bool> wanted) => [.. Names.Where(page => new Page(page).Blocks.Any(wanted))];
}
