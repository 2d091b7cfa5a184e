using System.Text.RegularExpressions;

namespace CodeRules.Docs;

public class LinkTests
{
    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading() => SampleTests.AssertNone(
    [
        .. from page in Page.Names
           from Match link in Regex.Matches(Regex.Replace(new Page(page).Text, "```.*?```", "", RegexOptions.Singleline), @"\]\(([^):#\s]*)(?:#([^)]*))?\)")
           let file = Repository.PathOf(link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value))
           where !Path.Exists(file) || (link.Groups[2].Success && !Anchors(file).Contains(link.Groups[2].Value))
           select $"{page}: {link.Value} leads nowhere",
    ]);

    private static IEnumerable<string> Anchors(string file) => File.ReadLines(file).Where(line => line.StartsWith('#'))
        .Select(heading => Regex.Replace(heading.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
}
