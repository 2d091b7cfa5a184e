namespace CodeRules.Structures;

/// <summary>The members of a structure, with the forces that another program has found.</summary>
[Inputs]
public sealed partial record ImportedStructureInput : ICheckInput<StructureResult>
{
    internal const int MostMembers = 20_000;
    internal const int MostRows = 25_000_000;

    /// <summary>Steel grade of the members that are given no other.</summary>
    [Symbol("grade", Catalogue = Catalogues.Grade)] public string? Grade { get; init; }

    /// <summary>
    /// Members as an analysis program describes them. In a case file, {file: export.xlsx} reads them and the forces.
    /// </summary>
    [Symbol("model"), Bounds(Max = MostMembers)] public IReadOnlyList<ModelMember>? Model { get; init; }

    /// <summary>Members. One with the id of a member of the model adds to it.</summary>
    [Symbol("members"), Bounds(Max = MostMembers)] public IReadOnlyList<ImportedMember>? Members { get; init; }

    /// <summary>What the members of a group share. It wins over the model, and yields to members.</summary>
    [Symbol("groups"), Bounds(Max = MostMembers)] public IReadOnlyList<MemberGroup>? Groups { get; init; }

    /// <summary>Forces in the members' sections, which must hold the imperfections and second-order effects.</summary>
    [Symbol("forces"), Bounds(Min = 1, Max = MostRows)] public required IReadOnlyList<ForceRow> Forces { get; init; }

    /// <summary>Load cases, if their forces are to be combined here.</summary>
    [Symbol("load_cases"), Bounds(Max = Loading.MostCases)]
    public IReadOnlyList<LoadCaseInput>? LoadCases { get; init; }

    /// <summary>Sums of the load cases. A row without a sum gives the type of a combination in forces.</summary>
    [Symbol("combinations"), Bounds(Max = Loading.MostCombinations)]
    public IReadOnlyList<CombinationInput>? Combinations { get; init; }

    /// <summary>How the exported file was read. Its reader fills this in.</summary>
    [Symbol("reading"), Bounds(Max = 500)] public IReadOnlyList<ReadingNote>? Reading { get; init; }

    static partial void Fill(InputFiller inputs) => SteelKinds.RefuseUnknownGrade(inputs);

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.members.Count + x.model.Count == 0 && !errors.Any)
        {
            errors.Add("members", "is missing: list the members, or give model: {file: export.xlsx}");
        }

        var modelled = new RowIndex(x.model.Select(row => row.id));
        for (var i = 0; i < x.members.Count; i++)
        {
            if (x.members[i] is { L: null } row && modelled.Find(row.id) is null && !errors.Any)
            {
                var text = modelled.Count > 0 ? ", and the model has no member of this id" : " (length)";
                errors.Add("members", i, "L", "is missing" + text);
            }
        }

        Loading.Validate(errors, x.load_cases, x.combinations, needsSums: false);
    }
}

/// <summary>One fact about how an exported file was read.</summary>
[Inputs]
public sealed partial record ReadingNote
{
    /// <summary>What was read, or assumed.</summary>
    [Symbol("note")] public required string Text { get; init; }

    /// <summary>Whether the engineer must confirm it. It is then a warning.</summary>
    [Symbol("confirm")] public bool NeedsConfirming { get; init; }
}
