using UnitsNet;

namespace CodeRules.Sections;

/// <summary>A cross-section by its catalogue name or its nominal dimensions. y is the major axis, and the depth lies along z.</summary>
[Inputs(Shared = true)]
public sealed partial record SectionInput
{
    private static readonly SectionShape[] _shapes = (SectionShape[])Enum.GetValues(typeof(SectionShape));

    /// <summary>
    /// Section. A name such as IPE 270, HEB 200, UB 457x191x67, UPE 200, L 100x100x10, SHS 100x5, RHS 200x100x8 or
    /// CHS 168.3x8 fills the shape and the dimensions.
    /// </summary>
    [Symbol("section", Catalogue = Catalogues.Section)] public string? Name { get; init; }

    /// <summary>Shape, unless a section is named.</summary>
    [Symbol("shape", Required = true)] public SectionShape? Shape { get; init; }

    /// <summary>Overall depth. For a flat bar, its width; for an angle, its longer leg.</summary>
    [Symbol("h"), Positive] public Length? Depth { get; init; }

    /// <summary>Overall width. For an angle, its shorter leg; for mono-i, the top flange.</summary>
    [Symbol("b"), Positive] public Length? Width { get; init; }

    /// <summary>Thickness of the web. For i, welded-i, channel, tee and mono-i.</summary>
    [Symbol("t_w"), Positive] public Length? WebThickness { get; init; }

    /// <summary>Thickness of the flanges. For i, welded-i, channel and tee; for mono-i, the top flange.</summary>
    [Symbol("t_f"), Positive] public Length? FlangeThickness { get; init; }

    /// <summary>Root radius. For i; for channel, tee and angle it is 0 if left out.</summary>
    [Symbol("r"), NonNegative] public Length? RootRadius { get; init; }

    /// <summary>Throat of the welds. For welded-i and mono-i; 0 if left out.</summary>
    [Symbol("a_weld"), NonNegative] public Length? WeldThroat { get; init; }

    /// <summary>Outer diameter. For chs and round.</summary>
    [Symbol("d"), Positive] public Length? Diameter { get; init; }

    /// <summary>Thickness. For rhs, chs, flat and angle.</summary>
    [Symbol("t"), Positive] public Length? Thickness { get; init; }

    /// <summary>Hot-finished or cold-formed. For rhs and chs; cold if left out.</summary>
    [Symbol("finish")] public Finish? Finish { get; init; }

    /// <summary>Outer corner radius. For rhs, if not the standard one.</summary>
    [Symbol("r_o"), NonNegative] public Length? OuterRadius { get; init; }

    /// <summary>Inner corner radius. For rhs; r_o - t if left out.</summary>
    [Symbol("r_i", Needs = "r_o"), NonNegative] public Length? InnerRadius { get; init; }

    /// <summary>Toe radius. For angle; 0 if left out.</summary>
    [Symbol("r_toe"), NonNegative] public Length? ToeRadius { get; init; }

    /// <summary>Width of the bottom flange. For mono-i.</summary>
    [Symbol("b_2"), Positive] public Length? BottomFlangeWidth { get; init; }

    /// <summary>Thickness of the bottom flange. For mono-i.</summary>
    [Symbol("t_f2"), Positive] public Length? BottomFlangeThickness { get; init; }

    /// <summary>Formula of the torsion constant. For i; european if left out. UB, UC and UBP names fill sci.</summary>
    [Symbol("torsion_formula")] public TorsionFormula? TorsionFormula { get; init; }

    /// <summary>A section by its catalogue name.</summary>
    public static implicit operator SectionInput(string name) => new() { Name = name };

    /// <summary>For the <c>Fill</c> hook of a contract that holds a section: the thickness that selects the strength of its material.</summary>
    public static Value? GreatestThickness(InputFiller inputs) =>
        inputs.Greatest(inputs.Text("shape") switch
        {
            "i" or "welded-i" or "channel" or "tee" => "t_w, t_f",
            "mono-i" => "t_w, t_f, t_f2",
            "round" => "d",
            _ => "t",
        });

    /// <summary>
    /// Starts the clause of the gross section and logs its area and second moments. A channel, tee, angle or
    /// monosymmetric I section is refused: a check that has rules for them calls <see cref="PropertiesOfAnyShape"/>.
    /// </summary>
    /// <param name="calc">The calculation.</param>
    /// <param name="x">The section's inputs.</param>
    /// <param name="extruded">Whether a hollow section has no finish, and sharp corners unless they are given.</param>
    public static SectionProperties Properties(Calc calc, Symbols x, bool extruded = false)
    {
        if (!SectionDimensions.HasTwoAxesOfSymmetry(x.shape.Value))
        {
            throw calc.Invalid("shape", $"The shape {x.shape} is not covered: this check needs two axes of symmetry.");
        }

        return PropertiesOfAnyShape(calc, x, extruded);
    }

    /// <summary>As <see cref="Properties"/>, for a check that has rules for every shape.</summary>
    public static SectionProperties PropertiesOfAnyShape(Calc calc, Symbols x, bool extruded = false)
    {
        var mayReuse = !calc.KeepsSteps && !extruded;
        if (mayReuse && LastSection.Find(x) is { } known)
        {
            return known;
        }

        calc.Clause("6.2.2.1", "Gross section", Derived);
        var shape = calc.Which(x.shape);
        var hasUnused = WarnOfUnused(calc, x, shape);
        var size = DimensionsOf(x, shape);
        if (shape is SectionShape.Rhs or SectionShape.Chs && !extruded)
        {
            size = size with { Finish = x.finish ?? calc.Step("finish", Catalogue.Finish.Cold, "default", "Finish of the hollow section") };
        }
        else if (shape == SectionShape.Rhs && x.r_o is null)
        {
            size = size with { r_o = calc.Step("r_o", 0 * mm, "default", "Outer corner radius") };
        }

        var section = new SectionProperties(calc, size);
        if (shape == SectionShape.Rhs && !section.CornersFit.Unlogged)
        {
            throw calc.Invalid(
                x.r_o is null ? "t" : "r_o",
                $"The corner radii r_o = {section.r_o} and r_i = {section.r_i} do not fit b and t. "
                + "Needed: r_i <= r_o <= b/2, r_i <= b/2 - t, r_o - r_i < 3 t.");
        }

        if (mayReuse && !hasUnused)
        {
            LastSection.Offer(x, size);
        }

        return section;
    }

    static partial void Fill(InputFiller inputs)
    {
        const string Fills = "shape, h, b, t_w, t_f, r, a_weld, d, t, finish, r_o, r_i, r_toe, b_2, t_f2, "
            + "torsion_formula";
        if (inputs.FillSection("section", Fills, _shapes) is not { } section || !inputs.IsGiven("shape"))
        {
            return;
        }

        // A channel has the dimensions of an I section, and half its stiffness about z.
        var named = section["shape"].Word;
        if (named != inputs.Text("shape") && !SectionDimensions.HasTwoAxesOfSymmetry(SectionTable.ShapeOf(section)))
        {
            inputs.Refuse("shape", $"contradicts {section.Name}, which has the shape {named}: leave one of them out");
        }
    }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        var shape = x.shape.Value;
        if (LastSection.Find(x) is not null || (errors.Any && !errors.IsGiven("shape") && x.h is null && x.d is null))
        {
            return;
        }

        var (needed, possible) = (SectionDimensions.NeededBy(shape), true);
        foreach (var name in needed)
        {
            var size = ValueOf(x, name);
            possible &= size?.SI > 0 || (name == "r" && size?.SI == 0);
            if (size is null)
            {
                errors.Add(name, $"is missing: the shape {x.shape} needs {string.Join(", ", needed)}");
            }
        }

        if (possible && DimensionsOf(x, shape).Fault() is var (symbol, text))
        {
            errors.Add(symbol, text);
        }
    }

    private static SectionDimensions DimensionsOf(Symbols x, SectionShape shape)
    {
        var (h, b, t, d) = (x.h ?? 0, x.b ?? 0, x.t ?? 0, x.d ?? 0);
        return shape switch
        {
            SectionShape.I => new(shape, h, b, x.t_w ?? 0, x.t_f ?? 0) { r = x.r ?? 0, TorsionFormula = FormulaOf(x) },
            SectionShape.Channel or SectionShape.Tee => new(shape, h, b, x.t_w ?? 0, x.t_f ?? 0) { r = x.r.OrZero(mm) },
            SectionShape.Angle => new(shape, h, b, t, t) { r = x.r.OrZero(mm), r_toe = x.r_toe.OrZero(mm) },
            SectionShape.MonoI => new(shape, h, b, x.t_w ?? 0, x.t_f ?? 0)
            {
                b_2 = x.b_2.OrZero(mm),
                t_f2 = x.t_f2.OrZero(mm),
                a_weld = x.a_weld.OrZero(mm),
            },
            SectionShape.WeldedI => new(shape, h, b, x.t_w ?? 0, x.t_f ?? 0) { a_weld = x.a_weld ?? 0 * mm },
            SectionShape.Rhs => new(shape, h, b, t, t) { r_o = x.r_o, r_i = x.r_i },
            SectionShape.Chs => new(shape, d, d, t, t),
            SectionShape.Round => new(shape, d, d, d, d),
            _ => new(shape, h, t, t, t),
        };
    }

    private static TorsionFormula FormulaOf(Symbols x) => x.torsion_formula?.Value ?? Catalogue.TorsionFormula.European;

    private static bool WarnOfUnused(Calc calc, Symbols x, SectionShape shape)
    {
        var hasUnused = x.torsion_formula is not null && shape != SectionShape.I;
        if (hasUnused)
        {
            calc.Warn("torsion_formula is not used: it is for the shape i.");
        }

        foreach (var name in SectionDimensions.Symbols)
        {
            if (ValueOf(x, name) is not null && !SectionDimensions.Has(shape, name))
            {
                calc.Warn($"{name} is not used: the shape {x.shape} has no such dimension.");
                hasUnused = true;
            }
        }

        return hasUnused;
    }

    private static Value? ValueOf(Symbols x, string name) => name switch
    {
        "h" => x.h,
        "b" => x.b,
        "t_w" => x.t_w,
        "t_f" => x.t_f,
        "r" => x.r,
        "a_weld" => x.a_weld,
        "t" => x.t,
        "d" => x.d,
        "r_o" => x.r_o,
        "r_toe" => x.r_toe,
        "b_2" => x.b_2,
        "t_f2" => x.t_f2,
        _ => x.r_i,
    };
}
