using System.Security.Cryptography;
using Microsoft.Extensions.DependencyInjection;
using static CodeRules.Hosting.Stranger;

namespace CodeRules.Hosting;

public class LoadingTests : PluginTest
{
    private static readonly Stranger _good = new("good");
    private static readonly Version _host = typeof(Engine).Assembly.GetName().Version!;

    [Fact]
    public void A_calculation_names_the_version_and_hash_of_its_plugin()
    {
        var calculation = Load(_good).Run(CaseOf("good"));

        Assert.Equal(2, FactorOf(calculation));
        var plugin = Assert.Single(calculation.Plugins);
        Assert.Equal(("good", "1.0.0", Convert.ToHexStringLower(SHA256.HashData(_good.Dll.Bytes))), (plugin.Id, plugin.Version, plugin.Sha256));
    }

    [Fact]
    public void Two_plugins_each_get_their_own_version_of_one_dependency()
    {
        var engine = Load(
            new Stranger("one") { Factor = "Library.Factor", Dependency = Library(3) }, new Stranger("two") { Factor = "Library.Factor", Dependency = Library(5) });

        Assert.Equal([3, 5, 3], new[] { "one", "two", "one" }.Select(id => FactorOf(engine.Run(CaseOf(id)))));
    }

    [Fact]
    public void A_plugin_on_an_older_contract_runs_on_the_hosts_even_with_its_own_copy_beside_it()
    {
        Put("old/1.0.0", new Dll("CodeRules", File.ReadAllBytes(typeof(Engine).Assembly.Location)));

        Assert.Equal(2, FactorOf(Load(new Stranger("old") { Contract = new(0, 0, 1) }).Run(CaseOf("old"))));
    }

    [Fact]
    public void A_plugin_on_a_later_patch_of_the_contract_runs() =>
        Assert.Equal(2, FactorOf(Load(new Stranger("patch") { Contract = new(_host.Major, _host.Minor, _host.Build + 1) }).Run(CaseOf("patch"))));

    [Fact]
    public void A_plugin_on_a_newer_contract_is_named_and_its_older_version_runs()
    {
        var engine = Load(_good, new("good", "2.0.0") { Factor = "7", Contract = new(99, 0, 0) });

        Assert.Contains($"good 2.0.0 needs the newer CodeRules 99.0.0, and this is {Engine.Version}", Assert.Single(engine.Problems));
        Assert.Equal(2, FactorOf(engine.Run(CaseOf("good"))));
    }

    [Fact]
    public void A_check_that_throws_costs_only_its_own_case()
    {
        var engine = Load(new Stranger("touchy") { Factor = """x.x.SI > 1 ? throw new InvalidOperationException("too long") : 2""" });

        Assert.Contains("touchy/scale broke down: too long", ErrorOf(engine.Run(CaseOf("touchy", "5 m"))));
        Assert.Equal(2, FactorOf(engine.Run(CaseOf("touchy"))));
    }

    [Fact]
    public void A_plugin_is_loaded_only_when_needed_and_if_it_throws_the_rest_run()
    {
        var engine = Load(_good, new("bad") { OnLoad = """throw new InvalidOperationException("no licence");""" });

        Assert.Equal(2, FactorOf(engine.Run(CaseOf("good"))));
        Assert.Empty(engine.Problems);
        Assert.Equal("The plugin bad 1.0.0 cannot be used: no licence.", ErrorOf(engine.Run(CaseOf("bad"))));
        Assert.Equal("good/scale", Assert.Single(engine.Checks).Info.Id);
    }

    [Fact]
    public void Broken_and_duplicate_plugins_are_named_and_the_rest_run()
    {
        Put("cut", _good.Dll with { Bytes = _good.Dll.Bytes[..700] });
        Put("library", Library(1));
        Put("twin", _good.Dll);
        var engine = Load(_good);

        Assert.Collection(
            engine.Problems,
            problem => Assert.Contains("Acme.good.dll is damaged", problem),
            problem => Assert.Contains("no assembly there has a class marked [Plugin]", problem),
            problem => Assert.Contains("twin) is left out: it is a duplicate", problem));
        Assert.Equal(2, FactorOf(engine.Run(CaseOf("good"))));
    }

    [Fact]
    public void A_check_that_two_plugins_claim_has_no_winner() =>
        Assert.Contains("claimed by good and rival", ErrorOf(Load(_good, new("rival") { RuleSet = "good" }).Run(CaseOf("good"))));

    [Fact]
    public void A_relative_folder_is_taken_from_the_program() =>
        Assert.Contains(Path.Combine(AppContext.BaseDirectory, "absent"), Assert.Single(new EngineBuilder().AddPluginsFrom("absent").Build().Problems));

    [Fact]
    public void A_container_has_one_engine_with_all_that_was_added()
    {
        Put("good", _good.Dll);
        using var provider = new ServiceCollection().AddCodeRules(rules => rules.AddPluginsFrom(Folder)).AddSingleton<Plugin, Referenced>().AddCodeRules()
            .BuildServiceProvider();

        var engine = Assert.Single(provider.GetServices<Engine>());
        Assert.Equal(["referenced", "good"], engine.Plugins.Select(plugin => plugin.Info.Id));
        Assert.Equal(2, FactorOf(engine.Run(CaseOf("good"))));
    }

    [Theory, InlineData("1.0.0"), InlineData("2.0.0")]
    public void A_referenced_plugin_wins_over_one_in_a_folder(string version)
    {
        Put("same", new Stranger("referenced", version).Dll);

        Assert.Null(Assert.Single(new EngineBuilder().AddPluginsFrom(Folder).Add<Referenced>().Build().Plugins).Location);
    }

    [Plugin("referenced")]
    private sealed class Referenced : Plugin;
}
