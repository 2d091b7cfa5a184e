namespace CodeRules.Compatibility;

/// <summary>What is kept of the release. The release wrote these files, and nothing writes them again.</summary>
internal static class Release
{
    private const string Version = "0.1.0";

    public static string[] Assemblies { get; } =
        Directory.GetFiles(Repository.PathOf($"eng/released/{Version}"), "*.dll");

    public static string PathOf(string fixture) =>
        Repository.PathOf($"tests/CodeRules.Compatibility.Tests/Fixtures/{Version}/{fixture}");

    public static string Read(string fixture) => File.ReadAllText(PathOf(fixture));

    /// <summary>Fails with every fault in full, which an assertion on a collection would cut short.</summary>
    public static void AssertNone(IEnumerable<string> faults)
    {
        var text = string.Join("\n", faults);
        Assert.True(text.Length == 0, $"This breaks what was released as {Version}:\n{text}");
    }
}
