using System.IO.Compression;
using System.Text;
using static CodeRules.Hosting.Stranger;

namespace CodeRules.Hosting;

public class StoreTests : PluginTest
{
    private static readonly Stranger _good = new("good");
    private static readonly Stranger _newer = new("good", "1.9.0") { Factor = "9" };
    private static readonly Stranger _dependent = new("one") { Factor = "Library.Factor", Dependency = Library(3) };

    private PluginStore Store => new(Folder);

    [Fact]
    public void Each_version_gets_a_folder_and_is_removed_by_itself()
    {
        Assert.Equal(Path.Combine(Folder, "Acme.good", "1.0.0"), Store.Install(Pack(_good)).Folder);
        Store.Install(Pack(_newer));
        Assert.Equal("1.9.0", Assert.Single(Load().Plugins).Info.Version);
        Assert.Contains("Acme.good 1.0.0, Acme.good 1.9.0", Assert.Throws<PluginException>(() => Store.Remove("good")).Message);

        Store.Remove("good", "1.9.0");
        Assert.Equal("1.0.0", Assert.Single(Load().Plugins).Info.Version);
        Assert.Contains("did you mean 'good'?", Assert.Throws<PluginException>(() => Store.Remove("god")).Message);
        Assert.Throws<PluginException>(() => Store.Remove("..", "plugins"));

        Store.Remove("acme.good");
        Assert.Empty(Directory.GetFileSystemEntries(Folder));
    }

    [Fact]
    public void A_private_dependency_comes_along()
    {
        Store.Install(Pack(_dependent));

        Assert.Equal(3, FactorOf(Load().Run(CaseOf("one"))));
    }

    [Fact]
    public void A_plain_library_package_will_do_if_it_needs_nothing_else()
    {
        Store.Install(Zip(Manifest("Acme.good", "1.0.0"), ("lib/net48/Acme.good.dll", [1]), ("lib/netstandard2.0/Acme.good.dll", _good.Dll.Bytes)));

        Assert.Equal(2, FactorOf(Load().Run(CaseOf("good"))));
    }

    [Fact]
    public void The_same_package_again_changes_nothing_and_another_build_is_refused()
    {
        Assert.Equal(Store.Install(Pack(_good)).Folder, Store.Install(Pack(_good)).Folder);

        Assert.Contains("another build of Acme.good 1.0.0 is installed", Refusal(Pack(_good, ("plugin/notes.txt", [1]))));
    }

    [Theory]
    [InlineData("plugin/../../../../escaped.txt"), InlineData(@"plugin\..\..\escaped.txt"), InlineData("plugin/%2E%2E/%2e%2e/escaped.txt")]
    [InlineData("../escaped.txt"), InlineData("plugin/{root}/escaped.txt"), InlineData("{root}/escaped.txt"), InlineData("plugin/C:escaped.txt")]
    public void An_archive_cannot_write_outside_its_folder(string entry) =>
        Assert.Contains("outside the plugin's folder", Refusal(Pack(_good, (entry.Replace("{root}", Root), [1]))));

    [Theory, InlineData("..", "1.0.0"), InlineData("a/../../b", "1.0.0"), InlineData("Acme", "../1"), InlineData("Acme", "")]
    public void Nor_can_its_manifest(string id, string version) =>
        Assert.Contains("has no valid", Refusal(Zip(Manifest(id, version), ("plugin/Acme.dll", _good.Dll.Bytes))));

    [Fact]
    public void A_faulty_package_is_refused_with_the_reason()
    {
        var (manifest, text) = (Manifest("Acme.one", "1.0.0"), Path.Combine(Root, "text.nupkg"));
        File.WriteAllText(text, "no archive");

        Assert.Contains("there is no such file", Refusal(Path.Combine(Root, "absent.nupkg")));
        Assert.Contains("is no NuGet package", Refusal(text));
        Assert.Contains("is no NuGet package", Refusal(Zip(("readme.txt", [1]))));
        Assert.Contains(".nuspec is damaged", Refusal(Zip(("a.nuspec", [1]))));
        Assert.Contains("neither a plugin/ folder nor a library", Refusal(Zip(manifest)));
        Assert.Contains("it holds no plugin", Refusal(Zip(manifest, ("plugin/readme.txt", [1]))));
        Assert.Contains("Acme.one.dll is damaged", Refusal(Zip(manifest, ("plugin/Acme.one.dll", [1]))));
        Assert.Contains("it needs Shared, which it does not carry", Refusal(Zip(manifest, ("lib/net8.0/Acme.one.dll", _dependent.Dll.Bytes))));
        Assert.Contains("twice", Refusal(Pack(_good, ("plugin/Acme.good.dll", [1]))));
        Assert.Contains("more than 10000 files", Refusal(Pack(_good, [.. Enumerable.Range(0, 10_000).Select(i => ($"plugin/{i}", Array.Empty<byte>()))])));
        Assert.Contains("needs the newer CodeRules 99.0.0", Refusal(Pack(new("good", "2.0.0") { Factor = "7", Contract = new(99, 0, 0) })));
    }

    [Fact]
    public void The_variable_moves_the_users_folder_but_never_to_the_working_directory()
    {
        var before = Environment.GetEnvironmentVariable(PluginStore.Variable);
        try
        {
            Environment.SetEnvironmentVariable(PluginStore.Variable, Folder);
            Assert.Empty(new EngineBuilder().AddInstalledPlugins().Build().Problems);
            PluginStore.OfUser().Install(Pack(_good));
            Assert.StartsWith(Folder, Assert.Single(new EngineBuilder().AddInstalledPlugins().Build().Plugins).Location);

            Environment.SetEnvironmentVariable(PluginStore.Variable, ".");
            Assert.Contains("must be a full path", Assert.Single(new EngineBuilder().AddInstalledPlugins().Build().Problems));
        }
        finally
        {
            Environment.SetEnvironmentVariable(PluginStore.Variable, before);
        }
    }

    private static (string, byte[]) Manifest(string id, string version) =>
        ("package.nuspec", Encoding.UTF8.GetBytes($"<package xmlns='urn:any'><metadata><id>{id}</id><version>{version}</version></metadata></package>"));

    /// <summary>Also requires that nothing is left behind.</summary>
    private string Refusal(string package)
    {
        string[] Everything() => [.. Directory.GetFileSystemEntries(Root, "*", SearchOption.AllDirectories).Order()];

        var before = Everything();
        var message = Assert.Throws<PluginException>(() => Store.Install(package)).Message;
        Assert.Equal(before, Everything());
        Assert.StartsWith($"{package} is not installed: ", message);
        return message;
    }

    private string Pack(Stranger plugin, params (string, byte[])[] more) =>
        Zip([Manifest(plugin.Dll.Name, plugin.Version), .. plugin.Files.Select(file => ("plugin/" + file.FileName, file.Bytes)), .. more]);

    private string Zip(params (string Name, byte[] Bytes)[] entries)
    {
        var path = Path.Combine(Root, Path.GetRandomFileName() + ".nupkg");
        using var archive = ZipFile.Open(path, ZipArchiveMode.Create);
        foreach (var (name, bytes) in entries)
        {
            using var stream = archive.CreateEntry(name).Open();
            stream.Write(bytes);
        }

        return path;
    }
}
