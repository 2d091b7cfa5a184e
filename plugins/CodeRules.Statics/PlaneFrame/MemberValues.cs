using CodeRules.Log;
using UnitsNet;
using static CodeRules.Evidence;

namespace CodeRules.Statics;

/// <summary>Logs the forces in the members, and the greatest of the structure.</summary>
internal sealed class MemberValues
{
    private const string Along = "extremes along the member";

    private readonly Calc _calc;
    private readonly Solution _solution;
    private readonly List<Datum[]> _axialRows = [], _shearRows = [], _momentRows = [];
    private Value? _moment, _shear;

    private MemberValues(Calc calc, Solution solution) => (_calc, _solution) = (calc, solution);

    public Dictionary<string, MemberResult> ById { get; } = new(StringComparer.Ordinal);

    public Torque? GreatestMoment { get; private set; }

    public Force? GreatestShear { get; private set; }

    public static MemberValues Log(Calc calc, Solution solution)
    {
        calc.Clause("", "Member forces", Derived);
        calc.Note("Tension is positive. A positive moment stretches the right side of the way from a member's start to its end, and V = dM/dx.");
        var values = new MemberValues(calc, solution);
        Array.ForEach(solution.Members, values.Add);
        if (values is { _moment: { } moment, _shear: { } shear })
        {
            values.GreatestMoment = calc.Step("M_abs_max", Abs(moment), null, "Greatest moment in any beam");
            values.GreatestShear = calc.Step("V_abs_max", shear, null, "Greatest shear force in any beam");
        }

        if (calc.IsTraced)
        {
            values.Show();
        }

        return values;
    }

    private static Value Greater(Value? sofar, Value next) => sofar is { } best && Tolerance.AtMost(Math.Abs(next.SI), Math.Abs(best.SI)) ? best : next;

    private static Column[] Columns(Unit unit, params string[] names) => Array.ConvertAll(names, name => new Column(name, unit));

    private void Add(Curves curves)
    {
        using var scope = _calc.Scope(curves.Member.Id);
        var N_start = Force("N_start", curves.N.At(0), NodeValues.Method, "Axial force at the start");
        var N_end = Force("N_end", curves.N.At(1), NodeValues.Method, "Axial force at the end");
        var N_peak = Force("N", curves.N.Peak(_solution.ForceNoise), Along, "Axial force of greatest magnitude");
        if (_calc.IsTraced)
        {
            _axialRows.Add([curves.Member.Id, curves.Member.Length * m, N_start, N_end, N_peak]);
        }

        ById[curves.Member.Id] = new()
        {
            AxialForce = N_peak, AxialForceAtStart = N_start, AxialForceAtEnd = N_end, Bending = curves.Member.IsBeam ? Bending(curves) : null,
        };
    }

    private BendingResult Bending(Curves curves)
    {
        var V_start = Force("V_start", curves.V.At(0), NodeValues.Method, "Shear force at the start");
        var V_end = Force("V_end", curves.V.At(1), NodeValues.Method, "Shear force at the end");
        var V_abs = Force("V_abs", Math.Abs(curves.V.Peak()), Along, "Greatest shear force");
        var (least, greatest, place) = curves.M.Extremes(_solution.MomentNoise);
        var M_start = Moment("M_start", curves.M.At(0), NodeValues.Method, "Moment at the start");
        var M_end = Moment("M_end", curves.M.At(1), NodeValues.Method, "Moment at the end");
        var M_max = Moment("M_max", greatest, Along, "Greatest moment");
        var M_min = Moment("M_min", least, Along, "Least moment");
        var x_M_max = _calc.Solved("x_M_max", place * curves.Member.Length * m, Along, "Place of the greatest moment, from the start", m);
        var w_abs = Deflection("w_abs", curves.Deflection, "Greatest displacement across the beam");
        var w_chord = Deflection("w_chord", curves.Sag, "Greatest deflection from the chord");
        (_moment, _shear) = (Greater(Greater(_moment, M_max), M_min), Greater(_shear, V_abs));
        if (_calc.IsTraced)
        {
            _shearRows.Add([curves.Member.Id, V_start, V_end, V_abs, w_abs, w_chord]);
            _momentRows.Add([curves.Member.Id, M_start, M_end, M_max, M_min, x_M_max]);
        }

        return new()
        {
            ShearAtStart = V_start, ShearAtEnd = V_end, GreatestShear = V_abs, MomentAtStart = M_start, MomentAtEnd = M_end,
            MaximumMoment = M_max, MinimumMoment = M_min, PlaceOfMaximumMoment = x_M_max, Deflection = w_abs, DeflectionFromChord = w_chord,
        };
    }

    private Value Force(string name, double size, string method, string description) =>
        _calc.Solved(name, Solution.Cleared(size, _solution.ForceNoise) * N, method, description, kN);

    private Value Moment(string name, double size, string method, string description) =>
        _calc.Solved(name, Value.FromSI(Solution.Cleared(size, _solution.MomentNoise), kNm.Dimension), method, description, kNm);

    private Value Deflection(string name, Polynomial curve, string description) =>
        _calc.Solved(name, Solution.Cleared(Math.Abs(curve.Peak()), _solution.MovementNoise) * m, Along, description, mm);

    private void Show()
    {
        Column[] axial = [new("member"), new("L", m), .. Columns(kN, "N_start", "N_end", "N")];
        _calc.Table("axial_forces", "Axial forces; N is that of greatest magnitude", axial, _axialRows);
        _calc.Draw(Diagrams.AxialForce(_solution));
        if (_momentRows.Count == 0)
        {
            return;
        }

        Column[] shears = [new("beam"), .. Columns(kN, "V_start", "V_end", "V_abs"), .. Columns(mm, "w_abs", "w_chord")];
        _calc.Table("shear_forces", "Shear forces; greatest displacement across each beam, and from its chord", shears, _shearRows);
        _calc.Draw(Diagrams.Shear(_solution));
        Column[] moments = [new("beam"), .. Columns(kNm, "M_start", "M_end", "M_max", "M_min"), new("x_M_max", m)];
        _calc.Table("moments", "Moments, with the place of the greatest from the start", moments, _momentRows);
        _calc.Draw(Diagrams.Moment(_solution));
    }
}
