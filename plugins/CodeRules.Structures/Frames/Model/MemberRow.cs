using CodeRules.Statics;

namespace CodeRules.Structures;

/// <summary>A row of the members in plain numbers, with the defaults of its group filled in.</summary>
internal sealed record MemberRow
{
    public string Id { get; private init; } = "";

    public string Start { get; private init; } = "";

    public string End { get; private init; } = "";

    public string? Group { get; private init; }

    public MemberSettings Design { get; private init; } = new();

    public bool IsBar { get; private init; }

    public double? A { get; private init; }

    public double? I { get; private init; }

    public double E { get; private init; } = 210e9;

    public bool HingeAtStart { get; private init; }

    public bool HingeAtEnd { get; private init; }

    public bool IsChord { get; private init; }

    public double? a_w { get; private init; }

    public static MemberRow[] AllOf(FrameInput.Symbols x)
    {
        var plain = new MemberRow { Design = new() { Grade = x.grade } };
        var ids = new RowIndex(x.groups.Unlogged.Select(group => group.id));
        MemberRow[] groups = [.. x.groups.Unlogged.Select(group => plain.With(group.Design, group.Behaviour))];
        return
        [
            .. from row in x.members.Unlogged
               let defaults = ids.Find(row.@group) is { } found ? groups[found] : plain
               select defaults.With(row.Design, row.Behaviour) with
               {
                   Id = row.id,
                   Start = row.start,
                   End = row.end,
                   Group = row.@group,
               },
        ];
    }

    /// <summary>A member's own section also replaces the A and I of its group.</summary>
    private MemberRow With(MemberDesign.Symbols design, MemberBehaviour.Symbols row) => this with
    {
        Design = Design.With(design),
        IsBar = row.type is { } type ? type.Value == MemberType.Bar : IsBar,
        A = row.A?.SI ?? (design.section is null ? A : null),
        I = row.I?.SI ?? (design.section is null ? I : null),
        E = row.E?.SI ?? E,
        HingeAtStart = row.hinge_start?.Unlogged ?? HingeAtStart,
        HingeAtEnd = row.hinge_end?.Unlogged ?? HingeAtEnd,
        IsChord = row.chord?.Unlogged ?? IsChord,
        a_w = row.a_w?.SI ?? a_w,
    };
}
