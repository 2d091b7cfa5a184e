using UnitsNet;

namespace CodeRules.Structures;

/// <summary>Whether an analysis takes the deformed geometry into account.</summary>
public enum FrameOrder
{
    /// <summary>It does not, which needs alpha_cr of at least 10.</summary>
    First,

    /// <summary>The sway of the nodes and the bowing of the beams count.</summary>
    Second,
}

/// <summary>
/// A plane steel frame or truss with its load cases. x points right and z up; moments are positive anticlockwise.
/// Every member bends about its major axis.
/// </summary>
[Inputs]
public sealed partial record FrameInput : ICheckInput<StructureResult>
{
    internal const int MostMembers = 5000;

    /// <summary>Steel grade of the members that have none of their own or of their group.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>Nodes, with their supports.</summary>
    [Symbol("nodes"), Bounds(Min = 2, Max = MostMembers + 1)]
    public required IReadOnlyList<StructureNode> Nodes { get; init; }

    /// <summary>Groups of members. A group's fields are the defaults of its members.</summary>
    [Symbol("groups"), Bounds(Max = MostMembers)] public IReadOnlyList<FrameGroup>? Groups { get; init; }

    /// <summary>Members.</summary>
    [Symbol("members"), Bounds(Min = 1, Max = MostMembers)]
    public required IReadOnlyList<StructureMember> Members { get; init; }

    /// <summary>Load cases. Without them, the loads are design loads.</summary>
    [Symbol("load_cases"), Bounds(Max = Loading.MostCases)]
    public IReadOnlyList<LoadCaseInput>? LoadCases { get; init; }

    /// <summary>Your own combinations, instead of those of EN 1990.</summary>
    [Symbol("combinations"), Bounds(Max = Loading.MostCombinations)]
    public IReadOnlyList<CombinationInput>? Combinations { get; init; }

    /// <summary>Loads on nodes.</summary>
    [Symbol("nodal_loads")] public IReadOnlyList<CaseNodalLoad>? NodalLoads { get; init; }

    /// <summary>Loads on beams: over the whole length, over a part of it, or at a point.</summary>
    [Symbol("member_loads")] public IReadOnlyList<CaseMemberLoad>? MemberLoads { get; init; }

    /// <summary>
    /// Deflections to verify. Left out, those of the beams that span from one holding point to the next.
    /// </summary>
    [Symbol("deflections"), Bounds(Max = MostMembers)] public IReadOnlyList<DeflectionRow>? Deflections { get; init; }

    /// <summary>Order of the analysis under the design combinations. The first needs alpha_cr of at least 10.</summary>
    [Symbol("order", Default = "first")] public FrameOrder? Order { get; init; }

    /// <summary>Whether the frame is taken as out of plumb, to either side.</summary>
    [Symbol("sway_imperfection", Default = "true")] public bool? HasSwayImperfection { get; init; }

    /// <summary>Height of the structure. Above 4 m it lessens the sway imperfection.</summary>
    [Symbol("h_frame", Unit = "m"), Positive] public Length? Height { get; init; }

    /// <summary>
    /// Columns in a row that carry at least half of the mean load. More than one lessen the sway imperfection.
    /// </summary>
    [Symbol("m_columns"), Bounds(Min = 1)] public int? Columns { get; init; }

    /// <summary>With welded, each node of two or more hollow members is verified as a welded joint.</summary>
    [Symbol("joints", Default = "none")] public JointKind? Joints { get; init; }

    /// <summary>
    /// Gap between the braces of a joint, negative for an overlap. Left out, their axes meet on the chord's.
    /// </summary>
    [Symbol("g")] public Length? Gap { get; init; }

    /// <summary>Whether the hidden toe of each overlapped brace is welded to the chord.</summary>
    [Symbol("hidden_seam_welded")] public bool AreHiddenSeamsWelded { get; init; }

    /// <summary>Whether cold-formed corners are normalised, tested for welding, or over 5 t from any weld.</summary>
    [Symbol("corners_weldable")] public bool AreCornersWeldable { get; init; }

    /// <summary>
    /// Whether the research models of each T or Y joint are printed beside the standard. They change no verdict.
    /// </summary>
    [Symbol("research_models")] public bool ShowsResearchModels { get; init; }

    static partial void Fill(InputFiller inputs) => SteelKinds.RefuseUnknownGrade(inputs);

    static partial void Validate(Symbols x, InputErrors errors) => FrameValidation.Validate(x, errors);
}
