using Symbols = CodeRules.Launching.LaunchingInput.Symbols;

namespace CodeRules.Launching;

/// <summary>The design extremes of a stretch, as the log has them.</summary>
internal sealed record LoggedForces(Value M_max, Value M_min, Value V_max)
{
    public Value M => Max(M_max, -M_min);

    public static LoggedForces Of(Calc calc, string id, Envelope forces)
    {
        using var scope = calc.Scope(id);
        return new(
            calc.Solved("M_max", forces.GreatestMoment.Value / 1e3 * kNm, Findings.Method, "Greatest moment"),
            calc.Solved("M_min", forces.LeastMoment.Value / 1e3 * kNm, Findings.Method, "Least moment"),
            calc.Solved("V_max", forces.GreatestShear.Value * N, Findings.Method, "Greatest shear force"));
    }
}

internal sealed record LoggedSegment(LoggedForces Forces, SegmentResult Result);

/// <summary>The verifications of the girder's segments and of the nose.</summary>
internal static class SegmentClauses
{
    /// <summary>Each segment is the check of the girder at its governing section and position.</summary>
    public static List<LoggedSegment> Girder(Calc calc, Findings found, PartOptions options)
    {
        calc.Clause("", "The segments", Evidence.Derived);
        var worst = found.Worst;
        calc.Solved("stage", worst.Governing.Run.Position * m, Findings.Method, "Position that governs the girder", m);
        var logged = new List<LoggedSegment>();
        foreach (var (segment, envelope, governing) in found.Segments)
        {
            var id = segment.Id;
            var forces = LoggedForces.Of(calc, id, envelope);
            var stage = Stage(id, governing.Run);
            Part(calc, found.Bridge, id, governing.Run, options with { IsBrief = segment != worst.Segment })
                .TakeUtilisation();
            if (governing.Unmet is { } unmet)
            {
                Part(calc, found.Bridge, id + ".requirement", unmet, options with { IsBrief = true });
            }

            logged.Add(new(forces, new()
            {
                Id = id, GreatestMoment = forces.M_max, LeastMoment = forces.M_min, GreatestShear = forces.V_max,
                Utilisation = governing.Utilisation, Stage = stage,
            }));
        }

        return logged;

        Value Stage(string id, SectionRun run)
        {
            using var scope = calc.Scope(id);
            return calc.Solved("stage", run.Position * m, Findings.Method, "Governing position", m);
        }
    }

    public static CheckedPart Part(Calc calc, Bridge bridge, string id, SectionRun run, PartOptions options) =>
        calc.Check(id, run.Loading.ToInput(bridge), options with
        {
            Description = $"Segment {bridge.Segments[run.Loading.Segment].Id}, {Overview.Site(bridge, run)}",
            Stage = run.Position * m,
            X = (bridge.GirderLength - run.Place) * m,
        });

    public static void VerifyLateral(Calc calc, string id, LoggedForces forces, Value M_b_Rd) =>
        calc.Verify("lateral." + id, forces.M, M_b_Rd, "EN 1993-1-1, 6.3.2", $"Lateral-torsional buckling of {id}");

    public static void Lateral(Calc calc, Symbols x, List<LoggedSegment> segments)
    {
        calc.Clause("", "Lateral-torsional buckling", Evidence.ProjectRule);
        var lacking = new List<string>();
        for (var row = 0; row < segments.Count; row++)
        {
            var id = segments[row].Result.Id;
            if (x.segments[row].M_b_Rd is { } M_b_Rd)
            {
                VerifyLateral(calc, id, segments[row].Forces, M_b_Rd);
            }
            else
            {
                lacking.Add(id);
            }
        }

        if (lacking.Count > 0)
        {
            calc.Incomplete(
                "lateral", $"Lateral-torsional buckling of {string.Join(", ", lacking)} under the weights", "M_b_Rd",
                "segments");
        }
    }

    public static void Nose(Calc calc, Symbols x, Travel travel)
    {
        if (travel.Bridge.Nose is not { } nose)
        {
            return;
        }

        calc.Clause("", "The nose", Evidence.Derived);
        var lacking = VerifyNose(calc, x, travel, nose, "nose");
        if (lacking.Count > 0)
        {
            calc.Incomplete(
                "nose-resistance", "The nose and its joint under the weights", string.Join(", ", lacking),
                "segments, g_nose");
        }

        calc.NotChecked("nose-interaction", "The nose under its moment, shear and reaction together", "");
    }

    /// <returns>The resistances that are not given.</returns>
    public static List<string> VerifyNose(Calc calc, Symbols x, Travel travel, Stretch nose, string id)
    {
        var forces = LoggedForces.Of(calc, id, Envelope.Of(travel, nose));
        var reaction = travel.Greatest(
            stage => stage.Under(nose).Select(stage.Reaction).DefaultIfEmpty(Travel.Absent).Max());
        var R_max = reaction is { } peak
            ? calc.Solved("R_max." + id, peak.Value * N, Findings.Method, "Greatest reaction")
            : 0 * kN;
        (string Input, Value? Ratio)[] ratios =
        [
            ("M_Rd_nose", forces.M / x.M_Rd_nose),
            ("V_Rd_nose", forces.V_max / x.V_Rd_nose),
            ("F_Rd_nose", R_max / x.F_Rd_nose),
        ];
        var known = ratios.Select(one => one.Ratio).OfType<Value>().ToList();
        if (known.Count > 0)
        {
            var utilisation = calc.Step("utilisation." + id, Max(known), null, "Greatest ratio");
            calc.Verify(id, utilisation, 1, null, "The nose and its joint");
        }

        return [.. ratios.Where(one => one.Ratio is null).Select(one => one.Input)];
    }
}
