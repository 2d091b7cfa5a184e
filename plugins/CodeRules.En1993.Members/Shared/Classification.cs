namespace CodeRules.En1993.Members;

/// <summary>The classes of a section by EN 1993-1-1, Table 5.2. Tension is not counted on.</summary>
public sealed class Classification
{
    private const string Table = "Table 5.2";

    private readonly Steps _calc;
    private readonly SectionProperties _section;
    private readonly Value f_y;
    private Value _bentWeb, _bentFlange;

    /// <summary>Works out the slenderness of each part and the class in compression.</summary>
    /// <param name="calc">The calculation that logs the steps; <c>default</c> for none.</param>
    /// <param name="section">The gross section.</param>
    /// <param name="f_y">The yield strength.</param>
    public Classification(Steps calc, SectionProperties section, Value f_y)
    {
        (_calc, _section, this.f_y) = (calc, section, f_y);
        var s = section.Dimensions;
        var eps = Epsilon = calc.Step("epsilon", Sqrt(235 * MPa / f_y), Table, "Strain factor");
        if (!HasPlates)
        {
            InCompression = s.IsSolid ? calc.Step("class_N", 1, Table, "Class in compression: a solid bar") : ClassOf(
                "class_N", "Class in compression", calc.Step("dt", s.h / s.t_w, Table, "Slenderness of the wall"),
                (50 * Square(eps), 70 * Square(eps), 90 * Square(eps)));
            return;
        }

        var (c_w, c_f) = s.IsI ? section.FlatWidths(Table) : (
            calc.Step("c_w", s.h - 3 * s.t_w, Table, "Flat depth of the web"), calc.Step("c_f", s.b - 3 * s.t_f, Table, "Flat width of the flange"));
        var (ct_w, ct_f) = (
            calc.Step("ct_w", c_w / s.t_w, Table, "Slenderness of the web"), calc.Step("ct_f", c_f / s.t_f, Table, "Slenderness of the flange"));
        Web = new(c_w, s.t_w, ct_w, ClassOf("class_w_c", "Class of the compressed web", ct_w, ClassLimits.Compressed(eps)));
        var limits = s.IsI ? ClassLimits.Outstand(eps) : ClassLimits.Compressed(eps);
        Flange = new(c_f, s.t_f, ct_f, ClassOf("class_f_c", "Class of the compressed flange", ct_f, limits));
        InCompression = calc.Step("class_N", Max(Web.Class, Flange.Class), "5.5.2(6)", "Class in compression");
    }

    /// <summary>The strain factor.</summary>
    public Value Epsilon { get; }

    /// <summary>The class under compression alone.</summary>
    public Value InCompression { get; }

    internal Plate Web { get; }

    internal Plate Flange { get; }

    internal bool HasPlates => _section.Dimensions.IsI || _section.Shape == SectionShape.Rhs;

    /// <summary>The class of a catalogue section in bending about its y axis, for a contract's <c>Fill</c> hook.</summary>
    public static Value InBending(CatalogueItem section, Value f_y) =>
        new Classification(default, new SectionProperties(default, SectionTable.DimensionsOf(section)), f_y).InBending().y;

    /// <summary>Works out the classes under each moment alone.</summary>
    public (Value y, Value z) InBending()
    {
        var (y, z) = (InCompression, InCompression);
        if (HasPlates)
        {
            _bentWeb = Bent("class_w_b", "Class of the web in bending", Web);
            _bentFlange = _section.Dimensions.IsI ? Flange.Class : Bent("class_f_b", "Class of the flange in bending", Flange);
            (y, z) = (Max(_bentWeb, Flange.Class), _section.Dimensions.IsI ? Flange.Class : Max(Web.Class, _bentFlange));
        }

        return (_calc.Step("class_My", y, "5.5.2(6)", "Class in bending about y"), _calc.Step("class_Mz", z, "5.5.2(6)", "Class in bending about z"));
    }

    /// <summary>Works out the class under the actions. <see cref="InBending()"/> comes first.</summary>
    internal Value Under(Actions actions) => _calc.Step("class", actions switch
    {
        { N_c: null, M_y: null, M_z: null } => 1,
        _ when !HasPlates => InCompression,
        { M_y: { } M_y } when _section.Dimensions.IsI || actions.M_z is null =>
            Max(BentAndCompressed(Web, _bentWeb, actions.N_c, M_y, _section.I_y), Flange.Class),
        { N_c: null } when _section.Dimensions.IsI => Flange.Class,
        { M_y: null, M_z: { } M_z } when !_section.Dimensions.IsI => Max(Web.Class, BentAndCompressed(Flange, _bentFlange, actions.N_c, M_z, _section.I_z)),
        _ => InCompression,
    }, "5.5.2(6)", "Class under the actions", evidence: Confirmed | ProjectRule);

    private Value Bent(string name, string description, Plate plate) => ClassOf(name, description, plate.ct, ClassLimits.Bent(Epsilon));

    private Value BentAndCompressed(Plate plate, Value inBending, Value? compression, Value M, Value I)
    {
        const string Alpha = "Compressed share of the bent part, plastic", Psi = "Ratio of its edge stresses, elastic";
        if (compression is not { } N_c)
        {
            _calc.Step("alpha", 0.5, Table, Alpha);
            _calc.Step("psi", -1, Table, Psi);
            return inBending;
        }

        var squash = _section.Dimensions.IsI ? plate.c * plate.t * f_y : 2 * plate.c * plate.t * f_y;
        var alpha = _calc.Step("alpha", Min(1, 0.5 * (1 + N_c / squash)), Table, Alpha);
        var sigma_N = _calc.Step("sigma_N", N_c / _section.A, null, "Stress from the compression");
        var sigma_M = _calc.Step("sigma_M", M * plate.c / (2 * I), null, "Stress from the moment at the edge of the bent part");
        var psi = _calc.Step("psi", (sigma_N - sigma_M) / (sigma_N + sigma_M), Table, Psi);
        var (first, second) = ClassLimits.BentAndCompressed(Epsilon, alpha);
        return ClassOf("class_NM", "Class of the bent and compressed part", plate.ct, (first, second, 42 * Epsilon / (0.67 + 0.33 * psi)));
    }

    private Value ClassOf(string name, string description, Value ct, (Value First, Value Second, Value Third) limits) =>
        _calc.Step(
            name, _calc.Holds(ct <= limits.First) ? 1 : _calc.Holds(ct <= limits.Second) ? 2 : _calc.Holds(ct <= limits.Third) ? 3 : 4, Table, description);
}

/// <summary>A flat part of a section, with its class when it is compressed.</summary>
internal readonly record struct Plate(Value c, Value t, Value ct, Value Class);
