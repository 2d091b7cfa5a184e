using static CodeRules.En1993.Members.ClassLimits;

namespace CodeRules.En1993.Members;

/// <summary>Table 5.2, sheet 1: the web of a monosymmetric I section under M_y.</summary>
internal static class MonosymmetricWeb
{
    private static readonly Names _top = new("_top", "top"), _bottom = new("_bottom", "bottom");
    private static readonly Names _topWithN = new("_N_top", "top"), _bottomWithN = new("_N_bottom", "bottom");

    /// <summary>The class under M_y alone.</summary>
    public static Value InBending(Steps calc, in SteelSection s, in CompressedParts parts, Sides compressed)
    {
        var top = compressed == Sides.Bottom ? Value.NotApplicable : ClassWith(calc, s, parts, Sides.Top, null);
        var bottom = compressed == Sides.Top ? Value.NotApplicable : ClassWith(calc, s, parts, Sides.Bottom, null);
        return top is { } sagging ? Max(sagging, bottom) : bottom.OrZero();
    }

    /// <summary>The class under compression with M_y.</summary>
    public static Value Under(
        Steps calc, in SteelSection s, in CompressedParts parts, Sides compressed, Value N_c, Value M_y)
    {
        var load = new Load(N_c, M_y);
        var top = compressed == Sides.Bottom ? Value.NotApplicable : ClassWith(calc, s, parts, Sides.Top, load);
        var bottom = compressed == Sides.Top ? Value.NotApplicable : ClassWith(calc, s, parts, Sides.Bottom, load);
        return top is { } sagging ? Max(sagging, bottom) : bottom.OrZero();
    }

    /// <summary>The gross area of the flange that M_y compresses; the greater if it compresses both.</summary>
    public static Value CompressedFlange(in SteelSection s, Sides compressed) => compressed switch
    {
        Sides.Top => s.b * s.t_f,
        Sides.Bottom => s.Size.b_2 * s.Size.t_f2,
        _ => Max(s.b * s.t_f, s.Size.b_2 * s.Size.t_f2),
    };

    private static Value ClassWith(Steps calc, in SteelSection s, in CompressedParts parts, Sides side, Load? load)
    {
        var names = (side, load is null) switch
        {
            (Sides.Top, true) => _top,
            (Sides.Top, false) => _topWithN,
            (_, true) => _bottom,
            _ => _bottomWithN,
        };
        var web = parts.Web;
        var g = s.Size.Fillet;
        var compressedArea = s.A.Plus(load?.N_c / s.f_y) / 2;
        var share = Min(1, ((compressedArea - CompressedFlange(s, side)) / s.t_w - g) / web.c);
        var alpha = calc.Step(names.alpha, share, Table, "Compressed share of the web, plastic");

        var distance = side == Sides.Top ? s.h - s.t_f - g - s.Gross.z_c : s.Gross.z_c - s.Size.t_f2 - g;
        var near = calc.Step(names.z, distance, Table, "Distance of the web's more compressed end from the centroid");
        var far = near - web.c;

        // Under a moment alone, the stresses are in proportion to the distances.
        var greater = load?.StressAt(s, near) ?? near;
        var lesser = load?.StressAt(s, far) ?? far;
        if (!calc.Holds(alpha > 0 & greater > 0, Table, "A part of the web is compressed"))
        {
            return calc.Step(names.Class, 1, Table, names.Description);
        }

        var eps = parts.epsilon;
        var psi = calc.Step(names.psi, lesser / greater, Table, "Ratio of its edge stresses, elastic");
        var (first, second) = calc.Holds(alpha > 0.5, Table)
            ? BentAndCompressed(eps, alpha)
            : (36 * eps / alpha, 41.5 * eps / alpha);
        var elastic = calc.Holds(psi > -1, Table) ? Elastic(eps, psi) : 62 * eps * (1 - psi) * Sqrt(-psi);
        return ClassOf(calc, names.Class, names.Description, web.ct, (first, second, elastic));
    }

    private readonly record struct Load(Value N_c, Value M_y)
    {
        public Value StressAt(in SteelSection s, Value z) => N_c / s.A + M_y * z / s.I_y;
    }

    private sealed class Names(string suffix, string side)
    {
        public string alpha { get; } = "alpha" + suffix;

        public string z { get; } = "z_w" + suffix;

        public string psi { get; } = "psi" + suffix;

        public string Class { get; } = "class_w" + suffix;

        public string Description { get; } = $"Class of the web, with the {side} compressed by the moment";
    }
}
