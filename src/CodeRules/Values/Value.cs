using System.Runtime.CompilerServices;
using CodeRules.Log;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace CodeRules;

/// <summary>
/// A number in a formula: its size in SI units, its dimension and, while a calculation is traced, the formula that gave it.
/// </summary>
/// <remarks>
/// An operation that makes no sense, such as a length added to a stress, gives NaN. That spreads to the step that uses it,
/// where the calculation stops and names both. Zero fits every dimension.
/// </remarks>
public readonly partial struct Value
{
    /// <summary>The greatest size of an input or a step. Beyond it, a size that is finite in SI units may not be so in mm or cm^6.</summary>
    internal const double Greatest = 1e280;

    // The operators pass the first three to the tracing code one by one: a struct argument would cost every untraced
    // formula a copy.
    internal readonly double Size;
    internal readonly long Packed;
    internal readonly Formula? Node;

    /// <summary>The <see cref="ActionMarks"/> of the actions that it was worked out from.</summary>
    internal readonly ulong Actions;

    [MethodImpl(AggressiveInlining)]
    internal Value(double size, long packed, Formula? node)
    {
        Size = size;
        Packed = packed;
        Node = node;
    }

    // The node comes first because a size that is worked out before the call that may build it is kept on the stack, which slows every formula.
    [MethodImpl(AggressiveInlining)]
    internal Value(Formula? node, double size, long packed, ulong actions)
    {
        Node = node;
        Size = size;
        Packed = packed;
        Actions = actions;
    }

    /// <summary>The size in coherent SI units (m, kg, s, N, Pa, rad), for sketches and numerical methods. The log does not see it.</summary>
    public double SI => Size;

    /// <summary>The dimension.</summary>
    public Dimension Dimension => new(Packed);

    /// <summary>The size of a pure number or an angle, for a result.</summary>
    /// <exception cref="InvalidOperationException">The value has a dimension.</exception>
    public double Number => As(0);

    internal Formula Formula => Formula.Of(Size, Packed, Node);

    /// <summary>A pure number.</summary>
    [MethodImpl(AggressiveInlining)]
    public static implicit operator Value(double number) => new(number, 0, null);

    /// <summary>The sum of two values of one dimension.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value operator +(Value a, Value b) => Alike(Trace(Operator.Add, a, b), a.Size + b.Size, a, b);

    /// <summary>The difference of two values of one dimension.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value operator -(Value a, Value b) => Alike(Trace(Operator.Subtract, a, b), a.Size - b.Size, a, b);

    /// <summary>The product.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value operator *(Value a, Value b) =>
        new(Trace(Operator.Multiply, a, b), a.Size * b.Size, a.Packed + b.Packed, a.Actions | b.Actions);

    /// <summary>The quotient.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value operator /(Value a, Value b) =>
        new(Trace(Operator.Divide, a, b), a.Size / b.Size, a.Packed - b.Packed, a.Actions | b.Actions);

    /// <summary>The negative.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value operator -(Value a) => new(Trace(Operator.Negate, a), -a.Size, a.Packed, a.Actions);

    /// <summary>Less, and not equal within the <see cref="Tolerance"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Condition operator <(Value a, Value b) => Compare(Operator.Less, !Tolerance.AtMost(b.Size, a.Size), a, b);

    /// <summary>Greater, and not equal within the <see cref="Tolerance"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Condition operator >(Value a, Value b) => Compare(Operator.Greater, !Tolerance.AtMost(a.Size, b.Size), a, b);

    /// <summary>Less, or equal within the <see cref="Tolerance"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Condition operator <=(Value a, Value b) => Compare(Operator.LessEqual, Tolerance.AtMost(a.Size, b.Size), a, b);

    /// <summary>Greater, or equal within the <see cref="Tolerance"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Condition operator >=(Value a, Value b) => Compare(Operator.GreaterEqual, Tolerance.AtMost(b.Size, a.Size), a, b);

    /// <summary>A value from a numerical method or a table, to be logged by <c>Solved</c> or <c>Lookup</c>.</summary>
    public static Value FromSI(double size, Dimension dimension) => new(size, dimension.Packed, null);

    /// <summary>Equal within the <see cref="Tolerance"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public Condition Is(Value other) => Compare(Operator.Equal, Tolerance.Equal(Size, other.Size), this, other);

    /// <summary>Within two limits, both included.</summary>
    public Condition Within(Value least, Value greatest) => least <= this & this <= greatest;

    /// <summary>The pure number that an empirical formula takes: "t_w in mm". The formula prints the unit.</summary>
    public Value In(Unit unit) => Packed == unit.Dimension.Packed ? this / (1 * unit) : this + (double.NaN * unit);

    /// <summary>The rounded value in its usual unit: "1200 mm".</summary>
    public override string ToString() => ToString(Unit.DisplayFor(Dimension));

    /// <summary>The rounded value in the given unit.</summary>
    public string ToString(Unit unit) => unit.Format(As(unit.Dimension.Packed));

    [MethodImpl(AggressiveInlining)]
    internal static Formula? Trace(Operator op, Value a) => a.Node is null ? null : Formula.Apply(op, a.Node);

    [MethodImpl(AggressiveInlining)]
    internal static Formula? Trace(Operator op, Value a, Value b) =>
        a.Node is null && b.Node is null ? null : Formula.Apply(op, a.Size, a.Packed, a.Node, b.Size, b.Packed, b.Node);

    /// <summary>The result of an operation whose operands must share their dimension.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Value Alike(Formula? node, double result, Value a, Value b) =>
        new(node, Fit(a, b) ? result : double.NaN, a.Packed | b.Packed, a.Actions | b.Actions);

    /// <summary>The same value, which also counts as depending on these actions.</summary>
    internal Value With(ulong actions) => new(Node, Size, Packed, Actions | actions);

    [MethodImpl(AggressiveInlining)]
    internal static bool Fit(Value a, Value b) => a.Packed == b.Packed || a.IsBareZero || b.IsBareZero;

    internal bool IsFinite
    {
        [MethodImpl(AggressiveInlining)]
        get => Math.Abs(Size) <= double.MaxValue;
    }

    private bool IsBareZero
    {
        [MethodImpl(AggressiveInlining)]
        get => Packed == 0 && Size == 0;
    }

    [MethodImpl(AggressiveInlining)]
    private static Condition Compare(Operator op, bool holds, Value a, Value b) => new(
        holds,
        faulty: !(Fit(a, b) && a.IsFinite && b.IsFinite),
        Tracing.Active ? Formula.Apply(op, a.Size, a.Packed, a.Node, b.Size, b.Packed, b.Node) : null,
        a.Actions | b.Actions);

    [MethodImpl(AggressiveInlining)]
    private double As(long packed) => Packed == packed || IsBareZero ? Size : throw NotA(Packed, packed);

    private static InvalidOperationException NotA(long actual, long wanted) =>
        new($"{new Dimension(wanted)} is expected here, not {new Dimension(actual)}");
}
