using UnitsNet;

namespace CodeRules.En1993.Plates;

/// <summary>On which faces of the web a flat stiffener stands.</summary>
public enum StiffenerSides
{
    /// <summary>A flat on one face.</summary>
    One,

    /// <summary>Equal flats on both faces.</summary>
    Both,
}

/// <summary>One longitudinal stiffener: a flat, or any shape by its second moment of area.</summary>
[Inputs]
public sealed partial record LongitudinalStiffener
{
    /// <summary>Clear depth from the loaded flange to the stiffener.</summary>
    [Symbol("b_1"), Positive] public Length? Position { get; init; }

    /// <summary>Outstand of a flat stiffener from the face of the web.</summary>
    [Symbol("b_sl", Needs = "b_1"), Positive] public Length? Outstand { get; init; }

    /// <summary>Thickness of a flat stiffener.</summary>
    [Symbol("t_sl", Needs = "b_1"), Positive] public Length? Thickness { get; init; }

    /// <summary>A flat on one face of the web, or equal flats on both.</summary>
    [Symbol("stiffener_sides", Default = "one")] public StiffenerSides? Sides { get; init; }

    /// <summary>Second moment of area of a stiffener of any shape, with its web strips. It wins over the flat's dimensions.</summary>
    [Symbol("I_sl_1", Needs = "b_1"), Positive] public AreaMomentOfInertia? SecondMoment { get; init; }

    /// <summary>What a stiffener asks of the panel around it.</summary>
    internal static void ValidateIn(Symbols x, Value h_w, Value? a, InputErrors errors)
    {
        if (x.b_1 is not { } b_1)
        {
            return;
        }

        errors.Unless(h_w > b_1 + (x.t_sl ?? 0), "b_1", "puts the stiffener outside the web: b_1 + t_sl must be less than h_w");
        if (a is null)
        {
            errors.Add("a", "is missing: it is needed with a longitudinal stiffener");
        }

        if (x.I_sl_1 is null && (x.b_sl is null || x.t_sl is null))
        {
            errors.Add(x.b_sl is null ? "b_sl" : "t_sl", "is missing: a stiffener needs b_sl and t_sl, or I_sl_1");
        }
    }

    /// <summary>
    /// 9.2.2(1): a flat must not twist before it yields. Of any other stiffener, that cannot be told.
    /// </summary>
    internal static void RequireStocky(Calc calc, in Symbols x, Value E, Value f_yw)
    {
        calc.Clause("9.2.2", "Torsional buckling of the stiffener", Evidence.Confirmed);
        if (x is not { I_sl_1: null, b_sl: { } b_sl, t_sl: { } t_sl })
        {
            LeaveTorsion(calc);
            return;
        }

        calc.Require(
            Gaps.StiffenerTorsion, b_sl / t_sl <= OpenStiffener.FlatLimit(E, f_yw), "9.2.2(1)",
            "The flat does not buckle in torsion (else thicken it, or leave it out)");
    }

    internal static void LeaveTorsion(Calc calc) =>
        calc.NotChecked(Gaps.StiffenerTorsion, "Torsional buckling of a stiffener that is given by its inertia", "");

    /// <summary>The second moment of area: as given, or that of the flat with a strip of the web on each side.</summary>
    internal static Value SecondMomentOf(Calc calc, Symbols x, Value b_1, Value h_w, Value t_w, Value f_yw) =>
        x is { I_sl_1: null, b_sl: { } b_sl, t_sl: { } t_sl }
            ? new FlatStiffener(b_1, b_sl, t_sl, x.stiffener_sides).SecondMoment(calc, h_w, t_w, f_yw)
            : x.I_sl_1.GetValueOrDefault();
}
