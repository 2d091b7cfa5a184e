namespace CodeRules.BoxGirders;

/// <summary>A span whose end conditions and range are in the log.</summary>
internal readonly record struct SingleSpan(Value L, bool LeftRestrained, bool RightRestrained)
{
    public const string OnSpan = "must lie on the span, from 0 to L";
    public const string Inside = "must lie strictly inside the span, between 0 and L";

    /// <summary>Two positions closer than this share of the span are one place.</summary>
    public const double Resolution = 1e-9;

    public static SingleSpan Of(Calc calc, BoxSpan.Symbols x, BoxSection.Symbols section)
    {
        calc.Clause("", "Span", Evidence.Derived);
        calc.Limit("span", x.L >= 4 * Max(section.b_t, section.h), null, "Length of the span, for beam theory", BoxInfo.UseShells);
        return new(x.L, calc.Which(x.end_left) == EndWarping.Restrained, calc.Which(x.end_right) == EndWarping.Restrained);
    }

    // Both tests let NaN through, since a missing position or span has its own error.
    public static bool IsOff(Value x, Value L) => x.SI < 0 || x.SI > L.SI * (1 + Resolution);

    public static bool IsAtOrBeyondAnEnd(Value x, Value L) => x.SI <= Resolution * L.SI || L.SI - x.SI <= Resolution * L.SI;
}
