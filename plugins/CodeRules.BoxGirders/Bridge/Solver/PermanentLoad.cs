using static CodeRules.BoxGirders.DistortionBeam;

namespace CodeRules.BoxGirders;

/// <summary>The exact solution of the whole continuous beam under uniform loads.</summary>
/// <param name="beamOf">The equations and loads of a section.</param>
/// <param name="numbers">The place of each element in the whole chain, by where it starts.</param>
/// <param name="starts">The states at the start of every element.</param>
internal sealed class PermanentLoad(
    Func<BridgeSection, PermanentLoad.Loaded> beamOf, Dictionary<double, int> numbers, double[] starts)
{
    public static PermanentLoad Solve(SpanMesh[] spans, Func<BridgeSection, Loaded> beamOf, double K_frame)
    {
        var numbers = new Dictionary<double, int>();
        var transfers = new List<double[]>();
        var joints = new List<Joint>();
        var loads = new List<Loaded>();
        foreach (var span in spans)
        {
            foreach (var element in span.Elements)
            {
                numbers[element.Start] = transfers.Count;
                loads.Add(beamOf(element.Section));
                transfers.Add(loads[^1].Beam.Transfer(element.Length));
                joints.Add(new(element.EndsAtFrame ? K_frame : 0));
            }

            joints[^1] = Joint.Pier;
        }

        var scales = loads[0].Beam.Scales(spans.SelectMany(span => span.Elements).Max(element => element.Length));
        var starts = new ElementChain([.. transfers], [.. joints], scales).Solve(
            EndCondition.Free, EndCondition.Free, (element, state) => loads[element].Add(transfers[element], state));
        return new(beamOf, numbers, starts);
    }

    /// <summary>A state at the distance s along an element.</summary>
    public double At(BridgeElement element, double s, int state)
    {
        var loaded = beamOf(element.Section);
        var row = loaded.Beam.Row(s, state);
        var start = numbers[element.Start] * States;
        var sum = loaded.Add(row, 0);
        for (var column = 0; column < States; column++)
        {
            sum += row[column] * starts[start + column];
        }

        return sum;
    }

    /// <summary>The force on the frame after an element.</summary>
    public double OnFrame(BridgeElement element) =>
        starts[(numbers[element.Start] + 1) * States + V] - At(element, element.Length, V);

    /// <summary>A beam with its uniform loads.</summary>
    public readonly record struct Loaded(DistortionBeam Beam, double m_D, double m_T = 0)
    {
        /// <summary>What the loads add to the state of one row of a transfer matrix.</summary>
        public double Add(double[] transfer, int row) =>
            transfer[row * Width + LineDistortion] * m_D + transfer[row * Width + LineTorque] * m_T;
    }
}
