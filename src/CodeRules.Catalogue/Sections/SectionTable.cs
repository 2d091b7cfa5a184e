using System.Collections.Concurrent;

namespace CodeRules.Catalogue;

/// <summary>Rolled I sections, channels and angles, and any RHS, SHS or CHS by its dimensions in millimetres.</summary>
/// <remarks>
/// A section has <c>shape</c> and its dimensions: <c>h b t_w t_f r h_w</c> (i, channel),
/// <c>h b t r r_toe</c> (angle), <c>h b t h_w finish</c> (rhs) or <c>d t finish</c> (chs).
/// All have <c>A I_y I_z I_min W_el_y W_el_z W_pl_y W_pl_z i_y i_z I_t I_w</c>, the shear area <c>A_v</c> (with eta = 1), the greatest
/// thickness <c>t_max</c> and the mass per length in steel <c>m</c>. An angle has no plastic moduli.
/// </remarks>
public static class SectionTable
{
    private static readonly string[] _shapes =
        ["i", "welded-i", "rhs", "chs", "round", "flat", "channel", "tee", "angle", "mono-i"];

    private static readonly ConcurrentDictionary<(string Name, Finish? Finish), (CatalogueItem? Section, string? Error)> _found = new();
    private static readonly Value _steel = 7850 * kg / (1 * m3);

    /// <summary>The families that have a range of sizes to choose from.</summary>
    public static IReadOnlyList<string> Families { get; } =
        ["IPE", "HEA", "HEB", "HEM", "SHS", "RHS", "CHS", "UB", "UC", "UBP", "HD", "UPE", "PFC", "L"];

    /// <summary>The sizes of a family, the lightest first; none for an unknown family. <c>HE</c> is HEA, HEB and HEM together.</summary>
    public static IReadOnlyList<CatalogueItem> Family(string family)
    {
        var key = Spelling.Key(family);
        var names = RolledSections.NamesOf(key).Concat(HollowSections.NamesOf(key));
        return [.. names.Select(name => Find(name, out _)!).OrderBy(section => section["m"].SI)];
    }

    /// <summary>A section by its name, loosely spelt: <c>HE 200 B</c>, <c>HEB200</c>, <c>SHS 100×5</c>, <c>RHS 200x100x8 hot</c>.</summary>
    /// <param name="name">The name.</param>
    /// <param name="error">Why there is none, with the nearest name, to follow the input's name in a message.</param>
    /// <param name="finish">The finish of a hollow section, whatever its name says. With neither, it is cold-formed.</param>
    public static CatalogueItem? Find(string name, out string? error, Finish? finish = null)
    {
        (var section, error) = _found.Remember((Name: name, Finish: finish), key => Read(key.Name, key.Finish));
        return section;
    }

    /// <summary>A user's own section with the properties that follow from its dimensions; else null, with the reason.</summary>
    public static CatalogueItem? Complete(CatalogueItem own, out string? error, Finish? finish = null) => OwnSections.Complete(own, finish, out error);

    /// <summary>The shape of a section.</summary>
    public static SectionShape ShapeOf(CatalogueItem section) => (SectionShape)Array.IndexOf(_shapes, section["shape"].Word);

    /// <summary>The dimensions of a section.</summary>
    public static SectionDimensions DimensionsOf(CatalogueItem section)
    {
        Value Of(string symbol, string other) => section.Number(symbol) ?? section.Number(other) ?? section.Number("d") ?? 0 * mm;

        var shape = ShapeOf(section);
        return new(shape, Of("h", "d"), shape == SectionShape.Flat ? Of("t", "t") : Of("b", "d"), Of("t_w", "t"), Of("t_f", "t"))
        {
            r = section.Number("r") ?? 0 * mm,
            a_weld = section.Number("a_weld") ?? 0 * mm,
            r_toe = section.Number("r_toe") ?? 0 * mm,
            b_2 = section.Number("b_2") ?? 0 * mm,
            t_f2 = section.Number("t_f2") ?? 0 * mm,
            TorsionFormula = section["torsion_formula"].Word == "sci" ? TorsionFormula.Sci : TorsionFormula.European,
            r_o = section.Number("r_o"),
            r_i = section.Number("r_i"),
            Finish = section["finish"].Word == "hot" ? Finish.Hot : Finish.Cold,
        };
    }

    internal static IReadOnlyList<string> Shapes => _shapes;

    internal static string WordOf(SectionShape shape) => _shapes[(int)shape];

    /// <summary>The section with the properties that follow from its dimensions.</summary>
    internal static CatalogueItem WithProperties(string name, string source, Dictionary<string, Datum> values)
    {
        var section = new CatalogueItem(Catalogues.Section, name, source, values);
        var size = DimensionsOf(section);
        var gross = new SectionProperties(default, size);
        (values["A"], values["I_y"], values["I_z"], values["I_min"]) = (gross.A, gross.I_y, gross.I_z, Min(gross.I_y, gross.I_z));
        (values["W_el_y"], values["W_el_z"]) = gross.ElasticModuli();
        if (size.Shape == SectionShape.Angle)
        {
            values["I_min"] = gross.PrincipalAxes().I_v;
        }
        else
        {
            (values["W_pl_y"], values["W_pl_z"]) = gross.PlasticModuli();
        }

        (values["i_y"], values["i_z"]) = gross.RadiiOfGyration();
        (values["I_t"], values["I_w"]) = gross.Torsion();
        (values["A_v"], values["t_max"], values["m"]) = (gross.ShearArea(1), size.GreatestThickness, _steel * gross.A);
        if (!size.IsCircular && !size.IsSolid && size.Shape != SectionShape.Angle)
        {
            values["h_w"] = gross.h_w;
        }

        return section;
    }

    private static (CatalogueItem?, string?) Read(string name, Finish? finish)
    {
        var key = SectionNames.KeyOf(name);
        if (key.Contains(Spelling.Gap))
        {
            return (null, $"{Names.Quote(name)} cannot be read: a space, hyphen or underscore stands between two "
                + "digits. Write a point for decimals and x between dimensions, as in 'CHS 168.3x8'");
        }

        if (HollowSections.IsNamed(key))
        {
            return HollowSections.Read(name, key, finish);
        }

        return RolledSections.Find(key) is { } rolled
            ? (rolled, null)
            : (null, Spelling.Unknown(name, "section", RolledSections.Nearest(key), RolledSections.Choices(key)));
    }
}
