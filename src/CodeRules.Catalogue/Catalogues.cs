namespace CodeRules.Catalogue;

/// <summary>The catalogues by the names that inputs declare in <see cref="SymbolAttribute.Catalogue"/>.</summary>
public static class Catalogues
{
    /// <summary>Rolled and hollow sections.</summary>
    public const string Section = "section";

    /// <summary>Steel grades.</summary>
    public const string Grade = "grade";

    /// <summary>Aluminium alloys with their tempers.</summary>
    public const string Alloy = "alloy";

    /// <summary>Bolt sizes.</summary>
    public const string Bolt = "bolt";

    /// <summary>Property classes of bolts and pins.</summary>
    public const string BoltClass = "bolt_class";

    /// <summary>The names to choose from; sections by family, the lightest first. An unknown catalogue has none.</summary>
    public static IReadOnlyList<string> NamesIn(string catalogue) => catalogue switch
    {
        Section => [.. SectionTable.Families.SelectMany(SectionTable.Family).Select(section => section.Name)],
        Grade => SteelGrades.Names,
        Alloy => Alloys.Names,
        Bolt => Bolts.Sizes,
        BoltClass => Bolts.Classes,
        _ => [],
    };
}
