using static CodeRules.En1993.Members.BucklingCurve;

namespace CodeRules.En1993.Members;

/// <summary>The buckling curves about y and about z.</summary>
internal readonly record struct Curves(BucklingCurve y, BucklingCurve z);

/// <summary>Tables 6.2, 6.4 and 6.5: which buckling curve a section takes.</summary>
internal static class CurveTables
{
    private const string Table6_2 = "Table 6.2";

    // Table 6.2, a row each: the curves about y and z for S235 to S420, and then for S460.
    private static readonly Row _rolledDeep = new(new(A, B), new(A0, A0));
    private static readonly Row _rolled = new(new(B, C), new(A, A));
    private static readonly Row _rolledThick = new(new(D, D), new(C, C));
    private static readonly Row _welded = new(new(B, C), new(B, C));
    private static readonly Row _weldedThick = new(new(C, D), new(C, D));
    private static readonly Row _hotFinished = new(new(A, A), new(A0, A0));
    private static readonly Row _coldFormed = new(new(C, C), new(C, C));
    private static readonly Row _channelTeeOrSolid = new(new(C, C), new(C, C));
    private static readonly Row _angle = new(new(B, B), new(B, B));

    /// <summary>Table 6.2, unless the user gives the curves.</summary>
    public static Curves InCompression(Calc calc, in SteelSection s, BucklingInput.Symbols x)
    {
        if (x.curve_y is { } givenY && x.curve_z is { } givenZ)
        {
            return new(givenY.Value, givenZ.Value);
        }

        var row = RowOf(calc, s);
        var table = row.S460 != row.UpToS420 && calc.Holds(x.s460, Table6_2) ? row.S460 : row.UpToS420;
        var y = x.curve_y ?? calc.Lookup("curve_y", table.y, Table6_2, "Buckling curve about y");
        var z = x.curve_z ?? calc.Lookup("curve_z", table.z, Table6_2, "Buckling curve about z");
        return new(y.Value, z.Value);
    }

    /// <summary>Table 6.4 for the general case, and Table 6.5 for rolled and equivalent welded sections.</summary>
    public static BucklingCurve InBending(Calc calc, in SteelSection s, Value hb, LtbMethod method)
    {
        var table = method == LtbMethod.General ? "Table 6.4" : "Table 6.5";
        var isDeep = (s.IsI || s.Shape == SectionShape.MonoI) && !calc.Holds(hb <= 2, table);
        var (general, rolled) = (s.Shape, isDeep) switch
        {
            (SectionShape.I, false) => (A, B),
            (SectionShape.I, true) => (B, C),
            (SectionShape.WeldedI or SectionShape.MonoI, false) => (C, C),
            (SectionShape.WeldedI or SectionShape.MonoI, true) => (D, D),
            _ => (D, D),
        };
        return calc.Lookup("curve_LT", method == LtbMethod.General ? general : rolled, table, "Buckling curve").Value;
    }

    private static Row RowOf(Calc calc, in SteelSection s) => s.Shape switch
    {
        SectionShape.I when calc.Holds(s.h / s.b > 1.2 & s.t_f <= 40 * mm, Table6_2) => _rolledDeep,
        SectionShape.I when calc.Holds(s.t_f <= 100 * mm, Table6_2) => _rolled,
        SectionShape.I => _rolledThick,
        SectionShape.WeldedI when calc.Holds(s.t_f <= 40 * mm, Table6_2) => _welded,
        SectionShape.MonoI when calc.Holds(Max(s.t_f, s.Size.t_f2) <= 40 * mm, Table6_2) => _welded,
        SectionShape.WeldedI or SectionShape.MonoI => _weldedThick,
        SectionShape.Rhs or SectionShape.Chs => IsHotFinished(calc, s) ? _hotFinished : _coldFormed,
        SectionShape.Angle => _angle,
        _ => _channelTeeOrSolid,
    };

    private static bool IsHotFinished(Calc calc, in SteelSection s) =>
        calc.Holds(s.Size.Finish.Is(Finish.Hot), Table6_2);

    private readonly record struct Row(Curves UpToS420, Curves S460);
}
