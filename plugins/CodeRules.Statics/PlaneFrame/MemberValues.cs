using CodeRules.Log;
using UnitsNet;
using static CodeRules.Evidence;

namespace CodeRules.Statics;

/// <summary>Logs the forces in the members, and the greatest of the structure.</summary>
internal sealed class MemberValues(Calc calc, SolvedFrame solved)
{
    private const string Along = "extremes along the member";
    private const int MostNamed = 20;

    private readonly List<Datum[]> _axialRows = [], _shearRows = [], _momentRows = [];
    private readonly List<Value> _moments = [], _shears = [];

    public Dictionary<string, MemberResult> ById { get; } = new(StringComparer.Ordinal);

    public Torque? GreatestMoment { get; private set; }

    public Force? GreatestShear { get; private set; }

    public static MemberValues Log(Calc calc, SolvedFrame solved)
    {
        calc.Clause("", "Member forces", Derived);
        calc.Note(
            "Tension is positive. A positive moment stretches the right side of the way from a member's start to its "
            + "end, and V = dM/dx.");
        var values = new MemberValues(calc, solved);
        Array.ForEach(solved.Frame.Members, values.Add);
        values.WarnOfBothSigns();
        values.AddGreatest();
        if (calc.IsTraced)
        {
            values.Show();
        }

        return values;
    }

    private static Column[] Columns(Unit unit, params string[] names) =>
        Array.ConvertAll(names, name => new Column(name, unit));

    private void Add(NamedMember member)
    {
        using var scope = calc.Scope(member.Id);
        var curves = solved.Curves[member.Index];
        var N_start = Force("N_start", curves.N.Start, NodeValues.Method, "Axial force at the start");
        var N_end = Force("N_end", curves.N.End, NodeValues.Method, "Axial force at the end");
        var N_peak = Force("N", curves.N.Peak.Value, Along, "Axial force of greatest magnitude");
        var N_min = Force("N_min", curves.N.Least.Value, Along, "Least axial force");
        var N_max = Force("N_max", curves.N.Greatest.Value, Along, "Greatest axial force");
        if (calc.IsTraced)
        {
            _axialRows.Add([member.Id, member.Length * m, N_start, N_end, N_peak, N_min, N_max]);
        }

        ById[member.Id] = new()
        {
            AxialForce = N_peak,
            AxialForceAtStart = N_start,
            AxialForceAtEnd = N_end,
            MinimumAxialForce = N_min,
            MaximumAxialForce = N_max,
            Bending = member.IsBeam ? Bending(member.Id, curves) : null,
        };
    }

    private BendingResult Bending(string id, MemberCurves curves)
    {
        var V_start = Force("V_start", curves.V.Start, NodeValues.Method, "Shear force at the start");
        var V_end = Force("V_end", curves.V.End, NodeValues.Method, "Shear force at the end");
        var V_abs = Force("V_abs", Math.Abs(curves.V.Peak.Value), Along, "Greatest shear force");
        var M_start = Moment("M_start", curves.M.Start, NodeValues.Method, "Moment at the start");
        var M_end = Moment("M_end", curves.M.End, NodeValues.Method, "Moment at the end");
        var greatest = curves.M.Greatest;
        var M_max = Moment("M_max", greatest.Value, Along, "Greatest moment");
        var M_min = Moment("M_min", curves.M.Least.Value, Along, "Least moment");
        var x_M_max = calc.Solved("x_M_max", greatest.X * m, Along, "Place of the greatest moment, from the start", m);
        var w_abs = Deflection("w_abs", curves.Deflection, "Greatest displacement across the beam");
        var w_chord = Deflection("w_chord", curves.DeflectionFromChord, "Greatest deflection from the chord");
        _moments.Add(Abs(M_max));
        _moments.Add(Abs(M_min));
        _shears.Add(V_abs);
        if (calc.IsTraced)
        {
            _shearRows.Add([id, V_start, V_end, V_abs, w_abs, w_chord]);
            _momentRows.Add([id, M_start, M_end, M_max, M_min, x_M_max]);
        }

        return new()
        {
            ShearAtStart = V_start,
            ShearAtEnd = V_end,
            GreatestShear = V_abs,
            MomentAtStart = M_start,
            MomentAtEnd = M_end,
            MaximumMoment = M_max,
            MinimumMoment = M_min,
            PlaceOfMaximumMoment = x_M_max,
            Deflection = w_abs,
            DeflectionFromChord = w_chord,
        };
    }

    private void WarnOfBothSigns()
    {
        var ids = solved.Frame.Members.Where(HasBothSigns).Select(member => member.Id).ToList();
        if (ids.Count == 0)
        {
            return;
        }

        var named = string.Join(", ", ids.Take(MostNamed));
        var more = ids.Count > MostNamed ? $" and {Numbers.Format(ids.Count - MostNamed)} more" : "";
        calc.Warn(
            $"The axial force is both tension and compression along {named}{more}, and N shows only one of them. "
            + $"Verify such a member for both, with results such as N_min.{ids[0]} and N_max.{ids[0]}.");

        bool HasBothSigns(NamedMember member)
        {
            var axial = solved.Curves[member.Index].N;
            return axial.Least.Value < 0 && axial.Greatest.Value > 0;
        }
    }

    // Every beam is in the formula, so that an audit sees that the greatest was taken.
    private void AddGreatest()
    {
        if (_moments.Count > 0)
        {
            GreatestMoment = calc.Step("M_abs_max", Max(_moments), null, "Greatest moment in any beam");
            GreatestShear = calc.Step("V_abs_max", Max(_shears), null, "Greatest shear force in any beam");
        }
    }

    private Value Force(string name, double size, string method, string description) =>
        calc.Solved(name, size * N, method, description, kN);

    private Value Moment(string name, double size, string method, string description) =>
        calc.Solved(name, Value.FromSI(size, kNm.Dimension), method, description, kNm);

    private Value Deflection(string name, Curve curve, string description) =>
        calc.Solved(name, Math.Abs(curve.Peak.Value) * m, Along, description, mm);

    private void Show()
    {
        Column[] axial = [new("member"), new("L", m), .. Columns(kN, "N_start", "N_end", "N", "N_min", "N_max")];
        calc.Table("axial_forces", "Axial forces; N is that of greatest magnitude", axial, _axialRows);
        calc.Draw(Diagrams.AxialForce(solved));
        if (_momentRows.Count == 0)
        {
            return;
        }

        const string ShearCaption = "Shear forces; greatest displacement across each beam, and from its chord";
        Column[] shears =
            [new("beam"), .. Columns(kN, "V_start", "V_end", "V_abs"), .. Columns(mm, "w_abs", "w_chord")];
        calc.Table("shear_forces", ShearCaption, shears, _shearRows);
        calc.Draw(Diagrams.Shear(solved));
        Column[] moments = [new("beam"), .. Columns(kNm, "M_start", "M_end", "M_max", "M_min"), new("x_M_max", m)];
        calc.Table("moments", "Moments, with the place of the greatest from the start", moments, _momentRows);
        calc.Draw(Diagrams.Moment(solved));
    }
}
