using System.Runtime.CompilerServices;

namespace CodeRules;

/// <summary>The exponents of length, mass and time of a value. An angle is a pure number.</summary>
public readonly struct Dimension : IEquatable<Dimension>
{
    // Three signed fields, in sixtieths so that halves to sixths are exact. A product of values is then a sum of integers.
    private const int Bits = 20;
    private const int Steps = 60;
    private const int GreatestExponent = 1000;
    private const long Ones = 1 + (1L << Bits) + (1L << (2 * Bits));
    private const long Bias = Ones << (Bits - 1);

    internal Dimension(long packed) => Packed = packed;

    /// <summary>The dimension of a pure number.</summary>
    public static Dimension None => default;

    /// <summary>The exponent of length.</summary>
    public double Length => Field(0) / (double)Steps;

    /// <summary>The exponent of mass.</summary>
    public double Mass => Field(1) / (double)Steps;

    /// <summary>The exponent of time.</summary>
    public double Time => Field(2) / (double)Steps;

    internal long Packed { get; }

    /// <summary>The dimension of a product.</summary>
    public static Dimension operator *(Dimension left, Dimension right) => new(left.Packed + right.Packed);

    /// <summary>The dimension of a quotient.</summary>
    public static Dimension operator /(Dimension left, Dimension right) => new(left.Packed - right.Packed);

    /// <summary>Whether the exponents are the same.</summary>
    public static bool operator ==(Dimension left, Dimension right) => left.Packed == right.Packed;

    /// <summary>Whether an exponent differs.</summary>
    public static bool operator !=(Dimension left, Dimension right) => left.Packed != right.Packed;

    /// <summary>The dimension of a power, or null if an exponent would be no multiple of 1/60.</summary>
    public Dimension? Pow(double exponent)
    {
        long packed = 0;
        for (var i = 0; i < 3 && Packed != 0; i++)
        {
            var exact = Field(i) * exponent;
            var whole = Math.Round(exact);
            if (!(Math.Abs(exact - whole) < 1e-4 && Math.Abs(whole) <= GreatestExponent * Steps))
            {
                return null;
            }

            packed += (long)whole << (i * Bits);
        }

        return new Dimension(packed);
    }

    /// <inheritdoc/>
    public bool Equals(Dimension other) => Packed == other.Packed;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Dimension other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Packed.GetHashCode();

    /// <summary>The dimension in words, for a message: "a length".</summary>
    public override string ToString() => DefaultUnits.Describe(this);

    internal static Dimension Of(int length, int mass, int time) => new(Pack(length, mass, time));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static long Pack(int length, int mass, int time) => (length + ((long)mass << Bits) + ((long)time << (2 * Bits))) * Steps;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool HasRoot(long packed) => ((packed + Bias) & Ones) == 0;

    private long Field(int index) => (((Packed + Bias) >> (index * Bits)) & ((1L << Bits) - 1)) - (1L << (Bits - 1));
}
