using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace CodeRules.Generators;

/// <summary>Copies what the compiler knows of a property into a <see cref="Member"/>.</summary>
internal static class MemberReader
{
    // The display unit, and the exponents of length, mass and time.
    private static readonly Dictionary<string, (string Unit, string Exponents)> _quantities = new()
    {
        ["Length"] = ("mm", "1, 0, 0"),
        ["Area"] = ("mm^2", "2, 0, 0"),
        ["Volume"] = ("cm^3", "3, 0, 0"),
        ["AreaMomentOfInertia"] = ("cm^4", "4, 0, 0"),
        ["WarpingMomentOfInertia"] = ("cm^6", "6, 0, 0"),
        ["Force"] = ("kN", "1, 1, -2"),
        ["Torque"] = ("kN*m", "2, 1, -2"),
        ["Bimoment"] = ("kN*m^2", "3, 1, -2"),
        ["Pressure"] = ("MPa", "-1, 1, -2"),
        ["Angle"] = ("deg", "0, 0, 0"),
        ["Mass"] = ("kg", "0, 1, 0"),
        ["Duration"] = ("s", "0, 0, 1"),
        ["Speed"] = ("m/s", "1, 0, -1"),
        ["Acceleration"] = ("m/s^2", "1, 0, -2"),
        ["Density"] = ("kg/m^3", "-3, 1, 0"),
        ["LinearDensity"] = ("kg/m", "-1, 1, 0"),
        ["ForcePerLength"] = ("kN/m", "0, 1, -2"),
        ["SpecificWeight"] = ("kN/m^3", "-2, 1, -2"),
        ["RotationalStiffness"] = ("kN*m/rad", "2, 1, -2"),
        ["TorquePerLength"] = ("kN*m/m", "1, 1, -2"),
        ["Energy"] = ("kN*m", "2, 1, -2"),
    };

    public static string QuantityTypes => string.Join(", ", _quantities.Keys);

    public static Member Read(IPropertySymbol property)
    {
        var declared = WithoutNullable(property.Type);
        var row = RowOf(declared);
        var type = row ?? declared;
        var kind = row is null ? KindOf(type) : MemberKind.List;
        var isQuantity = kind == MemberKind.Quantity;

        var symbol = AttributeOf(property, "Symbol");
        var part = AttributeOf(property, "Part");
        var isNullable = property.NullableAnnotation == NullableAnnotation.Annotated;
        var required = property.IsRequired || Option(symbol, "Required") is true;
        var isPlainFlag = kind == MemberKind.Flag && !isNullable && !required;
        var needs = Option(symbol, "Needs") as string ?? "";
        return new()
        {
            Property = property.Name,
            IsRequiredProperty = property.IsRequired,
            Kind = kind,
            TypeName = type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            ShortTypeName = type.Name,
            IsNullable = isNullable,
            HasSymbol = symbol is not null,
            Name = TextOf(symbol) ?? "",
            Description = DescriptionOf(property),
            Required = required,
            Default = Option(symbol, "Default") as string ?? (isPlainFlag ? "false" : null),
            Unit = Option(symbol, "Unit") as string ?? (isQuantity ? _quantities[type.Name].Unit : null),
            Exponents = isQuantity ? _quantities[type.Name].Exponents : "0, 0, 0",
            Group = Option(symbol, "Group") as string,
            Within = Option(symbol, "Within") as string,
            Catalogue = Option(symbol, "Catalogue") as string,
            CountedIn = Option(symbol, "CountedIn") as string,
            IsAction = Option(symbol, "Action") as bool?,
            Needs = new(needs.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries)),
            Bounds = new(BoundsOf(property)),
            Words = new(kind == MemberKind.Choice ? WordsOf(type) : []),
            PartNames = TextOf(part) ?? "{0}",
            IsOptionalPart = Option(part, "Optional") is true,
        };
    }

    private static ITypeSymbol WithoutNullable(ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;

    private static ITypeSymbol? RowOf(ITypeSymbol type) =>
        type is INamedTypeSymbol { Name: "IReadOnlyList", TypeArguments: [var row] } && IsInputs(row) ? row : null;

    private static MemberKind KindOf(ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_Double => MemberKind.Number,
        SpecialType.System_Int32 => MemberKind.Count,
        SpecialType.System_Boolean => MemberKind.Flag,
        SpecialType.System_String => MemberKind.Text,
        _ when type.TypeKind == TypeKind.Enum => MemberKind.Choice,
        _ when IsQuantity(type) => MemberKind.Quantity,
        _ => IsInputs(type) ? MemberKind.Part : MemberKind.Unsupported,
    };

    private static IEnumerable<string> WordsOf(ITypeSymbol choice) =>
        from member in choice.GetMembers().OfType<IFieldSymbol>()
        where member.HasConstantValue
        select TextOf(AttributeOf(member, "Word"))
            ?? Regex.Replace(member.Name, "(?<=[^A-Z])[A-Z]", "-$0").ToLowerInvariant();

    /// <summary>
    /// The summary as plain text. It is read from the source, so that it needs no documentation file.
    /// </summary>
    private static string DescriptionOf(IPropertySymbol property)
    {
        var declaration = property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        var comment = declaration?.GetLeadingTrivia().ToFullString() ?? "";
        var summary = Regex.Match(comment, "<summary>(.*?)</summary>", RegexOptions.Singleline).Groups[1].Value;
        var text = Regex.Replace(Regex.Replace(summary, "<see \\w+=\"([^\"]*)\"\\s*/>", "$1"), "///|<[^>]*>", "");
        return System.Net.WebUtility.HtmlDecode(Regex.Replace(text, "\\s+", " ").Trim());
    }

    private static string Initialiser(string property, TypedConstant bound)
    {
        var size = Convert.ToDouble(bound.Value, CultureInfo.InvariantCulture);
        return $"{property} = {size.ToString("R", CultureInfo.InvariantCulture)}";
    }

    private static IEnumerable<string> BoundsOf(IPropertySymbol property)
    {
        foreach (var bound in AttributeOf(property, "Bounds")?.NamedArguments.ToArray() ?? [])
        {
            yield return Initialiser(bound.Key, bound.Value);
        }

        foreach (var bound in AttributeOf(property, "Usual")?.NamedArguments.ToArray() ?? [])
        {
            yield return Initialiser("Usual" + bound.Key, bound.Value);
        }

        if (AttributeOf(property, "Positive") is not null)
        {
            yield return "Above = 0";
        }

        if (AttributeOf(property, "NonNegative") is not null)
        {
            yield return "Min = 0";
        }
    }

    private static bool IsQuantity(ITypeSymbol type) =>
        type.ContainingNamespace?.Name is "UnitsNet" or "CodeRules" && _quantities.ContainsKey(type.Name);

    private static bool IsInputs(ITypeSymbol type) => AttributeOf(type, "Inputs") is not null;

    private static AttributeData? AttributeOf(ISymbol symbol, string name) => symbol.GetAttributes()
        .FirstOrDefault(attribute => attribute.AttributeClass?.ToDisplayString() == $"CodeRules.{name}Attribute");

    private static string? TextOf(AttributeData? attribute) =>
        attribute?.ConstructorArguments.FirstOrDefault().Value as string;

    private static object? Option(AttributeData? attribute, string name) =>
        attribute?.NamedArguments.FirstOrDefault(option => option.Key == name).Value.Value;
}
