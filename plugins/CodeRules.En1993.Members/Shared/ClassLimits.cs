namespace CodeRules.En1993.Members;

/// <summary>The formulas of the greatest c/t of a flat part in each class, by EN 1993-1-1, Table 5.2.</summary>
public static class ClassLimits
{
    /// <summary>An outstand flange in compression.</summary>
    public static (Value Class1, Value Class2, Value Class3) Outstand(Value eps) => (9 * eps, 10 * eps, 14 * eps);

    /// <summary>An internal part in compression.</summary>
    public static (Value Class1, Value Class2, Value Class3) Compressed(Value eps) => (33 * eps, 38 * eps, 42 * eps);

    /// <summary>An internal part in bending.</summary>
    public static (Value Class1, Value Class2, Value Class3) Bent(Value eps) => (72 * eps, 83 * eps, 124 * eps);

    /// <summary>An internal part of which the share <paramref name="alpha"/>, a half or more, is compressed when it is plastic.</summary>
    public static (Value Class1, Value Class2) BentAndCompressed(Value eps, Value alpha) => (396 * eps / (13 * alpha - 1), 456 * eps / (13 * alpha - 1));
}
