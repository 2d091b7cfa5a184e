using UnitsNet;

namespace CodeRules.Structures;

/// <summary>A member whose forces come from another program.</summary>
[Inputs]
public sealed partial record ImportedMember
{
    /// <summary>Its name, as in the forces.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>Length. It is also the system length for buckling about both axes.</summary>
    [Symbol("L", Unit = "m"), Positive] public Length? Length { get; init; }

    /// <summary>Its group. For a member of the model, the name of its section if left out.</summary>
    [Symbol("group")] public string? Group { get; init; }

    /// <summary>Its section, grade and lengths.</summary>
    public MemberDesign? Design { get; init; }
}

/// <summary>What the members of one group share.</summary>
[Inputs]
public sealed partial record MemberGroup
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>The members' section, grade and lengths.</summary>
    public MemberDesign? Design { get; init; }
}

/// <summary>A member as an analysis program describes it. A section or material that is not known is a gap.</summary>
[Inputs]
public sealed partial record ModelMember
{
    /// <summary>Its name, as in the forces.</summary>
    [Symbol("id")] public required string Id { get; init; }

    /// <summary>Length, if the program gives it.</summary>
    [Symbol("L", Unit = "m"), Positive] public Length? Length { get; init; }

    /// <summary>Its group: the program's name for its section.</summary>
    [Symbol("group")] public string? Group { get; init; }

    /// <summary>Section: a name of the catalogue, or one that is defined with the case.</summary>
    [Symbol("section")] public string? Section { get; init; }

    /// <summary>The program's name for its material.</summary>
    [Symbol("material")] public string? Material { get; init; }
}
