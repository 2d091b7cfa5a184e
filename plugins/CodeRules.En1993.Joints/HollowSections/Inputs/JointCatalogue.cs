using CodeRules.Catalogue;

namespace CodeRules.En1993.Joints;

/// <summary>Fills the members of a joint from their catalogue names. The first dimension of a name lies in the plane of the joint.</summary>
internal static class JointCatalogue
{
    private static readonly string[] _chordDimensions = ["b_0", "h_0", "d_0", "t_0"];

    public static SectionShape[] Rectangular { get; } = [SectionShape.Rhs];

    public static SectionShape[] Circular { get; } = [SectionShape.Chs];

    public static SectionShape[] Hollow { get; } = [SectionShape.Rhs, SectionShape.Chs];

    public static void FillChord(InputFiller inputs)
    {
        var section = inputs.FillSection("chord", "b_0=b, h_0=h, t_0=t, finish", Rectangular);
        FillChordProperties(inputs, section, ("W_el_0", "W_el_y"));
        inputs.FillGrade("grade", "f_y0=f_y, f_u0=f_u", "t_0");
    }

    /// <summary>The area of a named chord, and one of its moduli.</summary>
    public static void FillChordProperties(InputFiller inputs, CatalogueItem? section, (string, string) modulus)
    {
        if (section is not null)
        {
            FillProperties(inputs, section, Array.FindAll(_chordDimensions, inputs.Declares), [("A_0", "A"), modulus]);
        }
    }

    public static void FillCircularBrace(InputFiller inputs, int number)
    {
        inputs.FillSection(Brace.Name("brace_#", number), Brace.Name("d_#=d, t_#=t", number), Circular);
        inputs.FillGrade("grade", Brace.Name("f_y#=f_y, f_u#=f_u", number), Brace.Name("t_#", number));
    }

    public static void FillBrace(InputFiller inputs, int number)
    {
        string Name(string pattern) => Brace.Name(pattern, number);

        var fills = number == 1 ? "b_1=b, h_1=h, d_1=d, t_1=t, brace_shape=shape" : Name("b_#=b, h_#=h, d_#=d, t_#=t");
        var section = inputs.FillSection(Name("brace_#"), fills, Hollow);
        if (section is not null && section["shape"].Word != inputs.Text("brace_shape"))
        {
            var text = $"{section.Name} does not suit brace_shape {inputs.Text("brace_shape")}, which all braces of a joint share";
            inputs.Refuse(Name("brace_#"), text, Name("b_#"), Name("h_#"), Name("d_#"), "brace_shape");
        }

        inputs.FillGrade("grade", Name("f_y#=f_y, f_u#=f_u"), Name("t_#"));
    }

    /// <summary>What a T, Y or X joint has beyond its members.</summary>
    public static void FillModuliAndPlate(InputFiller inputs)
    {
        FillBraceProperties(inputs, 1, ("A_1", "A"), ("W_pl_ip_1", "W_pl_y"), ("W_pl_op_1", "W_pl_z"));
        if (inputs.Text("reinforcement") != "none")
        {
            inputs.FillGrade("grade", "f_yp=f_y", "t_p");
        }
    }

    /// <summary>A brace whose name states no finish has the chord's.</summary>
    public static void FillBraceProperties(InputFiller inputs, int number, params (string Input, string Symbol)[] properties)
    {
        if (inputs.Text(Brace.Name("brace_#", number)) is { } name && SectionTable.Find(name, out _) is { } named)
        {
            var section = named["finish"].Word is null && inputs.Text("finish") == "hot" ? SectionTable.Find(name, out _, Finish.Hot) : named;
            FillProperties(inputs, section, Array.ConvertAll(["b_#", "h_#", "d_#", "t_#"], pattern => Brace.Name(pattern, number)), properties);
        }
    }

    /// <summary>Whether a section's name states that it is cold-formed.</summary>
    public static bool IsNamedCold(string? name) =>
        name is not null && SectionTable.Find(name, out _)?["finish"].Word == "cold";

    /// <summary>Once the user changes a dimension, the catalogue's area and moduli are those of another section.</summary>
    private static void FillProperties(InputFiller inputs, CatalogueItem? section, string[] dimensions, (string Input, string Symbol)[] properties)
    {
        if (section is null || Array.Exists(dimensions, inputs.IsGiven))
        {
            return;
        }

        foreach (var (input, symbol) in properties)
        {
            inputs.WarnIfOther(input, section, symbol);
            inputs.Set(input, section[symbol], section.ToString());
        }
    }
}
