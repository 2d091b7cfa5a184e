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
internal sealed record Member
{
    public required string Property { get; init; }

    /// <summary>Whether the property has the modifier <c>required</c>.</summary>
    public required bool IsRequiredProperty { get; init; }

    public required MemberKind Kind { get; init; }

    /// <summary>The full name of the type without its question mark; for a list, that of a row.</summary>
    public required string TypeName { get; init; }

    public required string ShortTypeName { get; init; }

    public required bool IsNullable { get; init; }

    public required bool HasSymbol { get; init; }

    public required string Name { get; init; }

    public required string Description { get; init; }

    public required bool Required { get; init; }

    public required string? Default { get; init; }

    public required string? Unit { get; init; }

    /// <summary>The exponents of length, mass and time, as C# arguments.</summary>
    public required string Exponents { get; init; }

    public required string? Group { get; init; }

    public required string? Within { get; init; }

    public required string? Catalogue { get; init; }

    public required string? CountedIn { get; init; }

    /// <summary>Null where the attribute does not say.</summary>
    public required bool? IsAction { get; init; }

    public required ValueList<string> Needs { get; init; }

    /// <summary>The bounds, as C# initialisers.</summary>
    public required ValueList<string> Bounds { get; init; }

    /// <summary>The words of a choice, as a file spells them.</summary>
    public required ValueList<string> Words { get; init; }

    public required string PartNames { get; init; }

    public required bool IsOptionalPart { get; init; }
}
