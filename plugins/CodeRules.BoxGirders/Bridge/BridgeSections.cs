using static CodeRules.Evidence;
using Symbols = CodeRules.BoxGirders.BridgeInput.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>Takes the constants of each section from box-girder/distortion, and adds the stages of bending.</summary>
internal sealed class BridgeSections(Calc calc, Symbols x, bool isComposite)
{
    private readonly Dictionary<BoxSection, BridgeSection> _known = [];

    // Only the constants are wanted of the parts. The bridge limits each of its spans itself.
    private readonly BoxSpan _span = new() { Length = Max(x.spans.Select(span => span.L)) };

    /// <summary>The section outside the segments, as a part takes it.</summary>
    public static BoxSection Outside(Symbols x) => new()
    {
        TopWidth = x.Section.b_t,
        BottomWidth = x.Section.b_b,
        Depth = x.Section.h,
        Overhang = x.Section.b_o,
        DeckThickness = x.Section.t_t,
        WebThickness = x.Section.t_w,
        BottomThickness = x.Section.t_b,
        Deck = x.Section.deck.Value,
        ModularRatio = x.Section.n?.Number,
        Cracked = x.Section.cracked.Unlogged,
        TopFlangeArea = x.Section.A_tf,
        DeckStiffenerArea = x.Section.A_st,
        WebStiffenerArea = x.Section.A_sw,
        BottomStiffenerArea = x.Section.A_sb,
        StiffenedDeck = Stiffened(x.Section.StiffenedDeck),
        StiffenedWeb = Stiffened(x.Section.StiffenedWeb),
        StiffenedBottom = Stiffened(x.Section.StiffenedBottom),
        ElasticModulus = x.Section.E,
    };

    public BridgeSection Main()
    {
        calc.Clause("", x.segments.Count > 0 ? "The section outside the segments" : "The section", Derived);
        return Loaded(Constants(Outside(x), null), x.f_y, x.g_k, x.e_g, x.g_a);
    }

    public SectionStretch Of(BridgeSegment.Symbols segment)
    {
        calc.Clause("", "The sections of the segments", Derived);
        var box = Within(segment);
        var constants = Constants(box, segment);
        var f_y = segment.f_y ?? OfGrade(box, segment.id) ?? x.f_y;
        using var scope = calc.Scope(segment.id);
        var section = Loaded(constants, f_y, segment.g_k ?? x.g_k, segment.e_g ?? x.e_g, segment.g_a ?? x.g_a);
        return new(segment.x_1.SI, segment.x_2.SI, section);
    }

    private static StiffenedWall? Stiffened(StiffenedWall.Symbols wall) =>
        wall.I_tr is null ? null : new() { SecondMomentPerLength = wall.I_tr, ModulusPerLength = wall.W_tr };

    private BoxSection Within(BridgeSegment.Symbols segment)
    {
        var outside = Outside(x);
        return outside with
        {
            DeckThickness = segment.t_t ?? x.Section.t_t,
            WebThickness = segment.t_w ?? x.Section.t_w,
            BottomThickness = segment.t_b ?? x.Section.t_b,
            Cracked = calc.Holds(segment.cracked ?? x.Section.cracked),
            TopFlangeArea = segment.A_tf ?? x.Section.A_tf,
            DeckStiffenerArea = segment.A_st ?? x.Section.A_st,
            WebStiffenerArea = segment.A_sw ?? x.Section.A_sw,
            BottomStiffenerArea = segment.A_sb ?? x.Section.A_sb,
            StiffenedDeck = Stiffened(segment.StiffenedDeck) ?? outside.StiffenedDeck,
            StiffenedWeb = Stiffened(segment.StiffenedWeb) ?? outside.StiffenedWeb,
            StiffenedBottom = Stiffened(segment.StiffenedBottom) ?? outside.StiffenedBottom,
        };
    }

    /// <summary>The grade's strength for a segment's thickest wall. A part finds it, under the annex's table.</summary>
    private Value? OfGrade(BoxSection box, string id)
    {
        if (calc.IsGiven("f_y"))
        {
            return null;
        }

        var input = new WarpingTorsionInput { Section = box, Span = _span, Grade = x.grade };
        var options = new PartOptions { Description = "Steel of " + id, IsBrief = true, ValuesOnly = true };
        var part = calc.Check("steel-" + id, input, options);
        return part.Take("f_y", "f_y." + id, "Yield strength of its thickest wall");
    }

    private BridgeSection Loaded(BridgeSection section, Value f_y, Value g_k, Value e_g, Value g_a) => section with
    {
        f_d = calc.Step("f_d", f_y / calc.Parameter(BoxInfo.gamma_M0), FrameStrength.YieldClause, "Design strength"),
        g_k = g_k.SI,
        g_a = g_a.SI,
        m_T = g_k.SI * e_g.SI,
    };

    /// <summary>Sections that are alike, such as those over the piers, are worked out once.</summary>
    private BridgeSection Constants(BoxSection box, BridgeSegment.Symbols? segment)
    {
        if (_known.TryGetValue(box, out var known))
        {
            return known;
        }

        var id = segment?.id;
        var options = new PartOptions
        {
            Description = id is null ? "Constants of the section" : "Constants of the section of " + id,
            IsBrief = true,
            Covers = ["warping-bottom", "transverse"],
        };
        var input = new DistortionInput { Section = box, Span = _span };
        var part = calc.Check(id is null ? "section" : "section-" + id, input, options);
        if (id is null)
        {
            return _known[box] = Take(part, box, segment);
        }

        using var scope = calc.Scope(id);
        return _known[box] = Take(part, box, segment);
    }

    private BridgeSection Take(CheckedPart part, BoxSection box, BridgeSegment.Symbols? segment)
    {
        var E = x.Section.E;
        var shortTerm = BendingStage.Of(E, part.Take("z_G"), part.Take("I_y"));
        var (longTerm, steelAlone) = isComposite
            ? Stages(part, segment, box.Cracked, shortTerm)
            : (shortTerm, shortTerm);
        var I_D = part.Take("I_D").SI;
        var beam = new BeamConstants(E.SI * I_D, part.Take("K_D").SI, part.Take("eta").SI, part.Take("f_TT").SI)
        {
            f_DD = part.Take("f_DD").SI,
            f_DT = part.Take("f_DT").SI,
            C_t = part.Take("C_t").SI,
        };
        return new()
        {
            ShortTerm = shortTerm,
            LongTerm = longTerm,
            SteelAlone = steelAlone,
            Torsion = new(beam),
            IsComposite = isComposite,
            IsCracked = isComposite && box.Cracked,
            h = x.Section.h.SI,
            b_t = x.Section.b_t.SI,
            t_w = box.WebThickness.Meters,
            eta = beam.eta,
            I_D = I_D,
            omega_D = new(part.Take("omega_D_o"), part.Take("omega_D_t"), part.Take("omega_D_b")),
            sigma_tr_1 = TransverseStress(part, segment).SI,
        };
    }

    private Value TransverseStress(CheckedPart part, BridgeSegment.Symbols? segment)
    {
        var main = x.Section;
        var W_t = segment?.StiffenedDeck.W_tr ?? main.StiffenedDeck.W_tr ?? Square(segment?.t_t ?? main.t_t) / 6;
        var W_w = segment?.StiffenedWeb.W_tr ?? main.StiffenedWeb.W_tr ?? Square(segment?.t_w ?? main.t_w) / 6;
        var W_b = segment?.StiffenedBottom.W_tr ?? main.StiffenedBottom.W_tr ?? Square(segment?.t_b ?? main.t_b) / 6;
        var ofSteelDeck = isComposite ? Value.NotApplicable : W_t;
        var stress = DistortionCriteria.TransverseStress(part.Take("k_t"), part.Take("k_b"), ofSteelDeck, W_w, W_b);
        return calc.Step("sigma_tr_1", stress, null, "Transverse bending stress for gamma = 1", MPa);
    }

    private (BendingStage LongTerm, BendingStage SteelAlone) Stages(
        CheckedPart part, BridgeSegment.Symbols? segment, bool isCracked, BendingStage traffic)
    {
        var A_w = part.Take("A_w");
        var A_b = part.Take("A_b");
        var A_tf = segment?.A_tf ?? x.Section.A_tf;
        var longTerm = traffic;
        if (x.n_L is { } n_L && !isCracked)
        {
            var slab = (x.Section.b_t + 2 * x.Section.b_o) * (segment?.t_t ?? x.Section.t_t);
            var A_st = segment?.A_st ?? x.Section.A_st;
            var A_t = calc.Step("A_t_L", slab / n_L + A_st, null, "Area of the deck under g_k");
            longTerm = Stage("_L", " under g_k", A_t + 2 * A_tf);
        }

        return (longTerm, Stage("_a", " under g_a", 2 * A_tf));

        BendingStage Stage(string suffix, string load, Value top)
        {
            var (z_G, I_y) = Walls.Bending(calc, x.Section.h, top, A_w, A_b, suffix, load);
            return BendingStage.Of(x.Section.E, z_G, I_y);
        }
    }
}
