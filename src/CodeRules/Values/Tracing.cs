namespace CodeRules;

/// <summary>
/// Whether this thread is in a traced calculation. Operators learn that from their operands; constants such as
/// <c>235 * MPa</c> and <c>Sqrt(3)</c> have no traced operand, and ask here.
/// </summary>
internal static class Tracing
{
    [ThreadStatic]
    public static bool Active;
}
