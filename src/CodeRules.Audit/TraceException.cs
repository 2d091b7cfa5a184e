namespace CodeRules.Audit;

/// <summary>A file cannot be used as a trace, or a question cannot be put to it. The message says why, in words for the user.</summary>
/// <param name="message">A sentence that can follow the name of the file.</param>
/// <param name="cause">The error behind it.</param>
public sealed class TraceException(string message, Exception? cause = null) : Exception(message, cause);
