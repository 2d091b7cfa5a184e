using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace CodeRules;

/// <summary>Says what an absent value means. See also <see cref="Value.NotApplicable"/>.</summary>
public static class Absence
{
    /// <summary>The value; an absent one counts as zero.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value OrZero(this Value? value) => value.GetValueOrDefault();

    /// <summary>The value; an absent one counts as zero and is printed in this unit.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value OrZero(this Value? value, Unit unit) => value ?? 0 * unit;

    /// <summary>The sum. An absent term adds nothing and is not printed.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Plus(this Value value, Value? term) => term is { } given ? value + given : value;

    /// <summary>The sum of those terms that are there; absent if neither is.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value? Plus(this Value? value, Value? term) => value is { } given ? given.Plus(term) : term;

    /// <summary>The difference. An absent term takes nothing away and is not printed.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Minus(this Value value, Value? term) => term is { } given ? value - given : value;

    /// <summary>The factor times the value. An absent factor counts as 1 and is not printed.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value ScaledBy(this Value value, Value? factor) => factor is { } given ? given * value : value;
}
