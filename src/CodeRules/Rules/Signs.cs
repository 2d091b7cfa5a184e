using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace CodeRules;

/// <summary>Whether an action acts, and which way, as decisions in the log.</summary>
public static class Signs
{
    /// <summary>Logs which sign a value has, such as an axial force that is tension or compression.</summary>
    /// <param name="calc">The calculation.</param>
    /// <param name="value">The value with its sign.</param>
    /// <param name="positive">What a positive value means, such as "Tension".</param>
    /// <param name="negative">What a negative value means, such as "Compression".</param>
    [MethodImpl(AggressiveInlining)]
    public static SignedValue SignOf(this Calc calc, Value value, string positive, string negative)
    {
        if (calc.Holds(value > 0, null, positive))
        {
            return new(value, Value.NotApplicable);
        }

        return calc.Holds(value < 0, null, negative) ? new(Value.NotApplicable, -value) : default;
    }

    /// <summary>Logs whether an action acts. Gives its size without the sign; absent if it is absent or zero.</summary>
    /// <param name="calc">The calculation.</param>
    /// <param name="action">An action whose sign does not matter.</param>
    /// <param name="description">What it means if it acts, such as "Shear acts along z".</param>
    [MethodImpl(AggressiveInlining)]
    public static Value? Acting(this Calc calc, Value? action, string? description = null) =>
        action is { } given && calc.Holds(Maths.Abs(given) > 0, null, description)
            ? given.Magnitude()
            : Value.NotApplicable;

    /// <summary>A value without its sign. The bars are printed only where there is a sign to drop.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Magnitude(this Value value) => (value < 0).Unlogged ? Maths.Abs(value) : value;

    /// <inheritdoc cref="Magnitude(Value)"/>
    [MethodImpl(AggressiveInlining)]
    public static Value? Magnitude(this Value? value) => value is { } given ? given.Magnitude() : Value.NotApplicable;
}

/// <summary>A value whose sign the log has. At most one of its two sides is there, and neither is negative.</summary>
public readonly struct SignedValue
{
    internal SignedValue(Value? positive, Value? negative)
    {
        Positive = positive;
        Negative = negative;
    }

    /// <summary>The value if it is above zero.</summary>
    public Value? Positive { get; }

    /// <summary>The size of the value if it is below zero.</summary>
    public Value? Negative { get; }

    /// <summary>The size of the value, unless it is zero.</summary>
    public Value? Size => Positive ?? Negative;
}
