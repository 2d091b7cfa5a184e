using UnitsNet;
using Symbols = CodeRules.Sections.SectionPropertiesInput.Symbols;

namespace CodeRules.Sections;

/// <summary>Properties, mass and cost from nominal dimensions.</summary>
internal sealed class SectionPropertiesCheck : Check<Symbols, SectionPropertiesResult>
{
    private static readonly Unit _kgPerMetre = Unit.Parse("kg/m");

    public override CheckInfo Info { get; } = new("sections/properties", "Properties of a cross-section")
    {
        Summary = "Area, second moments, moduli, torsion constants, mass and cost of an I section, a channel, a tee, "
            + "an angle, a hollow section or a bar, from its nominal dimensions.",
        Standard = "Mechanics",
        Sources =
        [
            "EN 1993-1-1, for the number of the clause",
            "Corner radii of EN 10210-2 and EN 10219-2, as in the Blueprints library",
            "Tables of SCI P363, ArcelorMittal and Kokić (2023), for comparison",
        ],
        Range = ["Parallel flanges"],
        NotCovered = ["Tapered flanges, as of UPN and IPN", "Built-up angles", "Cold-formed open sections"],
        MainResults = ["A", "I_y", "I_z", "m", "mass", "cost"],
    };

    public override string Example => """
        section: IPE 270
        L: 9 m
        price_per_kg: 1.15
        """;

    protected override SectionPropertiesResult Run(Calc calc, Symbols x)
    {
        var section = SectionInput.PropertiesOfAnyShape(calc, x.Section, extruded: x.alloy is not null);
        var isAngle = section.Shape == SectionShape.Angle;
        var W_el = section.ElasticModuli();
        var W_pl = isAngle ? (0 * cm3, 0 * cm3) : section.PlasticModuli();
        var i = section.RadiiOfGyration();
        var principal = isAngle ? PrincipalOf(section) : (u: section.I_y, v: section.I_z);
        var (I_t, I_w) = section.Torsion();
        var W_t = section.TorsionModulus();
        var shearCentre = section.ShearCentre();
        section.Monosymmetry();
        var perimeter = section.Perimeter();
        if (calc.IsTraced)
        {
            var caption = section.Dimensions.IsDoublySymmetric ? "The section" : "The section, with its shear centre S";
            calc.Draw(SectionSketch.Of(section, caption));
        }

        calc.Clause("", "Mass and cost", Derived);
        var perLength = calc.Step("m", x.density * section.A, null, "Mass per length");
        var mass = x.L is { } L ? calc.Step("mass", perLength * L * x.count, null, "Mass of all pieces") : default(Mass?);
        return new()
        {
            Area = section.A, SecondMoment = (section.I_y, section.I_z), ElasticModulus = W_el, PlasticModulus = W_pl, RadiusOfGyration = i,
            TorsionConstant = I_t, WarpingConstant = I_w, Perimeter = perimeter, MassPerLength = perLength, Mass = mass, Cost = Cost(calc, x, perLength),
            Centroid = (section.y_c, section.z_c),
            ShearCentre = shearCentre,
            PrincipalSecondMoment = (Max(principal.u, principal.v), Min(principal.u, principal.v)),
            TorsionModulus = W_t,
        };
    }

    private static (Value u, Value v) PrincipalOf(SectionProperties angle)
    {
        var axes = angle.PrincipalAxes();
        angle.PrincipalModuli();
        return (axes.I_u, axes.I_v);
    }

    private static double? Cost(Calc calc, Symbols x, Value perLength)
    {
        if ((x.price_per_m ?? x.price_per_kg * perLength.In(_kgPerMetre)) is not { } price)
        {
            return null;
        }

        var cost_per_m = calc.Step("cost_per_m", price, null, "Cost of a metre");
        return x.L is { } L ? calc.Step("cost", cost_per_m * L.In(m) * x.count, null, "Cost of all pieces").Number : null;
    }
}
