namespace CodeRules.Statics;

/// <summary>A member of a <see cref="PlaneModel"/>, in N and m.</summary>
/// <param name="Id">Its name.</param>
/// <param name="Start">The id of the node at which it starts.</param>
/// <param name="End">The id of the node at which it ends.</param>
public sealed record PlaneMember(string Id, string Start, string End)
{
    /// <summary>Whether it takes axial force only.</summary>
    public bool IsBar { get; init; }

    /// <summary>Axial stiffness.</summary>
    public double EA { get; init; }

    /// <summary>Bending stiffness of a beam.</summary>
    public double EI { get; init; }

    /// <summary>Whether a beam is hinged at its start.</summary>
    public bool HingeAtStart { get; init; }

    /// <summary>Whether a beam is hinged at its end.</summary>
    public bool HingeAtEnd { get; init; }

    internal static PlaneMember Of(FrameMember.Symbols row) => new(row.id, row.start, row.end)
    {
        IsBar = row.type.Value == MemberType.Bar,
        EA = row.E.SI * row.A.SI,
        EI = row.E.SI * row.I.OrZero().SI,
        HingeAtStart = row.hinge_start.Unlogged,
        HingeAtEnd = row.hinge_end.Unlogged,
    };
}
