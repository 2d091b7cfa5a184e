using CodeRules.Annexes;

namespace CodeRules;

/// <summary>The national annexes, for a program that uses no plugin folder.</summary>
public static class NationalAnnexes
{
    /// <summary>Adds every country. Each is read only when a case names it.</summary>
    public static EngineBuilder AddNationalAnnexes(this EngineBuilder builder)
    {
        var assembly = typeof(NationalFormulas).Assembly;
        foreach (var name in assembly.GetManifestResourceNames().OrderBy(name => name, StringComparer.Ordinal))
        {
            using var yaml = assembly.GetManifestResourceStream(name)!;
            builder.AddAnnexFile(yaml, name);
        }

        return builder.Add<NationalFormulas>();
    }
}
