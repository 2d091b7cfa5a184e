using System.Runtime.CompilerServices;
using CodeRules.Log;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace CodeRules;

/// <summary>The functions of formulas. Import them with <c>using static CodeRules.Maths;</c>.</summary>
public static class Maths
{
    /// <summary>π, printed as such.</summary>
    public static Value Pi => new(Math.PI, 0, Tracing.Active ? PiFormula.Instance : null);

    /// <summary>A number that is printed as written even among constants: <c>Exact(2) / 3</c> prints as 2/3, not 0.6667.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Exact(double number) => new(number, 0, Tracing.Active ? new NumberFormula(number) : null);

    /// <summary>The second power.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Square(Value a) =>
        new(Value.Trace(Operator.Power, a, 2), a.Size * a.Size, 2 * a.Packed, a.Actions);

    /// <summary>The third power.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Cube(Value a) =>
        new(Value.Trace(Operator.Power, a, 3), a.Size * a.Size * a.Size, 3 * a.Packed, a.Actions);

    /// <summary>A power. A base with a dimension takes only exponents that leave it whole sixtieths; else use <see cref="Value.In"/>.</summary>
    public static Value Pow(Value a, Value exponent)
    {
        var dimension = exponent.Packed == 0 && a.IsFinite && exponent.IsFinite ? a.Dimension.Pow(exponent.Size) : null;
        var size = dimension is null ? double.NaN : Math.Pow(a.Size, exponent.Size);
        return new(
            Value.Trace(Operator.Power, a, exponent), size, dimension?.Packed ?? 0, a.Actions | exponent.Actions);
    }

    /// <summary>The square root.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Sqrt(Value a) => new(
        Value.Trace(Operator.Sqrt, a),
        Dimension.HasRoot(a.Packed) ? Math.Sqrt(a.Size) : double.NaN,
        a.Packed >> 1,
        a.Actions);

    /// <summary>The square root of a constant, printed as a root.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Sqrt(double number) => Sqrt(Exact(number));

    /// <summary>The cube root, printed as the power 1/3.</summary>
    public static Value Cbrt(Value a) => Pow(a, Exact(1) / 3);

    /// <summary>The size without the sign.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Abs(Value a) => new(Value.Trace(Operator.Abs, a), Math.Abs(a.Size), a.Packed, a.Actions);

    /// <summary>The lesser of two values.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Min(Value a, Value b) => Value.Alike(Value.Trace(Operator.Min, a, b), Math.Min(a.Size, b.Size), a, b);

    /// <summary>The lesser of two values, or the first if the second is absent.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Min(Value a, Value? b) => b is { } other ? Min(a, other) : a;

    /// <summary>The least of three values.</summary>
    public static Value Min(Value a, Value b, Value c) => Min(Min(a, b), c);

    /// <summary>The least of one or more values.</summary>
    public static Value Min(IEnumerable<Value> values) => Fold(Operator.Min, values, Min, double.NaN);

    /// <summary>The greater of two values.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Max(Value a, Value b) => Value.Alike(Value.Trace(Operator.Max, a, b), Math.Max(a.Size, b.Size), a, b);

    /// <summary>The greater of two values, or the first if the second is absent.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Max(Value a, Value? b) => b is { } other ? Max(a, other) : a;

    /// <summary>The greatest of three values.</summary>
    public static Value Max(Value a, Value b, Value c) => Max(Max(a, b), c);

    /// <summary>The greatest of one or more values.</summary>
    public static Value Max(IEnumerable<Value> values) => Fold(Operator.Max, values, Max, double.NaN);

    /// <summary>The sum of any number of values.</summary>
    public static Value Sum(IEnumerable<Value> values) => Fold(Operator.Add, values, (a, b) => a + b, 0);

    /// <summary>A value kept within two limits.</summary>
    public static Value Clamp(Value a, Value least, Value greatest) => Min(greatest, Max(least, a));

    /// <summary>The greatest whole number that is not above a pure number, within the <see cref="Tolerance"/>.</summary>
    public static Value Floor(Value a) => Pure(Operator.Floor, Math.Floor(Tolerance.Snap(a.Size)), a);

    /// <summary>The least whole number that is not below a pure number, within the <see cref="Tolerance"/>.</summary>
    public static Value Ceil(Value a) => Pure(Operator.Ceil, Math.Ceiling(Tolerance.Snap(a.Size)), a);

    /// <summary>The exponential function.</summary>
    public static Value Exp(Value a) => Pure(Operator.Exp, Math.Exp(a.Size), a);

    /// <summary>The natural logarithm.</summary>
    public static Value Ln(Value a) => Pure(Operator.Ln, Math.Log(a.Size), a);

    /// <summary>The logarithm to base 10.</summary>
    public static Value Lg(Value a) => Pure(Operator.Lg, Math.Log10(a.Size), a);

    /// <summary>The sine.</summary>
    public static Value Sin(Value a) => Pure(Operator.Sin, Math.Sin(a.Size), a);

    /// <summary>The cosine.</summary>
    public static Value Cos(Value a) => Pure(Operator.Cos, Math.Cos(a.Size), a);

    /// <summary>The tangent.</summary>
    public static Value Tan(Value a) => Pure(Operator.Tan, Math.Tan(a.Size), a);

    /// <summary>The inverse sine.</summary>
    public static Value Arcsin(Value a) => Pure(Operator.Arcsin, Math.Asin(a.Size), a);

    /// <summary>The inverse cosine.</summary>
    public static Value Arccos(Value a) => Pure(Operator.Arccos, Math.Acos(a.Size), a);

    /// <summary>The inverse tangent.</summary>
    public static Value Arctan(Value a) => Pure(Operator.Arctan, Math.Atan(a.Size), a);

    /// <summary>The hyperbolic sine.</summary>
    public static Value Sinh(Value a) => Pure(Operator.Sinh, Math.Sinh(a.Size), a);

    /// <summary>The hyperbolic cosine.</summary>
    public static Value Cosh(Value a) => Pure(Operator.Cosh, Math.Cosh(a.Size), a);

    /// <summary>The hyperbolic tangent.</summary>
    public static Value Tanh(Value a) => Pure(Operator.Tanh, Math.Tanh(a.Size), a);

    [MethodImpl(AggressiveInlining)]
    private static Value Pure(Operator op, double result, Value a) =>
        new(Value.Trace(op, a), a.Packed == 0 ? result : double.NaN, 0, a.Actions);

    /// <summary>Combines the values from left to right, as one flat operation however many they are.</summary>
    private static Value Fold(Operator op, IEnumerable<Value> values, Func<Value, Value, Value> combine, double ofNone)
    {
        Value? total = null;
        var operands = Tracing.Active ? new List<Formula>() : null;
        foreach (var value in values)
        {
            var plain = new Value(null, value.Size, value.Packed, value.Actions);
            total = total is { } sofar ? combine(sofar, plain) : plain;
            operands?.Add(value.Formula);
        }

        var node = operands switch
        {
            null or [] => null,
            [var only] => only,
            _ => new OperationFormula(op, operands),
        };
        return total is { } result ? new Value(node, result.Size, result.Packed, result.Actions) : ofNone;
    }
}
