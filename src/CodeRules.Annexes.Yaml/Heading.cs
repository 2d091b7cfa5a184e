namespace CodeRules.Annexes.Yaml;

/// <summary>What a host must know of an annex before any case names it.</summary>
internal sealed record Heading(string Code, string Version, string[] Aliases)
{
    /// <summary>Finds it with no YAML parser, whose start alone takes longer than a check. Null unless it is written plainly.</summary>
    public static Heading? Glance(string yaml)
    {
        var lines = yaml.Split('\n');
        var aliases = ValueOf("aliases:")?.Trim('[', ']').Split(',').Select(alias => alias.Trim()).ToArray() ?? [];
        return ValueOf("annex:") is { } code && ValueOf("version:") is { } version && IsCode(code) && IsVersion(version) && aliases.All(IsCode)
            ? new(code, version, aliases)
            : null;

        string? ValueOf(string key) =>
            Array.Find(lines, line => line.StartsWith(key, StringComparison.Ordinal))?.Substring(key.Length).Split('#')[0].Trim().Trim('"', '\'');
    }

    public static bool IsCode(string text) =>
        text.Length is > 0 and <= 40 && text.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.')
            && !text.Equals("none", StringComparison.OrdinalIgnoreCase);

    public static bool IsVersion(string text) => text.Length > 0 && char.IsDigit(text[0]) && text.All(c => char.IsLetterOrDigit(c) || c is '.' or '-');
}
