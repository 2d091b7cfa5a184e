using Limits = (CodeRules.Value Class1, CodeRules.Value Class2, CodeRules.Value Class3);

namespace CodeRules.En1993.Members;

/// <summary>The formulas of the greatest c/t of a flat part in each class, by EN 1993-1-1, Table 5.2.</summary>
public static class ClassLimits
{
    internal const string Table = "Table 5.2";

    /// <summary>An outstand flange in compression.</summary>
    public static Limits Outstand(Value eps) => (9 * eps, 10 * eps, 14 * eps);

    /// <summary>An internal part in compression.</summary>
    public static Limits Compressed(Value eps) => (33 * eps, 38 * eps, 42 * eps);

    /// <summary>An internal part in bending.</summary>
    public static Limits Bent(Value eps) => (72 * eps, 83 * eps, 124 * eps);

    /// <summary>
    /// An internal part of which the share <paramref name="alpha"/>, a half or more, is compressed when it is plastic.
    /// </summary>
    public static (Value Class1, Value Class2) BentAndCompressed(Value eps, Value alpha) =>
        (396 * eps / (13 * alpha - 1), 456 * eps / (13 * alpha - 1));

    /// <summary>Class 3 of an internal part whose edge stresses have the ratio psi, above -1.</summary>
    internal static Value Elastic(Value eps, Value psi) => 42 * eps / (0.67 + 0.33 * psi);

    /// <summary>The wall of a circular tube, as d/t.</summary>
    internal static Limits Tube(Value eps) => (50 * Square(eps), 70 * Square(eps), 90 * Square(eps));

    /// <summary>Logs the first class whose limit a part meets.</summary>
    internal static Value ClassOf(Steps calc, string name, string description, Value ct, in Limits limits)
    {
        if (calc.Holds(ct <= limits.Class1, Table))
        {
            return calc.Step(name, 1, Table, description);
        }

        if (calc.Holds(ct <= limits.Class2, Table))
        {
            return calc.Step(name, 2, Table, description);
        }

        return calc.Step(name, calc.Holds(ct <= limits.Class3, Table) ? 3 : 4, Table, description);
    }
}
