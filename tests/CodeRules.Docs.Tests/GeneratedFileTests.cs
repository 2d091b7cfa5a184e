using CodeRules.Cli;

namespace CodeRules.Docs;

/// <summary>Files that follow from the code. With CODERULES_REGENERATE set, these tests write them.</summary>
public class GeneratedFileTests
{
    public const string Command = "dotnet test tests/CodeRules.Docs.Tests -e CODERULES_REGENERATE=1";

    [Fact]
    public void The_page_of_each_check_is_current()
    {
        var pages = new CheckPages(Call.Bundled);
        AssertCurrent(pages.All().ToDictionary(page => "docs/checks/" + page.Name, page => page.Text), Directory.CreateDirectory(Repository.PathOf("docs/checks")).GetFiles());
    }

    [Fact]
    public void The_public_api_of_each_library_is_current() =>
        AssertCurrent(Project.Libraries.ToDictionary(project => $"{project.Folder}/PublicAPI.txt", PublicApi.Of), []);

    private static void AssertCurrent(Dictionary<string, string> wanted, FileInfo[] present)
    {
        var stale = wanted.Keys.Union(present.Select(file => Path.GetRelativePath(Repository.Root, file.FullName).Replace('\\', '/')))
            .Where(name => wanted.GetValueOrDefault(name) != (File.Exists(Repository.PathOf(name)) ? File.ReadAllText(Repository.PathOf(name)) : null)).ToList();
        if (string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CODERULES_REGENERATE")))
        {
            Assert.True(stale.Count == 0, $"Stale: {string.Join(", ", stale)}.\nRun this, and read the diff: {Command}");
            return;
        }

        foreach (var name in stale)
        {
            if (wanted.TryGetValue(name, out var text))
            {
                File.WriteAllText(Repository.PathOf(name), text);
            }
            else
            {
                File.Delete(Repository.PathOf(name));
            }
        }
    }
}
