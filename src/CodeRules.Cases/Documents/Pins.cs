namespace CodeRules.Cases.Documents;

/// <summary>Reads the versions of plugins that a file asks for. Whether they are there is for the engine to say.</summary>
internal static class Pins
{
    public static PluginPin[] Read(Mapping? plugins, Func<int, string> place) =>
    [
        .. (plugins?.Pairs ?? []).Select(pair => pair.Value is Scalar { Text: { } text } && text.Trim() is [>= '0' and <= '9', ..] version
            ? new PluginPin(pair.Key.Trim(), version)
            : throw new CaseFileException(place(pair.Line), $"the plugin {Names.Quote(pair.Key)} needs a version, such as 1.2.0 or 1.2.*.")),
    ];
}
