using System.Runtime.CompilerServices;
using CodeRules.Log;

namespace CodeRules;

/// <summary>
/// A comparison or a flag. It is no <see cref="bool"/> until the log has it: see <see cref="Calc.Holds"/>.
/// Combine conditions with <c>&amp;</c>, <c>|</c> and <c>!</c>.
/// </summary>
public readonly struct Condition
{
    internal readonly bool IsTrue;
    internal readonly bool IsFaulty;
    internal readonly Formula? Node;
    internal readonly ulong Actions;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Condition(bool isTrue, bool faulty, Formula? node, ulong actions = 0)
    {
        IsTrue = isTrue;
        IsFaulty = faulty;
        Node = node;
        Actions = actions;
    }

    /// <summary>The outcome without a log entry, for a sketch or a result. A rule branches with <see cref="Calc.Holds"/>.</summary>
    public bool Unlogged => Node is null ? IsTrue : Assume();

    internal Formula Formula => Node ?? Formula.Apply(Operator.Equal, 1, 0, null, IsTrue ? 1 : 0, 0, null);

    /// <summary>Both hold.</summary>
    public static Condition operator &(Condition a, Condition b) => Join(Operator.And, a.IsTrue & b.IsTrue, a, b);

    /// <summary>At least one holds.</summary>
    public static Condition operator |(Condition a, Condition b) => Join(Operator.Or, a.IsTrue | b.IsTrue, a, b);

    /// <summary>It does not hold.</summary>
    public static Condition operator !(Condition a) =>
        new(!a.IsTrue, a.IsFaulty, a.Node is null ? null : Formula.Apply(Operator.Not, a.Node), a.Actions);

    private bool Assume()
    {
        if (!IsFaulty)
        {
            Tracing.Assumptions?.Add(IsTrue ? Node! : Formula.Apply(Operator.Not, Node!));
        }

        return IsTrue;
    }

    private static Condition Join(Operator op, bool holds, Condition a, Condition b) => new(
        holds,
        a.IsFaulty | b.IsFaulty,
        a.Node is null && b.Node is null ? null : Formula.Apply(op, a.Formula, b.Formula),
        a.Actions | b.Actions);
}
