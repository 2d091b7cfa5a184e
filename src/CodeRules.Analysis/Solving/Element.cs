namespace CodeRules.Analysis;

/// <summary>
/// A member as the equations see it. Its stiffness is written for the elongation and the end rotations against the
/// chord: a hinge then needs no unknown of its own, and a rigid movement gives no force however great it is.
/// </summary>
/// <param name="Member">The member, for its hinges.</param>
/// <param name="Axis">Its length and direction.</param>
/// <param name="Unknowns">x, z and the rotation of its start, and then of its end.</param>
/// <param name="Axial">EA/L.</param>
/// <param name="Bending">EI/L.</param>
internal sealed record Element(Member Member, MemberAxis Axis, int[] Unknowns, double Axial, double Bending)
{
    private const int StartX = 0, StartZ = 1, StartRotation = 2, EndX = 3, EndZ = 4, EndRotation = 5;

    /// <summary>In a second-order analysis, the axial force that stiffens it, or in compression softens it.</summary>
    public double N { get; init; }

    public static Element Of(FrameModel model, int index)
    {
        var member = model.Members[index];
        var axis = model.AxisOf(index);
        return new(member, axis, model.Unknowns.Of(member), member.EA / axis.Length, member.EI / axis.Length);
    }

    /// <summary>The deformation under the displacements of all unknowns.</summary>
    public Basic Deformation(double[] u)
    {
        var dx = u[Unknowns[EndX]] - u[Unknowns[StartX]];
        var dz = u[Unknowns[EndZ]] - u[Unknowns[StartZ]];
        return Deformation(dx, dz, u[Unknowns[StartRotation]], u[Unknowns[EndRotation]]);
    }

    /// <summary>The deformation when only the i-th of its unknowns is 1.</summary>
    public Basic UnitDeformation(int i) => i switch
    {
        StartX => Deformation(-1, 0, 0, 0),
        StartZ => Deformation(0, -1, 0, 0),
        StartRotation => Deformation(0, 0, 1, 0),
        EndX => Deformation(1, 0, 0, 0),
        EndZ => Deformation(0, 1, 0, 0),
        _ => Deformation(0, 0, 0, 1),
    };

    public Basic Forces(Basic deformation)
    {
        var start = Member.IsRigidAtStart ? deformation.Start : 0;
        var end = Member.IsRigidAtEnd ? deformation.End : 0;
        var M_start = Bending * (4 * start + 2 * end);
        var M_end = Bending * (2 * start + 4 * end);
        var elastic = Released(new(Axial * deformation.Axial, M_start, M_end));
        return N == 0 ? elastic : elastic + Bowing(start, end);
    }

    /// <summary>How far its chord turns when only the i-th of its unknowns is 1.</summary>
    public double UnitChordRotation(int i) => i switch
    {
        StartX => Axis.Across(-1, 0) / Axis.Length,
        StartZ => Axis.Across(0, -1) / Axis.Length,
        EndX => Axis.Across(1, 0) / Axis.Length,
        EndZ => Axis.Across(0, 1) / Axis.Length,
        _ => 0,
    };

    /// <summary>Adds what N does to its nodes once its chord has turned.</summary>
    public void PassSwayTo(double[] loads, double[] u)
    {
        var dx = u[Unknowns[EndX]] - u[Unknowns[StartX]];
        var dz = u[Unknowns[EndZ]] - u[Unknowns[StartZ]];
        var across = N * Axis.Across(dx, dz) / Axis.Length;
        Push(loads, StartX, new(0, across), 0);
        Push(loads, EndX, new(0, -across), 0);
    }

    /// <summary>A hinge lets its moment go, and half of that carries over to a rigid end.</summary>
    public Basic Released(Basic clamped) => (Member.IsRigidAtStart, Member.IsRigidAtEnd) switch
    {
        (true, true) => clamped,
        (true, false) => new(clamped.Axial, clamped.Start - clamped.End / 2, 0),
        (false, true) => new(clamped.Axial, 0, clamped.End - clamped.Start / 2),
        _ => new(clamped.Axial, 0, 0),
    };

    /// <summary>The stiffness that it gives the i-th of its unknowns at most, however it is turned.</summary>
    public double GreatestStiffness(int i) => i switch
    {
        StartRotation => Member.IsRigidAtStart ? 4 * Bending : 0,
        EndRotation => Member.IsRigidAtEnd ? 4 * Bending : 0,
        _ => Math.Max(Axial, 12 * Bending / (Axis.Length * Axis.Length)),
    };

    /// <summary>Adds the loads between its ends to its nodes, as those of a simple span.</summary>
    public void PassLoadsTo(double[] loads, SpanLoads span)
    {
        var (start, end) = span.Shares(Axis.Length);
        Push(loads, StartX, start, 0);
        Push(loads, EndX, end, 0);
    }

    /// <summary>Adds what its own forces do to its nodes.</summary>
    public void PassForcesTo(double[] loads, Basic forces)
    {
        var shear = (forces.Start + forces.End) / Axis.Length;
        Push(loads, StartX, new(forces.Axial, -shear), -forces.Start);
        Push(loads, EndX, new(-forces.Axial, shear), -forces.End);
    }

    /// <summary>
    /// The end moments from N on its cubic shape. With a hinge, that shape is the propped cantilever's.
    /// </summary>
    private Basic Bowing(double start, double end) => Member.IsRigidAtStart && Member.IsRigidAtEnd
        ? N * Axis.Length / 30 * new Basic(0, 4 * start - end, 4 * end - start)
        : N * Axis.Length / 5 * new Basic(0, start, end);

    private Basic Deformation(double dx, double dz, double startRotation, double endRotation)
    {
        var chord = Axis.Across(dx, dz) / Axis.Length;
        return new(Axis.Along(dx, dz), startRotation - chord, endRotation - chord);
    }

    private void Push(double[] loads, int first, Local force, double moment)
    {
        loads[Unknowns[first]] += Axis.Cos * force.Along - Axis.Sin * force.Across;
        loads[Unknowns[first + 1]] += Axis.Sin * force.Along + Axis.Cos * force.Across;
        loads[Unknowns[first + 2]] += moment;
    }
}
