using CodeRules.En1993.Members;
using CodeRules.Testing;

namespace CodeRules.Structures.Tests;

/// <summary>The plugin, with the rule sets that it calls and the national annexes.</summary>
internal static class Shipped
{
    public static Engine Engine { get; } =
        new EngineBuilder().Add<WholeStructures>().Add<En1993Part11>().AddNationalAnnexes().Build();

    public static ReferenceSuite SuiteOf(string check) =>
        new(Engine, Directory.GetFiles(Repository.PathOf("specs/structures"), check + "*.json"));
}
