using System.Collections.Concurrent;
using System.Globalization;
using System.Text;

namespace CodeRules;

/// <summary>Reads units: products of known symbols with <c>*</c>, <c>/</c> and <c>^</c>, from left to right.</summary>
internal static class UnitGrammar
{
    private const int LongestText = 64;
    private const int MostCached = 4096;
    private const double Inch = 0.0254;
    private const double PoundForce = 4.4482216152605;
    private const double KilogramForce = 9.80665;
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private const string TimesSigns = "*·⋅∙•×.- ";

    private static readonly Dictionary<string, Unit[]> _symbols = Symbols();
    private static readonly ConcurrentDictionary<string, Unit?> _cache = new();
    private static int _cached;

    public static Unit? Read(string text)
    {
        if (text.Length > LongestText)
        {
            return null;
        }

        if (!_cache.TryGetValue(text, out var unit))
        {
            unit = Product(WithPoundsOfForce(Plain(text)));
            if (_cached < MostCached && _cache.TryAdd(text, unit))
            {
                Interlocked.Increment(ref _cached);
            }
        }

        return unit;
    }

    /// <summary>The text with plain digits for superscripts, <c>^</c> for <c>**</c>, and plain spaces.</summary>
    private static string Plain(string text)
    {
        var plain = new StringBuilder();
        var raised = false;
        foreach (var c in text.Trim().Replace("**", "^"))
        {
            var superscript = Superscripts.IndexOf(c);
            plain.Append(superscript >= 0 && !raised ? "^" : "");
            plain.Append(superscript >= 0 ? "0123456789-"[superscript] : char.IsWhiteSpace(c) ? ' ' : c == '−' ? '-' : c);
            raised = superscript >= 0;
        }

        return plain.ToString();
    }

    /// <summary>The pound is a mass, except in the moments and stresses of American programs.</summary>
    private static string WithPoundsOfForce(string text) => text.ToLowerInvariant() switch
    {
        "lb-ft" or "lb*ft" or "ft-lb" => "lbf*ft",
        "lb-in" or "lb*in" or "in-lb" => "lbf*in",
        "lb/in2" or "lb/in^2" => "psi",
        _ => text,
    };

    private static Unit? Product(string text)
    {
        if (text is "" or "-" or "1")
        {
            return Unit.One;
        }

        var terms = new List<Term>();
        for (var at = text.StartsWith("1/", StringComparison.Ordinal) ? 1 : 0; at < text.Length;)
        {
            var signs = at == 0 ? "" : Take(text, ref at, c => c == '/' || TimesSigns.Contains(c)).Replace(" ", "");
            var symbol = Take(text, ref at, c => char.IsLetter(c) || c is '°' or '%');

            // After another unit, as in KN-M, a capital M can only be the metre.
            symbol = symbol == "M" && terms.Count > 0 ? "m" : symbol;
            if (signs.Length > 1 || !_symbols.TryGetValue(symbol, out var factors) || Exponent(text, ref at) is not { } exponent)
            {
                return null;
            }

            // In kNm2 the power belongs to the metre alone.
            var sign = signs == "/" ? -1 : 1;
            terms.AddRange(factors.Select((factor, i) => new Term(factor, sign * (i == factors.Length - 1 ? exponent : 1))));
        }

        return Combine(terms);
    }

    private static double? Exponent(string text, ref int at)
    {
        var raised = at < text.Length && text[at] == '^';
        at += raised ? 1 : 0;
        var digits = Take(text, ref at, c => c is >= '0' and <= '9' || (raised && c is '-' or '.'));
        if (digits.Length == 0 && !raised)
        {
            return 1;
        }

        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var exponent) && Math.Abs(exponent) is > 0 and <= 24
            ? exponent
            : null;
    }

    private static string Take(string text, ref int at, Func<char, bool> wanted)
    {
        var start = at;
        while (at < text.Length && wanted(text[at]))
        {
            at++;
        }

        return text.Substring(start, at - start);
    }

    private static Unit? Combine(List<Term> terms)
    {
        var (text, size, dimension) = (new StringBuilder(), 1.0, Dimension.None);
        foreach (var (unit, exponent) in terms)
        {
            if (unit.Dimension.Pow(exponent) is not { } power)
            {
                return null;
            }

            size = exponent < 0 ? size / Math.Pow(unit.Size, -exponent) : size * Math.Pow(unit.Size, exponent);
            dimension *= power;
            text.Append(exponent < 0 ? (text.Length == 0 ? "1/" : "/") : (text.Length == 0 ? "" : "*")).Append(unit.Text);
            text.Append(Math.Abs(exponent) == 1 ? "" : "^" + Math.Abs(exponent).ToString("G12", CultureInfo.InvariantCulture));
        }

        var isAngle = terms is [({ IsAngle: true }, 1)];
        return size is > 0 and <= double.MaxValue
            ? new Unit(text.ToString(), size, dimension, isAngle, terms.All(term => term.Unit.IsStandard))
            : null;
    }

    private static Dictionary<string, Unit[]> Symbols()
    {
        Dimension length = Dimension.Of(1, 0, 0), mass = Dimension.Of(0, 1, 0), force = Dimension.Of(1, 1, -2), stress = Dimension.Of(-1, 1, -2);
        Unit[] units =
        [
            new("mm", 1e-3, length), new("cm", 1e-2, length), new("m", 1, length),
            new("N", 1, force), new("kN", 1e3, force), new("MN", 1e6, force),
            new("Pa", 1, stress), new("kPa", 1e3, stress), new("MPa", 1e6, stress), new("GPa", 1e9, stress),
            new("kg", 1, mass), new("t", 1e3, mass), new("s", 1, Dimension.Of(0, 0, 1)),
            new("rad", 1, default, isAngle: true), new("deg", Math.PI / 180, default, isAngle: true),
            new("mrad", 1e-3, default, isAngle: true, isStandard: false), new("%", 0.01, default, isStandard: false),
            new("in", Inch, length, isStandard: false), new("ft", 12 * Inch, length, isStandard: false),
            new("lbf", PoundForce, force, isStandard: false), new("kip", 1000 * PoundForce, force, isStandard: false),
            new("psi", PoundForce / (Inch * Inch), stress, isStandard: false),
            new("ksi", 1000 * PoundForce / (Inch * Inch), stress, isStandard: false),
            new("lb", 0.45359237, mass, isStandard: false),
            new("psf", PoundForce / (144 * Inch * Inch), stress, isStandard: false),
            new("ksf", 1000 * PoundForce / (144 * Inch * Inch), stress, isStandard: false),
            new("daN", 10, force, isStandard: false), new("kgf", KilogramForce, force, isStandard: false),

            // Analysis programs mean the metric tonne. A plain "ton" has three sizes, and is no unit here.
            new("tonf", 1000 * KilogramForce, force, isStandard: false),

            // Hazard maps give accelerations in g, which the Eurocodes take as 9.81 m/s^2. No structure is weighed in grams.
            new("g", 9.81, Dimension.Of(1, 0, -2), isStandard: false),
        ];
        var symbols = units.ToDictionary(unit => unit.Text, unit => new[] { unit });

        // Letter case is forgiven only where no other unit is spelt so: mN is not MN, and Mm is not mm.
        const string Spellings = "°=deg º=deg KN=kN kn=kN Kn=kN Mpa=MPa MPA=MPa mpa=MPa Gpa=GPa GPA=GPa gpa=GPa KPa=kPa kpa=kPa KPA=kPa "
            + "MM=mm CM=cm KG=kg Kg=kg DEG=deg RAD=rad sec=s kips=kip Nm=N*m Nmm=N*mm kNm=kN*m KNm=kN*m KNM=kN*m knm=kN*m kNcm=kN*cm "
            + "Cm=cm Knm=kN*m kNmm=kN*mm MNm=MN*m KNcm=kN*cm KNmm=kN*mm Ncm=N*cm "
            + "Kip=kip KIP=kip Kips=kip KIPS=kip kipft=kip*ft kipin=kip*in Lbf=lbf LBF=lbf Ft=ft FT=ft In=in IN=in "
            + "inch=in Ksi=ksi KSI=ksi Psi=psi PSI=psi "
            + "Kgf=kgf KGF=kgf kgfm=kgf*m kgfcm=kgf*cm Tonf=tonf TONF=tonf tonfm=tonf*m "
            + "DaN=daN DAN=daN daNm=daN*m daNcm=daN*cm daNmm=daN*mm "
            + "Deg=deg degree=deg degrees=deg Degrees=deg Rad=rad radians=rad Radians=rad Sec=s";
        foreach (var spelling in Spellings.Split(' ').Select(pair => pair.Split('=')))
        {
            symbols[spelling[0]] = [.. spelling[1].Split('*').Select(symbol => symbols[symbol][0])];
        }

        return symbols;
    }

    private sealed record Term(Unit Unit, double Exponent);
}
