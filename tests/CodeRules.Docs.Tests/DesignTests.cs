using System.Xml.Linq;

namespace CodeRules.Docs;

/// <summary>Who may refer to whom, read from the compiled assemblies.</summary>
public class DesignTests
{
    private static readonly Project[] _plugins = [.. Project.All.Where(project => project.IsPlugin)];

    [Theory]
    [InlineData("CodeRules", "UnitsNet")]
    [InlineData("CodeRules.Analysis", "")]
    [InlineData("CodeRules.Catalogue", "CodeRules UnitsNet")]
    [InlineData("CodeRules.Reports", "CodeRules")]
    [InlineData("CodeRules.Audit", "CodeRules")]
    [InlineData("CodeRules.Hosting", "CodeRules CodeRules.Annexes.Yaml McMaster.NETCore.Plugins Microsoft.Extensions.DependencyInjection.Abstractions")]
    public void A_library_uses_only_what_lies_below_it(string name, string allowed) => Assert.Empty(Named(name).Uses.Except(allowed.Split(' ')));

    [Fact]
    public void The_host_knows_no_rule() =>
        Assert.Empty(Uses(Project.All.Except(_plugins), used => used.IsPlugin));

    [Fact]
    public void Nothing_builds_on_the_command_or_on_the_test_kit() =>
        Assert.Empty(Uses(Project.All, used => used.Name is "CodeRules.Cli" or "CodeRules.Testing"));

    [Fact]
    public void A_plugin_knows_no_host_report_or_trace() =>
        Assert.Empty(Uses(_plugins, used => !used.IsPlugin
            && used.Name is not ("CodeRules" or "CodeRules.Analysis" or "CodeRules.Catalogue" or "CodeRules.Annexes.Yaml")));

    [Fact]
    public void A_bundled_plugin_sees_no_more_than_a_strangers() => Assert.Empty(
        from library in Project.Libraries
        from plugin in _plugins
        where library != plugin && library.Assembly!.GivesAccessTo(plugin.Assembly!)
        select $"{plugin.Name} sees the internals of {library.Name}");

    [Theory]
    [InlineData("CodeRules.Application")]
    [InlineData("CodeRules.Cli")]
    [InlineData("CodeRules.Workbench")]
    public void A_front_end_sees_no_more_than_a_strangers_program(string name) => Assert.Empty(
        from library in Project.Libraries
        where library.Name != name && library.Assembly!.GivesAccessTo(Named(name).Assembly!)
        select $"{name} sees the internals of {library.Name}");

    [Theory]
    [InlineData("CodeRules.Cli")]
    [InlineData("CodeRules.Workbench")]
    public void A_front_end_leaves_its_files_to_the_application_layer(string name)
    {
        Assert.Contains("CodeRules.Application", Named(name).Uses);
        Assert.DoesNotContain("CodeRules.Reports.Office", Named(name).Uses);
    }

    [Fact]
    public void What_an_add_in_needs_runs_on_the_old_framework() => Assert.All(
        [Named("CodeRules"), Named("CodeRules.Analysis"), Named("CodeRules.Catalogue"), Named("CodeRules.Reports"), .. _plugins],
        project => Assert.Contains("netstandard2.0", project["TargetFramework"] ?? project["TargetFrameworks"]));

    [Fact]
    public void Every_typed_result_keeps_its_quantities_in_json() => Assert.Empty(
        from plugin in _plugins
        from input in plugin.PublicTypes
        from contract in input.AllInterfaces.Where(contract => contract.Name == "ICheckInput")
        let result = contract.TypeArguments[0]
        where !result.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(JsonQuantitiesAttribute))
        select result.Name);

    [Fact]
    public void Each_plugin_has_its_own_version() => Assert.Empty(_plugins.Where(plugin => plugin["Version"] is null).Select(plugin => plugin.Name));

    [Fact]
    public void Every_project_is_in_the_solution()
    {
        var solution = File.ReadAllText(Repository.PathOf("CodeRules.sln"));
        var tests = Directory.GetFiles(Repository.PathOf("tests"), "*.csproj", SearchOption.AllDirectories).Select(Path.GetFileName);

        Assert.All(Project.All.Select(project => project.Name + ".csproj").Concat(tests), file => Assert.Contains(file!, solution));
    }

    [Fact]
    public void The_templates_ask_for_the_versions_that_are_built_and_tested_here()
    {
        static IEnumerable<(string Id, string Version)> Packages(string file) => XDocument.Load(file).Descendants()
            .Where(item => item.Attribute("Version") is not null).Select(item => (item.Attribute("Include")!.Value, item.Attribute("Version")!.Value));

        var known = Packages(Repository.PathOf("Directory.Packages.props")).Concat(Project.All.Select(project => (project.Name, project["Version"] ?? Engine.Version)));
        var templates = Directory.GetFiles(Repository.PathOf("src/CodeRules.Templates/content"), "*.csproj", SearchOption.AllDirectories);

        Assert.NotEmpty(templates);
        Assert.Empty(templates.SelectMany(Packages).Except(known));
    }

    private static Project Named(string name) => Project.All.Single(project => project.Name == name);

    private static IEnumerable<string> Uses(IEnumerable<Project> users, Func<Project, bool> forbidden) =>
        from user in users from used in Project.All.Where(forbidden) where user.Uses.Contains(used.Name) select $"{user.Name} uses {used.Name}";
}
