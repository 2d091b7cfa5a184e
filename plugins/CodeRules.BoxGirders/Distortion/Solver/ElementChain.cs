using static CodeRules.BoxGirders.DistortionBeam;

namespace CodeRules.BoxGirders;

/// <summary>What holds the beam between two elements.</summary>
/// <param name="K">The stiffness against distortion: 0 with no frame, infinite for a rigid one.</param>
/// <param name="HoldsTwist">Whether it is a support.</param>
internal readonly record struct Joint(double K, bool HoldsTwist = false)
{
    public static Joint Pier => new(double.PositiveInfinity, HoldsTwist: true);
}

/// <summary>At an end gamma = theta = 0, and OfPsi psi + OfB B = Value.</summary>
internal readonly record struct EndCondition(double OfPsi, double OfB, double Value)
{
    public static EndCondition Free => new(0, 1, 0);

    public static EndCondition Restrained => new(1, 0, 0);

    public static EndCondition UnitBimoment => new(0, 1, 1);

    /// <summary>An unloaded beam goes on beyond the end, and warps by this much under a unit bimoment.</summary>
    public static EndCondition Spring(double flexibility) => new(1, -flexibility, 0);
}

/// <summary>
/// Elements in a row. The states at the start of each are the unknowns of one banded system: multiplying the transfer
/// matrices along the beam instead would lose every digit on a long one.
/// </summary>
/// <param name="transfers">Each element's transfer matrix.</param>
/// <param name="joints">The joint after each element.</param>
/// <param name="scales">The usual size of each state.</param>
internal sealed class ElementChain(double[][] transfers, Joint[] joints, double[] scales)
{
    /// <summary>What the loads on an element, and on the joint after it, add to a state at its end.</summary>
    public delegate double Loads(int element, int state);

    /// <returns>The states at the start of every element, one element after another.</returns>
    public double[] Solve(EndCondition left, EndCondition right, Loads loads)
    {
        var last = transfers.Length - 1;
        var system = new BandedSystem(transfers.Length, scales);
        system.Add()[Gamma] = 1;
        system.Add()[Theta] = 1;
        var start = system.Add();
        start[Psi] = left.OfPsi;
        start[B] = left.OfB;
        start[BandedSystem.Right] = left.Value;

        for (var element = 0; element < last; element++)
        {
            Join(system, element, loads);
            system.Eliminate();
        }

        AddStateAtEnd(system.Add(), last, Gamma, 1, loads);
        AddStateAtEnd(system.Add(), last, Theta, 1, loads);
        var end = system.Add();
        end[BandedSystem.Right] = right.Value;
        AddStateAtEnd(end, last, Psi, right.OfPsi, loads);
        AddStateAtEnd(end, last, B, right.OfB, loads);
        system.Eliminate();
        return system.Solve();
    }

    /// <summary>The six equations at the joint after an element.</summary>
    private void Join(BandedSystem system, int element, Loads loads)
    {
        var joint = joints[element];
        for (var state = 0; state < States; state++)
        {
            var equation = system.Add();
            if (state == V && double.IsPositiveInfinity(joint.K))
            {
                equation[BandedSystem.Next + Gamma] = 1;
            }
            else if (state == T && joint.HoldsTwist)
            {
                equation[BandedSystem.Next + Theta] = 1;
            }
            else
            {
                AddStateAtEnd(equation, element, state, 1, loads);
                equation[BandedSystem.Next + state] = -1;
                equation[BandedSystem.Next + Gamma] += state == V ? joint.K : 0;
            }
        }
    }

    private void AddStateAtEnd(double[] equation, int element, int state, double factor, Loads loads)
    {
        var transfer = transfers[element];
        for (var column = 0; column < States; column++)
        {
            equation[column] += factor * transfer[state * Width + column];
        }

        equation[BandedSystem.Right] -= factor * loads(element, state);
    }
}
