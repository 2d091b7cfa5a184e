namespace CodeRules.Statics;

/// <summary>The forces along a member and its displacement along local z, absolute and from its chord.</summary>
internal sealed record Curves(Member Member, Polynomial N, Polynomial V, Polynomial M, Polynomial Deflection, Polynomial Sag);

/// <summary>A solved frame. Round-off is cleared from what it gives, so that an unloaded bar is not in compression by 1e-13 N.</summary>
internal sealed class Solution
{
    private const double RoundOff = 1e-11;

    private readonly Response _response;
    private readonly double _greatestMovement;

    private Solution(Frame frame, double[] loads, Response response)
    {
        (Frame, _response) = (frame, response);
        GreatestForce = Math.Max(
            loads.Select((load, unknown) => Math.Abs(load) / Lever(unknown)).Max(),
            response.Forces.Max(f => Math.Max(Math.Abs(f.Axial), Math.Max(Math.Abs(f.Start), Math.Abs(f.End)) / frame.Size)));
        _greatestMovement = response.Displacements.Select((u, unknown) => Math.Abs(u) * Lever(unknown)).Max();
        Members = [.. frame.Members.Select((member, i) => CurvesOf(member, response.Forces[i]))];
    }

    public Frame Frame { get; }

    public Curves[] Members { get; }

    /// <summary>The greatest load on a node or force in a member, with a moment divided by the size of the frame.</summary>
    public double GreatestForce { get; }

    public double[] Displacements => _response.Displacements;

    /// <summary>Forces that differ by no more than this count as equal.</summary>
    public double ForceNoise => RoundOff * GreatestForce;

    public double MomentNoise => ForceNoise * Frame.Size;

    public double MovementNoise => RoundOff * _greatestMovement;

    /// <returns>Null if the equations cannot be solved accurately.</returns>
    public static Solution? Of(Frame frame, Stiffness stiffness)
    {
        var loads = (double[])frame.NodalLoads.Clone();
        Array.ForEach(frame.Members, member => member.PassLoadsTo(loads));
        var response = stiffness.Solve(loads, Array.ConvertAll(frame.Members, member => member.FixedEndForces));
        return response.IsBalanced ? new(frame, loads, response) : null;
    }

    public static double Cleared(double value, double noise) => Math.Abs(value) <= noise ? 0 : value;

    public double Displacement(int unknown) => Cleared(Displacements[unknown], MovementNoise / Lever(unknown));

    public double Reaction(int unknown) =>
        Cleared(Frame.IsHeld(unknown) ? -_response.Unbalanced[unknown] : -Frame.Springs[unknown] * Displacements[unknown], ForceNoise * Lever(unknown));

    private double Lever(int unknown) => Frame.IsRotation(unknown) ? Frame.Size : 1;

    private Curves CurvesOf(Member member, Basic forces)
    {
        var (L, (p1, p2), (w1, w2)) = (member.Length, member.AxialLoad, member.NormalLoad);
        var axial = new Polynomial(forces.Axial + member.Shares(member.AxialLoad).Start, -p1 * L, -(p2 - p1) * L / 2);
        var moment = new Polynomial(w1, w2 - w1).IntegratedTwice(L * L, -forces.Start, forces.End);
        var flexibility = member.IsBeam ? L * L / member.EI : 0;
        var deflection = moment.IntegratedTwice(flexibility, member.Sideways(Displacements, member.Start), member.Sideways(Displacements, member.End));
        return new(member, axial, moment.Derivative(1 / L), moment, deflection, moment.IntegratedTwice(flexibility, 0, 0));
    }
}
