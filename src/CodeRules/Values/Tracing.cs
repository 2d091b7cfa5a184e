namespace CodeRules;

/// <summary>
/// Whether this thread is in a traced calculation. Operators learn that from their operands; constants such as
/// <c>235 * MPa</c> and <c>Sqrt(3)</c> have no traced operand, and ask here.
/// </summary>
internal static class Tracing
{
    [ThreadStatic]
    public static bool Active;

    /// <summary>What the traced calculation of this thread has found to be true outside its log.</summary>
    [ThreadStatic]
    public static List<Log.Formula>? Assumptions;
}
