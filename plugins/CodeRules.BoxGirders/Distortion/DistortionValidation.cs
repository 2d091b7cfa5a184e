using Symbols = CodeRules.BoxGirders.DistortionInput.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>Refuses loads and frames that are not on the girder.</summary>
internal static class DistortionValidation
{
    public static void Validate(Symbols x, InputErrors errors)
    {
        var L = x.Span.L;
        DistortionBasis.ValidateIn(x.Basis, x.Section, x.Span, DistortionInput.IsLoaded(x), errors);
        if (x.x_F is { } x_F && SingleSpan.IsOff(x_F, L))
        {
            errors.Add("x_F", SingleSpan.OnSpan);
        }

        if (x.x_out is { } x_out && SingleSpan.IsOff(x_out, L))
        {
            errors.Add("x_out", SingleSpan.OnSpan);
        }

        errors.Unless(x.n_frames.Is(0) | ((Value)x.frames.Count).Is(0), "n_frames", "must be 0 or left out when frames are listed");
        Loads(x, L, errors);
        Frames(x.frames, L, errors);
    }

    private static void Loads(Symbols x, Value L, InputErrors errors)
    {
        for (var i = 0; i < x.line_loads.Count; i++)
        {
            var (load, x_2) = (x.line_loads[i], x.line_loads[i].x_2 ?? L);
            Refuse(DistortionBasis.IsOffDeck(load.e, x.Section), "line_loads", i, "e", DistortionBasis.OnDeck);
            Refuse(SingleSpan.IsOff(load.x_1, L), "line_loads", i, "x_1", SingleSpan.OnSpan);
            Refuse(load.x_2 is not null && SingleSpan.IsOff(x_2, L), "line_loads", i, "x_2", SingleSpan.OnSpan);
            Refuse(L.SI > 0 && x_2.SI - load.x_1.SI <= SingleSpan.Resolution * L.SI, "line_loads", i, "x_1", "must be less than x_2");
        }

        for (var i = 0; i < x.point_loads.Count; i++)
        {
            Refuse(DistortionBasis.IsOffDeck(x.point_loads[i].e, x.Section), "point_loads", i, "e", DistortionBasis.OnDeck);
            Refuse(SingleSpan.IsOff(x.point_loads[i].x, L), "point_loads", i, "x", SingleSpan.OnSpan);
        }

        void Refuse(bool wrong, string list, int row, string field, string text)
        {
            if (wrong)
            {
                errors.Add(list, row, field, text);
            }
        }
    }

    private static void Frames(Rows<IntermediateFrame.Symbols> frames, Value L, InputErrors errors)
    {
        var before = -1;
        foreach (var i in Enumerable.Range(0, frames.Count).OrderBy(i => frames[i].x.SI))
        {
            if (SingleSpan.IsAtOrBeyondAnEnd(frames[i].x, L))
            {
                errors.Add("frames", i, "x", SingleSpan.Inside);
            }
            else if (before >= 0 && frames[i].x.SI - frames[before].x.SI <= SingleSpan.Resolution * L.SI)
            {
                errors.Add("frames", i, "x", $"is the place of frame {frames.KeyOf(before)} too");
            }

            before = i;
        }
    }
}
