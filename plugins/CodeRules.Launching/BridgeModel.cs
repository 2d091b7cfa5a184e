using CodeRules.Analysis;
using Symbols = CodeRules.Launching.LaunchingInput.Symbols;

namespace CodeRules.Launching;

/// <summary>Turns the inputs into a beam on its supports, and logs its weights.</summary>
internal static class BridgeModel
{
    private const double Modulus = 210e9;

    public static Bridge Of(Calc calc, Symbols x, Value gamma_G, PartOptions options)
    {
        calc.Note("The beam is elastic, with its gross sections. The supports are rigid and cannot pull.");
        var plain = new GirderInput
        {
            Girder = null!,
            Edition = calc.Which(x.edition),
            WebTermChoice = calc.Which(x.m_2_choice),
            ForceWithShear = calc.Holds(x.force_with_shear),
        };
        if (plain.Edition == Edition.Second)
        {
            calc.Edition("2024 for the transverse force, else 2006 + AC:2009");
        }

        calc.Clause("", "Weights and stiffnesses", Evidence.Derived);
        var inputs = x.segments.Unlogged.Select(segment => plain with { Girder = GirderOf(x, segment) }).ToList();
        var pieces = inputs.Select((input, row) => Piece(calc, x, row, input.Girder, options)).Reverse().ToList();
        var segments = Segments(x, inputs);

        Stretch? nose = null;
        if (calc.Holds(x.L_nose > 0, null, "There is a nose"))
        {
            calc.HandOn("g_nose");
            pieces.Add(new(x.L_nose.SI, Modulus * x.I_nose.OrZero().SI, x.g_nose.OrZero().SI));
            nose = new(segments[0].Front, segments[0].Front + x.L_nose.SI);
        }
        else
        {
            calc.Unused("without a nose", "g_nose", "I_nose", "M_Rd_nose", "V_Rd_nose", "F_Rd_nose");
        }

        LimitLevels(calc, x);
        calc.HandOn("segments");
        calc.HandOn("supports");
        return new()
        {
            Segments = segments, Supports = Supports(x), Nose = nose, Beam = new(pieces),
            Start = x.x_start.SI, End = Math.Max(x.x_start.SI, x.x_end.SI), Factor = gamma_G.Number,
        };
    }

    private static PlateGirder GirderOf(Symbols x, LaunchingSegment.Symbols segment)
    {
        var stiffeners = x.stiffeners.Unlogged
            .Where(row => row.segment == segment.id)
            .Select(row => new GirderStiffener { Id = row.id, Stiffener = WebStiffener.Of(row.Stiffener) })
            .ToList();
        return new()
        {
            Plates = GirderPlates.Of(segment.Plates),
            Grade = segment.grade,
            WebYieldStrength = segment.f_yw,
            FlangeYieldStrength = segment.f_yf,
            PanelLength = segment.a,
            Stiffeners = stiffeners.Count == 0 ? null : stiffeners,
            SaggingLength = x.L_e_sagging,
            HoggingLength = x.L_e_hogging,
        };
    }

    private static BeamPiece Piece(Calc calc, Symbols x, int row, PlateGirder girder, PartOptions options)
    {
        const string Method = "gross section of en1993-1-5/effective-section";
        var segment = x.segments[row];
        var section = calc.Evaluate(new EffectiveSectionInput { Girder = girder }, options);
        if (!section.HasResult)
        {
            var reasons = string.Join(" ", section.Messages.Select(message => message.Text));
            throw calc.Invalid("segments", $"In the segment {segment.id}: {reasons}");
        }

        using var scope = calc.Scope(segment.id);
        var A = calc.Solved("A", section.Result.Area.SquareMeters * m2, Method, "Area", cm2);
        var I = calc.Solved(
            "I", section.Result.SecondMoment.MetersToTheFourth * m4, Method, "Second moment of area", cm4);
        var g = calc.Step(
            "g", x.weight_factor * x.unit_weight * A + segment.g_add, null, "Characteristic weight", kN_per_m);
        return new(x.segments.Unlogged[row].length.SI, Modulus * I.SI, g.SI);
    }

    private static Segment[] Segments(Symbols x, List<GirderInput> inputs)
    {
        var rows = x.segments.Unlogged;
        var segments = new Segment[rows.Count];
        var rear = 0.0;
        for (var row = rows.Count - 1; row >= 0; row--)
        {
            segments[row] = new(rows[row].id, row, rear, rear + rows[row].length.SI, inputs[row]);
            rear = segments[row].Front;
        }

        return Array.ConvertAll(segments, segment => segment.Among(segments));
    }

    private static Support[] Supports(Symbols x) =>
    [
        .. x.supports.Unlogged
            .OrderBy(support => support.x.SI)
            .Select((support, index) => new Support(support.id, index, support.x.SI, support.s_s.SI, support.level.SI)),
    ];

    /// <summary>
    /// The analysis takes the slopes as small. On two supports, no level would strain the beam at all.
    /// </summary>
    private static void LimitLevels(Calc calc, Symbols x)
    {
        var supports = Supports(x);
        var steepest = supports
            .Zip(supports.Skip(1), (one, next) => Math.Abs(next.Level - one.Level) / (next.X - one.X))
            .Max();
        calc.HandOn("supports");
        var slope = calc.Solved("slope", steepest, "the greatest of all spans", "Difference in level over the span");
        calc.Limit(
            "levels", slope <= 0.1, null, "The beam is nearly straight and level", evidence: Evidence.ProjectRule);
    }
}
