namespace CodeRules.Analysis;

/// <summary>A straight, uniform, linear elastic member between two nodes.</summary>
public sealed record Member
{
    private Member(int start, int end, double EA)
    {
        Start = start;
        End = end;
        this.EA = EA;
    }

    /// <summary>The index of the node at which it starts.</summary>
    public int Start { get; }

    /// <summary>The index of the node at which it ends.</summary>
    public int End { get; }

    /// <summary>Axial stiffness, in N.</summary>
    public double EA { get; }

    /// <summary>Bending stiffness, in N*m^2; 0 for a bar.</summary>
    public double EI { get; private init; }

    /// <summary>True for a beam, false for a bar.</summary>
    public bool IsBeam { get; private init; }

    /// <summary>Whether a beam is hinged at its start.</summary>
    public bool HingeAtStart { get; init; }

    /// <summary>Whether a beam is hinged at its end.</summary>
    public bool HingeAtEnd { get; init; }

    /// <summary>Whether its start turns with the node.</summary>
    public bool IsRigidAtStart => IsBeam && !HingeAtStart;

    /// <summary>Whether its end turns with the node.</summary>
    public bool IsRigidAtEnd => IsBeam && !HingeAtEnd;

    /// <summary>A member that takes axial force only, and no load between its nodes.</summary>
    public static Member Bar(int start, int end, double EA) => new(start, end, EA);

    /// <summary>A member that takes axial force, shear and bending. It has no shear strain.</summary>
    public static Member Beam(int start, int end, double EA, double EI) =>
        new(start, end, EA) { EI = EI, IsBeam = true };
}
