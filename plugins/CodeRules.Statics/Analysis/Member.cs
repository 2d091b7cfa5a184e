namespace CodeRules.Statics;

/// <summary>What strains a member, or what resists that: along its axis, and at each end anticlockwise from its chord.</summary>
internal readonly record struct Basic(double Axial, double Start, double End)
{
    public static Basic operator +(Basic a, Basic b) => new(a.Axial + b.Axial, a.Start + b.Start, a.End + b.End);

    public double Dot(Basic other) => Axial * other.Axial + Start * other.Start + End * other.End;
}

/// <summary>
/// A member, in SI units. Its stiffness is written for the elongation and the end rotations against the chord: a hinge
/// then needs no unknown of its own, and a rigid movement gives no force however great it is.
/// </summary>
internal sealed class Member
{
    public Member(FrameMember.Symbols row, int start, int end, Node[] nodes)
    {
        (Id, Start, End, IsBeam) = (row.id, start, end, row.type.Value == MemberType.Beam);
        (IsRigidAtStart, IsRigidAtEnd) = (IsBeam && !row.hinge_start.Unlogged, IsBeam && !row.hinge_end.Unlogged);
        (EA, EI) = (row.E.SI * row.A.SI, IsBeam ? row.E.SI * row.I.GetValueOrDefault().SI : 0);
        var (dx, dz) = (nodes[end].X - nodes[start].X, nodes[end].Z - nodes[start].Z);
        Length = Math.Sqrt(dx * dx + dz * dz);
        (Cos, Sin) = (dx / Length, dz / Length);
    }

    public string Id { get; }

    public int Start { get; }

    public int End { get; }

    public bool IsBeam { get; }

    public bool IsRigidAtStart { get; }

    public bool IsRigidAtEnd { get; }

    public double EA { get; }

    public double EI { get; }

    public double Length { get; }

    public double Cos { get; }

    public double Sin { get; }

    /// <summary>The load p along local x, at the start and the end.</summary>
    public (double Start, double End) AxialLoad { get; private set; }

    /// <summary>The load w along local z, at the start and the end.</summary>
    public (double Start, double End) NormalLoad { get; private set; }

    /// <summary>The end moments under the loads while no node moves.</summary>
    public Basic FixedEndForces
    {
        get
        {
            var (w1, w2) = NormalLoad;
            return Released(0, -Length * Length * (3 * w1 + 2 * w2) / 60, Length * Length * (2 * w1 + 3 * w2) / 60);
        }
    }

    /// <summary>The unknown of the frame that is the member's i-th of six.</summary>
    public int Unknown(int i) => 3 * (i < 3 ? Start : End) + i % 3;

    public void AddLoad(LoadDirection direction, double start, double end)
    {
        var (p, w) = direction switch
        {
            LoadDirection.Z => (Sin, Cos),
            LoadDirection.X => (Cos, -Sin),
            LoadDirection.ZProjected => (Sin * Math.Abs(Cos), Cos * Math.Abs(Cos)),
            LoadDirection.XProjected => (Cos * Math.Abs(Sin), -Sin * Math.Abs(Sin)),
            LoadDirection.Normal => (0, 1),
            _ => (1.0, 0.0),
        };
        AxialLoad = (AxialLoad.Start + p * start, AxialLoad.End + p * end);
        NormalLoad = (NormalLoad.Start + w * start, NormalLoad.End + w * end);
    }

    /// <summary>The shares of a linear load that the ends of a simple span take.</summary>
    public (double Start, double End) Shares((double Start, double End) load) =>
        (Length * (2 * load.Start + load.End) / 6, Length * (load.Start + 2 * load.End) / 6);

    /// <summary>Adds the member's loads to its nodes, as those of a simple span.</summary>
    public void PassLoadsTo(double[] loads)
    {
        var (along, across) = (Shares(AxialLoad), Shares(NormalLoad));
        Push(loads, Start, along.Start, across.Start, 0);
        Push(loads, End, along.End, across.End, 0);
    }

    /// <summary>Adds what the member's own forces do to its nodes.</summary>
    public void PassForcesTo(double[] loads, Basic forces)
    {
        var shear = (forces.Start + forces.End) / Length;
        Push(loads, Start, forces.Axial, -shear, -forces.Start);
        Push(loads, End, -forces.Axial, shear, -forces.End);
    }

    /// <summary>The displacement of one of its nodes along local z.</summary>
    public double Sideways(double[] u, int node) => Cos * u[3 * node + 1] - Sin * u[3 * node];

    public Basic Deformation(double[] u) => Deformation(u[3 * End] - u[3 * Start], u[3 * End + 1] - u[3 * Start + 1], u[3 * Start + 2], u[3 * End + 2]);

    /// <summary>The deformation when only the i-th of its six unknowns is 1.</summary>
    public Basic UnitDeformation(int i) => i switch
    {
        0 => Deformation(-1, 0, 0, 0),
        1 => Deformation(0, -1, 0, 0),
        2 => Deformation(0, 0, 1, 0),
        3 => Deformation(1, 0, 0, 0),
        4 => Deformation(0, 1, 0, 0),
        _ => Deformation(0, 0, 0, 1),
    };

    /// <summary>The forces of a deformation, for the stiffnesses EA/L and EI/L.</summary>
    public Basic Forces(Basic deformation, double axial, double bending)
    {
        var (start, end) = (IsRigidAtStart ? deformation.Start : 0, IsRigidAtEnd ? deformation.End : 0);
        return Released(axial * deformation.Axial, bending * (4 * start + 2 * end), bending * (2 * start + 4 * end));
    }

    /// <summary>A hinge lets its moment go, and half of that carries over to a rigid end.</summary>
    private Basic Released(double axial, double start, double end) => (IsRigidAtStart, IsRigidAtEnd) switch
    {
        (true, true) => new(axial, start, end),
        (true, false) => new(axial, start - end / 2, 0),
        (false, true) => new(axial, 0, end - start / 2),
        _ => new(axial, 0, 0),
    };

    private Basic Deformation(double dx, double dz, double startRotation, double endRotation)
    {
        var chord = (Cos * dz - Sin * dx) / Length;
        return new(Cos * dx + Sin * dz, startRotation - chord, endRotation - chord);
    }

    private void Push(double[] loads, int node, double along, double across, double moment)
    {
        loads[3 * node] += Cos * along - Sin * across;
        loads[3 * node + 1] += Sin * along + Cos * across;
        loads[3 * node + 2] += moment;
    }
}
