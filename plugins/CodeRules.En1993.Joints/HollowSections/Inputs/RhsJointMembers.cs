namespace CodeRules.En1993.Joints;

/// <summary>What every welded joint on a rectangular hollow chord has: the chord, a first brace and their steel.</summary>
[Inputs(Shared = true)]
public sealed partial record RhsJointMembers
{
    /// <summary>Steel of all members and plates, such as S355.</summary>
    [Symbol("grade", Catalogue = "grade")] public string? Grade { get; init; }

    /// <summary>The chord.</summary>
    public required RhsChord Chord { get; init; }

    /// <summary>Section of all braces.</summary>
    [Symbol("brace_shape", Default = "rhs")] public BraceShape? BraceShape { get; init; }

    /// <summary>Brace 1. In an overlap joint it is the overlapping one.</summary>
    [Part("{0}1")] public HollowBrace? Brace { get; init; }

    /// <summary>Correlation factor of the welds (Table 4.1). If left out, it follows from the yield strengths.</summary>
    [Symbol("beta_w"), Positive] public double? CorrelationFactor { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        JointCatalogue.FillChord(inputs);
        JointCatalogue.FillBrace(inputs, 1);
    }

    static partial void Validate(Symbols x, InputErrors errors) => HollowBrace.ValidateOn(x, x.Brace, 1, errors);
}
