using System.Runtime.CompilerServices;

namespace CodeRules;

/// <summary>
/// Whether this thread is in a traced calculation. Operators learn that from their operands; constants such as
/// <c>235 * MPa</c> and <c>Sqrt(3)</c> have no traced operand, and ask here.
/// </summary>
internal static class Tracing
{
    /// <summary>What the traced calculation of this thread has found to be true outside its log.</summary>
    [ThreadStatic]
    public static List<Log.Formula>? Assumptions;

    [ThreadStatic]
    private static bool _isActive;

    // A thread's own field costs a call to read. While no thread traces, as in a batch, this count spares every comparison that call.
    private static int _activeThreads;

    public static bool Active
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _activeThreads != 0 && _isActive;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            if (value != Active)
            {
                _isActive = value;
                Interlocked.Add(ref _activeThreads, value ? 1 : -1);
            }
        }
    }
}
