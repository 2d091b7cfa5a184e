namespace CodeRules.Cases;

/// <summary>A file cannot be read as cases at all. The message names the file, the place and the cause.</summary>
/// <param name="place">The file, with the line if there is one.</param>
/// <param name="cause">The cause.</param>
public sealed class CaseFileException(string place, string cause) : Exception($"{place}: {cause}");
