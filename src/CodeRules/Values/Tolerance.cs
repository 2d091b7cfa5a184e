using System.Runtime.CompilerServices;

namespace CodeRules;

/// <summary>The comparisons of formulas: two numbers within a relative 1e-9 are equal, so that 350 mm / 10 mm meets a limit of 35.</summary>
public static class Tolerance
{
    internal const double Relative = 1e-9;

    /// <summary>Whether two numbers count as equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal(double a, double b)
    {
        var difference = Math.Abs(a - b);
        return a == b || (difference <= double.MaxValue && (difference <= Relative * Math.Abs(a) || difference <= Relative * Math.Abs(b)));
    }

    /// <summary>Whether <paramref name="a"/> is less than <paramref name="b"/> or counts as equal to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AtMost(double a, double b) => a <= b || Equal(a, b);

    /// <summary>The nearest whole number if the number counts as equal to it, else the number.</summary>
    internal static double Snap(double number) => Equal(number, Math.Round(number)) ? Math.Round(number) : number;
}
