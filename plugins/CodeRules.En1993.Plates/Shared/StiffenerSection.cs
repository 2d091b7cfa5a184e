namespace CodeRules.En1993.Plates;

/// <summary>
/// A stiffener with a strip of the web: its area, its centroid from the web's mid-plane, and its inertia.
/// </summary>
internal readonly record struct StiffenerColumn(Value A, Value e, Value I);

/// <summary>
/// The plates of a stiffener: their area, their centroid from the web's face, and their inertia about it.
/// </summary>
internal sealed record StiffenerSection(Value A, Value y, Value I)
{
    public static StiffenerSection OfFlat(Calc calc, Value h, Value t) =>
        new(Area(calc, h * t), Centroid(calc, h / 2), Inertia(calc, t * Cube(h) / 12));

    public static StiffenerSection OfTee(Calc calc, Value h, Value t, Value b, Value t_f)
    {
        var d = h - t_f;
        return OfTwo(calc, new(d * t, d / 2, d), new(b * t_f, h - t_f / 2, t_f));
    }

    public static StiffenerSection OfTrapezoid(Calc calc, Value h, Value t, Value b, Value leg) =>
        OfTwo(calc, new(2 * leg * t, h / 2, h), new(b * t, h, t));

    /// <summary>The formulas of the column with the plates on one face of a strip w x t_w.</summary>
    public StiffenerColumn OnOneFace(Value w, Value t_w)
    {
        var area = A + w * t_w;
        var arm = y + t_w / 2;
        return new(area, A * arm / area, I + w * Cube(t_w) / 12 + A * w * t_w / area * Square(arm));
    }

    /// <summary>The formulas of the column with the plates on both faces.</summary>
    public StiffenerColumn OnBothFaces(Value w, Value t_w) =>
        new(2 * A + w * t_w, 0 * mm, 2 * (I + A * Square(y + t_w / 2)) + w * Cube(t_w) / 12);

    private static StiffenerSection OfTwo(Calc calc, Plate inner, Plate outer)
    {
        var A = Area(calc, inner.A + outer.A);
        var y = Centroid(calc, (inner.A * inner.y + outer.A * outer.y) / A);
        return new(A, y, Inertia(calc, inner.About(y) + outer.About(y)));
    }

    private static Value Area(Calc calc, Value formula) => calc.Step("A_st", formula, null, "Area of its plates");

    private static Value Centroid(Calc calc, Value formula) =>
        calc.Step("y_st", formula, null, "Their centroid, from the web's face");

    private static Value Inertia(Calc calc, Value formula) =>
        calc.Step("I_own", formula, null, "Their second moment of area about it");

    private readonly record struct Plate(Value A, Value y, Value Depth)
    {
        public Value About(Value centroid) => A * (Square(Depth) / 12 + Square(y - centroid));
    }
}
