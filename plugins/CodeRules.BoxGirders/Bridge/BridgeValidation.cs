using Symbols = CodeRules.BoxGirders.BridgeInput.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>
/// Refuses what is not on the bridge, and inputs that exclude each other. NaN passes: it has its own error.
/// </summary>
internal static class BridgeValidation
{
    private const string OnBridge = "must lie on the bridge, from 0 to the sum of the spans";

    public static void Validate(Symbols x, InputErrors errors)
    {
        Ids(x, errors);
        Deck(x, errors);
        FrameInputs(x, errors);
        if (x.n_L is { } n_L && x.Section.n is { } n)
        {
            errors.Unless(n_L >= n, "n_L", "must not be less than the short-term ratio n");
        }

        var supports = SupportsOf(x);
        if (x.spans.Count == 0 || x.spans.Any(span => !(span.L.SI > 0)))
        {
            return;
        }

        var length = m.FromSI(supports[^1]);
        Segments(x, length, errors);
        Frames(x.frames, supports, errors);
        foreach (var i in Enumerable.Range(0, x.sections.Count).Where(i => SingleSpan.IsOff(x.sections[i].x, length)))
        {
            errors.Add("sections", i, "x", OnBridge);
        }
    }

    public static double[] SupportsOf(Symbols x)
    {
        var supports = new double[x.spans.Count + 1];
        for (var i = 0; i < x.spans.Count; i++)
        {
            supports[i + 1] = supports[i] + x.spans[i].L.SI;
        }

        return supports;
    }

    /// <summary>Results are named after the items of all four lists, and after the verifications.</summary>
    private static void Ids(Symbols x, InputErrors errors)
    {
        var owners = BridgeCriteria.Ids.ToDictionary(id => id, _ => "a verification");
        Claim("spans", [.. x.spans.Select(span => span.id)]);
        Claim("segments", [.. x.segments.Select(segment => segment.id)]);
        Claim("frames", [.. x.frames.Select(frame => frame.id)]);
        Claim("sections", [.. x.sections.Select(section => section.id)]);

        void Claim(string list, string?[] ids)
        {
            for (var i = 0; i < ids.Length; i++)
            {
                if (ids[i] is not { } id)
                {
                    continue;
                }

                if (owners.TryGetValue(id, out var owner))
                {
                    errors.Add(list, i, "id", $"is the id of {owner} too");
                }

                owners[id] = "an item of " + list;
            }
        }
    }

    private static void Deck(Symbols x, InputErrors errors)
    {
        const string Edge = "beyond the edge of the deck, which is b_t/2 + b_o from the axis";
        var road = x.Carriageway;
        if (DistortionBasis.IsOffDeck(Abs(road.e_w) + road.w / 2, x.Section))
        {
            errors.Add("w", "with e_w puts a kerb " + Edge);
            return;
        }

        if (DistortionBasis.IsOffDeck(road.e_w - road.w / 2 - road.b_f_left, x.Section))
        {
            errors.Add("b_f_left", "puts the footway " + Edge);
        }

        if (DistortionBasis.IsOffDeck(road.e_w + road.w / 2 + road.b_f_right, x.Section))
        {
            errors.Add("b_f_right", "puts the footway " + Edge);
        }

        if (DistortionBasis.IsOffDeck(x.e_g, x.Section))
        {
            errors.Add("e_g", DistortionBasis.OnDeck);
        }
    }

    private static void FrameInputs(Symbols x, InputErrors errors)
    {
        var type = x.frame_type?.Value;
        if (type is not null && x.K_frame is not null)
        {
            errors.Add("K_frame", "must be left out with frame_type, which gives the stiffness");
        }

        if (x.N_b_Rd is not null && type is null or FrameType.Plate or FrameType.Ring)
        {
            errors.Add("N_b_Rd", "needs a frame with diagonals: frame_type x, diagonal, k or v");
        }

        if (type is { } given)
        {
            errors.Require(CrossFrameInput.NeededBy(given));
        }

        foreach (var i in Enumerable.Range(0, x.spans.Count).Where(i => x.spans[i].n_frames is not null))
        {
            if (x.frames.Count > 0)
            {
                errors.Add("spans", i, "n_frames", "must be left out when frames are listed");
            }
        }
    }

    private static void Segments(Symbols x, Value length, InputErrors errors)
    {
        var resolution = SingleSpan.Resolution * length.SI;
        var isComposite = x.Section.deck.Value == BoxGirders.Deck.Concrete;
        var before = -1;
        foreach (var i in Enumerable.Range(0, x.segments.Count).OrderBy(i => x.segments[i].x_1.SI))
        {
            var segment = x.segments[i];
            var isCracked = isComposite && (segment.cracked ?? x.Section.cracked).Unlogged;
            Refuse(SingleSpan.IsOff(segment.x_1, length), "x_1", OnBridge);
            Refuse(SingleSpan.IsOff(segment.x_2, length), "x_2", OnBridge);
            Refuse(segment.x_2.SI - segment.x_1.SI <= resolution, "x_1", "must be less than x_2");
            Refuse(DistortionBasis.IsOffDeck(segment.e_g, x.Section), "e_g", DistortionBasis.OnDeck);
            Refuse(
                isCracked && (segment.A_st ?? x.Section.A_st).SI <= 0, "A_st",
                "must be greater than 0: a cracked slab acts through its reinforcement alone");
            if (before >= 0 && segment.x_1.SI < x.segments[before].x_2.SI - resolution)
            {
                errors.Add("segments", i, "x_1", $"lies inside the segment {x.segments.KeyOf(before)}");
            }

            before = i;

            void Refuse(bool isWrong, string field, string text)
            {
                if (isWrong)
                {
                    errors.Add("segments", i, field, text);
                }
            }
        }
    }

    private static void Frames(Rows<BridgePlace.Symbols> frames, double[] supports, InputErrors errors)
    {
        var resolution = SingleSpan.Resolution * supports[^1];
        var before = -1;
        foreach (var i in Enumerable.Range(0, frames.Count).OrderBy(i => frames[i].x.SI))
        {
            var place = frames[i].x.SI;
            if (Array.Exists(supports, support => Math.Abs(place - support) <= resolution))
            {
                errors.Add("frames", i, "x", "is at a support, which has its own diaphragm");
            }
            else if (place < 0 || place > supports[^1])
            {
                errors.Add("frames", i, "x", OnBridge);
            }
            else if (before >= 0 && place - frames[before].x.SI <= resolution)
            {
                errors.Add("frames", i, "x", $"is the place of frame {frames.KeyOf(before)} too");
            }

            before = i;
        }
    }
}
