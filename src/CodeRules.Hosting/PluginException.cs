namespace CodeRules;

/// <summary>A plugin cannot be installed or removed. The message says why, in words for the user.</summary>
/// <param name="message">The reason.</param>
public sealed class PluginException(string message) : Exception(message);
