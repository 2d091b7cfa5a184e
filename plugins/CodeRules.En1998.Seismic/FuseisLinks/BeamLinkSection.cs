using CodeRules.Catalogue;
using CodeRules.En1993.Members;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.FuseisBeamLinkInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>The section of a beam link at its hinges, which are l_h apart.</summary>
internal readonly record struct BeamLinkSection(bool IsReduced, Value W_pl_RBS, Value I_RBS, Value A_RBS, Value l_h)
{
    private static readonly SectionShape[] _shapes = [SectionShape.I, SectionShape.Rhs, SectionShape.Chs];
    private static readonly string[] _dimensions = ["shape", "h", "b", "t_f", "t_w"];
    private static readonly string[] _reduced = ["W_pl_RBS", "I_RBS", "A_RBS"];

    public static void Fill(InputFiller inputs)
    {
        var section = inputs.FillSection("section", "shape, h=h|d, b, t_f=t_f|t, t_w=t_w|t, A, A_v, I_y, W_pl=W_pl_y", _shapes);
        inputs.FillGrade("grade", "f_y, f_u", "t_f, t_w");

        // The catalogue's class says nothing about a section whose dimensions the user changed.
        if (section is not null && inputs.Number("f_y") is { SI: > 0 } f_y && !_dimensions.Any(inputs.IsGiven))
        {
            inputs.Set("section_class", Classification.InBending(section, f_y), $"{section.Name} in bending (EN 1993-1-1, Table 5.2)");
        }
    }

    public static void Validate(Symbols x, InputErrors errors)
    {
        errors.Unless(x.f_u >= x.f_y, "f_u", "must not be less than f_y");
        errors.Unless(x.A_v <= x.A, "A_v", "must not be greater than A");
        errors.Unless(2 * (x.t_f ?? 0) < x.h, "t_f", "must be less than half of h");
        errors.Unless(x.l_b <= (x.System.L ?? x.l_b), "l_b", "must not be greater than L");
        if (x.shape.Value != BeamLinkShape.Chs)
        {
            errors.Require("t_f", "t_w");
        }

        var (length, l_h) = x.variant.Value == BeamLinkVariant.ReducedSection ? ("l_RBS", x.l_RBS) : ("l_net", x.l_net);
        errors.Require(length);
        errors.Unless((l_h ?? 0) < x.l_b, length, "must be less than l_b");
        if (x.variant.Value == BeamLinkVariant.ReducedSection)
        {
            ValidateReduction(x, errors);
            return;
        }

        foreach (var input in _reduced.Prepend("b_cut").Where(errors.IsGiven))
        {
            errors.Add(input, "is only for the variant rbs: strengthened ends have no reduced section");
        }
    }

    public static BeamLinkSection Of(Calc calc, Symbols x)
    {
        calc.Clause("", "Section at the hinges", Derived);
        if (calc.Which(x.variant) == BeamLinkVariant.Strengthened)
        {
            calc.Unused("with strengthened ends", "l_RBS", "l_cut", "theta_SF");
            return Named(calc, isReduced: false, x.W_pl, x.I_y, x.A, x.l_net!.Value);
        }

        calc.Unused("with reduced sections", "l_net");
        if (x is not { b_cut: { } b_cut, t_f: { } t_f })
        {
            return new(IsReduced: true, x.W_pl_RBS!.Value, x.I_RBS!.Value, x.A_RBS!.Value, x.l_RBS!.Value);
        }

        var cut = Named(
            calc,
            isReduced: true,
            x.W_pl - b_cut * t_f * (x.h - t_f),
            x.I_y - b_cut * t_f * (Square(t_f) / 6 + Square(x.h - t_f) / 2),
            x.A - 2 * b_cut * t_f,
            x.l_RBS!.Value);
        return (cut.W_pl_RBS > 0 & cut.I_RBS > 0 & cut.A_RBS > 0).Unlogged
            ? cut
            : throw calc.Invalid("b_cut", "b_cut takes more than the section has: check A, I_y and W_pl against its dimensions.");
    }

    private static BeamLinkSection Named(Calc calc, bool isReduced, Value W, Value I, Value A, Value l_h) => new(
        isReduced,
        calc.Step("W_pl_RBS", W, null, "Plastic modulus"),
        calc.Step("I_RBS", I, null, "Second moment of area"),
        calc.Step("A_RBS", A, null, "Area"),
        l_h);

    private static void ValidateReduction(Symbols x, InputErrors errors)
    {
        if (x is { l_cut: { } l_cut, l_RBS: { } l_RBS } && (l_RBS < x.l_b).Unlogged)
        {
            errors.Unless(l_cut <= Min(l_RBS, x.l_b - l_RBS), "l_cut", "is too long: the reduced zones would overlap or reach into the columns");
        }

        if (x.b_cut is { } b_cut)
        {
            ValidateCut(x, b_cut, errors);
        }
        else if (x.shape.Value != BeamLinkShape.Chs && !_reduced.Any(errors.IsGiven))
        {
            errors.Add("b_cut", "is missing: give the width of the cut, or W_pl_RBS, I_RBS and A_RBS");
        }
        else
        {
            errors.Require(_reduced);
            errors.Unless((x.W_pl_RBS ?? 0) < x.W_pl, "W_pl_RBS", "must be less than W_pl");
            errors.Unless((x.I_RBS ?? 0) < x.I_y, "I_RBS", "must be less than I_y");
            errors.Unless((x.A_RBS ?? 0) < x.A, "A_RBS", "must be less than A");
        }
    }

    private static void ValidateCut(Symbols x, Value b_cut, InputErrors errors)
    {
        if (x.shape.Value == BeamLinkShape.Chs)
        {
            errors.Add("b_cut", "is not for a circular tube: give W_pl_RBS, I_RBS and A_RBS");
            return;
        }

        foreach (var input in _reduced.Where(errors.IsGiven))
        {
            errors.Add(input, "cannot be given with b_cut, from which it follows");
        }

        errors.Require("b");
        var webs = x.shape.Value == BeamLinkShape.I ? x.t_w : 2 * x.t_w;
        errors.Unless(b_cut <= (x.b - webs ?? b_cut), "b_cut", "must not be greater than b less the thickness of the webs");
    }
}
