using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CodeRules.Generators;

/// <summary>What a property of an input record is.</summary>
internal enum MemberKind
{
    Unsupported,
    Quantity,
    Number,
    Count,
    Flag,
    Choice,
    Text,
    List,
    Part,
}

/// <summary>One property of an input record, with what its attributes say.</summary>
internal sealed class Member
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
        ["Pressure"] = ("MPa", "-1, 1, -2"),
        ["Angle"] = ("deg", "0, 0, 0"),
        ["Mass"] = ("kg", "0, 1, 0"),
        ["Duration"] = ("s", "0, 0, 1"),
        ["Speed"] = ("m/s", "1, 0, -1"),
        ["Acceleration"] = ("m/s^2", "1, 0, -2"),
        ["Density"] = ("kg/m^3", "-3, 1, 0"),
        ["LinearDensity"] = ("kg/m", "-1, 1, 0"),
        ["ForcePerLength"] = ("kN/m", "0, 1, -2"),
        ["RotationalStiffness"] = ("kN*m/rad", "2, 1, -2"),
        ["TorquePerLength"] = ("kN*m/m", "1, 1, -2"),
        ["Energy"] = ("kN*m", "2, 1, -2"),
    };

    public Member(IPropertySymbol property)
    {
        Property = property;
        Symbol = Attribute("Symbol");
        IsNullable = property.NullableAnnotation == NullableAnnotation.Annotated;
        Type = property.Type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable ? nullable.TypeArguments[0] : property.Type;
        if (Type is INamedTypeSymbol { Name: "IReadOnlyList", TypeArguments: [var row] } && IsInputs(row))
        {
            (Kind, Type) = (MemberKind.List, row);
            return;
        }

        Kind = Type.SpecialType switch
        {
            SpecialType.System_Double => MemberKind.Number,
            SpecialType.System_Int32 => MemberKind.Count,
            SpecialType.System_Boolean => MemberKind.Flag,
            SpecialType.System_String => MemberKind.Text,
            _ when Type.TypeKind == TypeKind.Enum => MemberKind.Choice,
            _ when Type.ContainingNamespace?.Name == "UnitsNet" && _quantities.ContainsKey(Type.Name) => MemberKind.Quantity,
            _ => IsInputs(Type) ? MemberKind.Part : MemberKind.Unsupported,
        };
    }

    public static string QuantityTypes => string.Join(", ", _quantities.Keys);

    public IPropertySymbol Property { get; }

    public AttributeData? Symbol { get; }

    public MemberKind Kind { get; }

    /// <summary>The type without its question mark; for a list, that of a row.</summary>
    public ITypeSymbol Type { get; }

    public bool IsNullable { get; }

    public string TypeName => Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    public string Name => Symbol?.ConstructorArguments.FirstOrDefault().Value as string ?? "";

    public bool Required => Property.IsRequired || Option("Required") is true;

    /// <summary>A plain flag is false unless it is given.</summary>
    public string? Default => Option("Default") as string ?? (Kind == MemberKind.Flag && !IsNullable && !Required ? "false" : null);

    public string? Unit => Option("Unit") as string ?? (Kind == MemberKind.Quantity ? _quantities[Type.Name].Unit : null);

    public string Exponents => Kind == MemberKind.Quantity ? _quantities[Type.Name].Exponents : "0, 0, 0";

    public string[] Needs => (Option("Needs") as string)?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>The words of a choice, as a file spells them.</summary>
    public IEnumerable<string> Words => Type.GetMembers().OfType<IFieldSymbol>().Where(member => member.HasConstantValue).Select(member =>
        member.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == "WordAttribute")?.ConstructorArguments.FirstOrDefault().Value as string
        ?? Regex.Replace(member.Name, "(?<=[^A-Z])[A-Z]", "-$0").ToLowerInvariant());

    public string PartNames => Attribute("Part")?.ConstructorArguments.FirstOrDefault().Value as string ?? "{0}";

    public bool IsOptionalPart => Attribute("Part")?.NamedArguments.Any(option => option is { Key: "Optional", Value.Value: true }) ?? false;

    /// <summary>The summary as plain text. It is read from the source, so that it needs no documentation file.</summary>
    public string Description
    {
        get
        {
            var comment = Property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax().GetLeadingTrivia().ToFullString() ?? "";
            var summary = Regex.Match(comment, "<summary>(.*?)</summary>", RegexOptions.Singleline).Groups[1].Value;
            var text = Regex.Replace(Regex.Replace(summary, "<see \\w+=\"([^\"]*)\"\\s*/>", "$1"), "///|<[^>]*>", "");
            return System.Net.WebUtility.HtmlDecode(Regex.Replace(text, "\\s+", " ").Trim());
        }
    }

    /// <summary>The bounds, as C# initialisers.</summary>
    public IEnumerable<string> Bounds => (Attribute("Bounds")?.NamedArguments.ToArray() ?? [])
        .Select(bound => $"{bound.Key} = {Convert.ToDouble(bound.Value.Value, CultureInfo.InvariantCulture).ToString("R", CultureInfo.InvariantCulture)}")
        .Concat(Attribute("Positive") is null ? [] : ["Above = 0"])
        .Concat(Attribute("NonNegative") is null ? [] : ["Min = 0"]);

    public static bool IsInputs(ITypeSymbol type) => type.GetAttributes().Any(a => a.AttributeClass?.ToDisplayString() == "CodeRules.InputsAttribute");

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public object? Option(string name) => Symbol?.NamedArguments.FirstOrDefault(option => option.Key == name).Value.Value;

    private AttributeData? Attribute(string name) =>
        Property.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.ToDisplayString() == $"CodeRules.{name}Attribute");
}
