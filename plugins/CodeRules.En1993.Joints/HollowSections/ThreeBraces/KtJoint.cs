using UnitsNet;
using static CodeRules.Evidence;

namespace CodeRules.En1993.Joints;

/// <summary>The course of a KT joint's check, on either kind of chord (Tables 7.6 and 7.15).</summary>
internal sealed class KtJoint(Joint joint, KtGeometry geometry, Balance balance)
{
    private readonly Calc _calc = joint.Calc;
    private readonly KNode _node = geometry.Node;
    private readonly FailureModes _table = new(joint.Calc);

    private string Clause => joint.Chord.IsCircular ? "7.4.2" : "7.5.2.1";

    private string Table => joint.Chord.IsCircular ? "Table 7.6" : "Table 7.15";

    public static KtJointResult Run(Calc calc, Chord chord, KtGeometry geometry, Value? beta_w)
    {
        var node = geometry.Node;
        var tension = Sum(node.Braces.Select(static brace => Max(brace.N, 0) * brace.sin));
        var compression = Sum(node.Braces.Select(static brace => Max(-brace.N, 0) * brace.sin));
        var balance = Balance.Of(calc, tension, compression);
        var joint = Joint.Begin(calc, chord, node.Braces, (node.N_0a_Ed, node.N_0b_Ed), beta_w, H: node.H);
        return new KtJoint(joint, geometry, balance).Run();
    }

    private KtJointResult Run()
    {
        var (overlaps, isGapped) = Limit();
        _calc.Clause(Clause, "Resistance of the joint", Confirmed);
        var V_face_Rd = FaceResistance(isGapped);
        var modes = KtModes.Of(joint, _node, overlaps, isGapped);

        _calc.Clause("7.2.1", "Verification", Confirmed);
        var resistances = Array.ConvertAll(joint.Braces, brace => Least(brace, modes[brace.Number - 1], V_face_Rd));
        var face = new Mode("chord-face", "Chord face", V_face_Rd, V_face_Rd is not null);
        _table.Verify(face, _node.IfLoaded(balance.V_max), _node.Forces, Table);
        foreach (var brace in joint.Braces)
        {
            var reference = joint.Chord.IsCircular ? CircularModes.Table : Gap.Table;
            _table.Verify(modes[brace.Number - 1], brace.Demand, _node.Forces, reference);
        }

        var A_v = VerifyChord(overlaps.Count > 0, isGapped);
        if (balance.IsUnbalanced)
        {
            VerifyExcess(modes, V_face_Rd);
        }

        if (!isGapped && !joint.Chord.IsCircular && _node.IsLoaded)
        {
            BridgedGap.Require(joint, _node, balance);
        }

        BraceYield.Verify(joint, _table);
        _table.Show("modes", "Failure modes", kN);
        var throats = Array.ConvertAll(joint.Braces, brace => BraceWeld.Size(joint, brace, Under(brace)));
        if (_calc.IsTraced)
        {
            _calc.Draw(KJointSketch.Of(joint, _node, joint.Chord.IsCircular ? null : A_v, geometry));
        }

        return new()
        {
            Resistances = resistances,
            RequiredThroats = throats,
            FirstGap = geometry.g_1,
            SecondGap = geometry.g_2,
            Eccentricity = _node.e_0,
            EccentricityMoment = _node.M_e,
        };

        Brace[] Under(Brace brace) =>
            [.. overlaps.Where(overlap => overlap.Top.Number == brace.Number).Select(static overlap => overlap.Under)];
    }

    private (List<Overlap> Overlaps, bool IsGapped) Limit()
    {
        var three = joint.Braces[2];
        var overlaps = new List<Overlap>();
        var isGapped = false;
        var isNarrow = false;
        foreach (var outer in new[] { _node.First, _node.Second })
        {
            var g = outer.Number == 1 ? geometry.g_1 : geometry.g_2;
            _calc.Clause("7.1.2", "Gaps and overlaps", Confirmed);
            if (_calc.Holds(g >= 0, null, outer.Name("Braces # and 3 leave a gap")))
            {
                isGapped = true;
                isNarrow |= !joint.Chord.IsCircular && Gap.IsNarrow(joint, g, _node.beta);
                Gap.Limit(joint, g, outer, three, _node.beta);
            }
            else
            {
                overlaps.Add(LogOverlap(three, outer, g));
            }
        }

        if (_calc.Holds(_node.g < 0, null, "Brace 1 overlaps brace 2"))
        {
            overlaps.Add(LogOverlap(_node.First, _node.Second, _node.g));
        }

        if (overlaps.Count > 0)
        {
            _calc.Require(
                "hidden-seam", _node.Inputs.hidden_seam_welded, "7.3.1(2)", "The hidden toes are welded", ProjectRule);
        }

        ValidityRange.Limit(joint, isOverlap: overlaps.Count > 0, isNarrow, isCrossed: balance.IsUnbalanced);
        geometry.LimitAngles(_calc);
        Eccentricity.Limit(joint, _node);
        return (overlaps, isGapped);
    }

    private Overlap LogOverlap(Brace top, Brace under, Value g)
    {
        Overlap overlap;
        using (_calc.Scope(KtModes.Qualifier(top, under)))
        {
            overlap = new(top, under, Overlap.Fraction(_calc, top, g));
        }

        overlap.Limit(joint);
        return overlap;
    }

    /// <summary>On an RHS chord, braces that all overlap leave the face to <see cref="BridgedGap"/>.</summary>
    private Value? FaceResistance(bool isGapped)
    {
        if (!joint.Chord.IsCircular && !isGapped)
        {
            return Value.NotApplicable;
        }

        var load = joint.Chord.IsCircular
            ? CircularModes.FaceBetweenBraces(joint, _node.g, _node.beta)
            : Gap.FaceBetweenBraces(joint, _node.beta);
        return _calc.Step("V_face_Rd", load, Table, "Force across the chord at which its face fails");
    }

    private Force Least(Brace brace, Mode[] modes, Value? V_face_Rd)
    {
        var least = V_face_Rd is { } face ? Min(face / brace.sin, Mode.LeastIfAny(modes)) : Mode.Least(modes);
        return Mode.LeastFor(_calc, brace, least, Table);
    }

    /// <returns>The shear area, if there is a gap.</returns>
    private Value? VerifyChord(bool hasOverlap, bool isGapped)
    {
        var A_v = Value.NotApplicable;
        if (isGapped)
        {
            A_v = ChordBetweenBraces.VerifyInGap(joint, _node, _table);
        }
        else
        {
            ChordBetweenBraces.VerifyWithoutGap(joint, _node, _table);
        }

        if (hasOverlap)
        {
            OverlapShear.VerifyOfThree(joint, _node, _table);
        }

        return A_v;
    }

    private void VerifyExcess(Mode[][] modes, Value? V_face_Rd)
    {
        const string Guide = CrossAction.Guide;
        CrossAction.Explain(_calc);
        var ratios = new Ratios();
        var pulls = _calc.Holds(balance.Tension >= balance.V_max, null, "The braces in tension bring the excess");
        var asK = V_face_Rd is { } face ? ratios.Of(balance.V_max, face) : Value.NotApplicable;
        var asX = Value.NotApplicable;
        foreach (var brace in joint.Braces)
        {
            if (Mode.LeastIfAny(modes[brace.Number - 1]) is { } least)
            {
                asK = Max(ratios.Of(Abs(brace.N), least), asK);
            }

            if (_calc.Holds(pulls ? brace.N > 0 : brace.N < 0, null, brace.Name("Brace # is part of the excess")))
            {
                asX = asX.Plus(ratios.Of(Abs(brace.N), CrossAction.Resistance(joint, brace)));
            }
        }

        _calc.Clause("", "K and X action together", ProjectRule);
        var u_K = ratios.Step(_calc, "u_K", asK.OrZero(), Guide, "Greatest ratio as a KT joint");
        var u_X = ratios.Step(_calc, "u_X", asX.OrZero(), Guide, "Sum of the ratios as X joints");
        _table.VerifyRatio(CrossAction.Unbalanced, (1 - balance.r) * u_K + balance.r * u_X, ratios, Guide, ProjectRule);
    }
}
