using Symbols = CodeRules.Sections.SectionInput.Symbols;

namespace CodeRules.Sections;

/// <summary>
/// The section that this thread last worked out. An envelope checks one section under many rows of actions, and keeps
/// no step of it, so what depends on the section alone is done once.
/// </summary>
internal sealed class LastSection
{
    [ThreadStatic]
    private static LastSection? _ofThread;

    private Key _key;
    private SectionProperties? _section;

    /// <summary>
    /// The section, if its inputs are those of the last one. They were then valid, and all were used.
    /// </summary>
    public static SectionProperties? Find(Symbols x) =>
        _ofThread is { _section: { } section } last && last._key == Key.Of(x) ? section : null;

    /// <summary>
    /// Keeps a section that comes for the second time running. A table of unlike sections then costs no more.
    /// </summary>
    public static void Offer(Symbols x, SectionDimensions size)
    {
        var last = _ofThread ??= new();
        var key = Key.Of(x);
        last._section = last._key == key ? new SectionProperties(default, size) : null;
        last._key = key;
    }

    /// <summary>
    /// Every input of a section but its name. A dimension that is left out is NaN, which equals itself here.
    /// </summary>
    private readonly record struct Key(
        SectionShape Shape, Finish? Finish, TorsionFormula? Formula,
        double h, double b, double t_w, double t_f, double r, double a_weld, double d, double t,
        double r_o, double r_i, double r_toe, double b_2, double t_f2)
    {
        public static Key Of(Symbols x) => new(
            x.shape.Value, x.finish?.Value, x.torsion_formula?.Value,
            Size(x.h), Size(x.b), Size(x.t_w), Size(x.t_f), Size(x.r), Size(x.a_weld), Size(x.d), Size(x.t),
            Size(x.r_o), Size(x.r_i), Size(x.r_toe), Size(x.b_2), Size(x.t_f2));

        private static double Size(Value? dimension) => dimension?.SI ?? double.NaN;
    }
}
