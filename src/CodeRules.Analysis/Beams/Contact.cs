namespace CodeRules.Analysis;

/// <summary>
/// Finds the bearings that a beam touches, by the active-set method. It starts from reactions that are in balance and
/// not negative, and each round lowers the complementary energy, so it ends at the one right answer.
/// </summary>
internal static class Contact
{
    // Round-off, as a share of the beam's weight and of its length.
    private const double NoForce = 1e-9;
    private const double NoGap = 1e-10;

    public static RestingSolution Settle(RestingBeam beam, Bearing[] bearings, double factor)
    {
        var all = Enumerable.Range(0, bearings.Length).ToList();
        var touching = all.ToList();
        var reactions = Reactions(beam, bearings, [0, bearings.Length - 1], factor);
        for (var round = 0; round < 20 * bearings.Length; round++)
        {
            var wanted = Reactions(beam, bearings, touching, factor);
            var pulling = touching.FindAll(i => wanted[i] < -NoForce * factor * beam.Weight);
            if (pulling.Count > 0)
            {
                touching.Remove(MoveUntilOneLifts(reactions, wanted, pulling));
                continue;
            }

            reactions = Array.ConvertAll(wanted, reaction => Math.Max(0, reaction));
            var solution = new RestingSolution(beam, bearings, reactions, [.. touching], factor);
            var pressed = touching.Count == all.Count
                ? -1
                : all.Except(touching).Where(i => Overlap(i) > NoGap * beam.Length).DefaultIfEmpty(-1).First();
            if (pressed < 0)
            {
                return solution;
            }

            touching.Add(pressed);
            touching.Sort();

            double Overlap(int i) => bearings[i].Level - solution.Height(bearings[i].X);
        }

        throw new InvalidOperationException("the bearings that the beam touches were not found");
    }

    /// <summary>Moves the reactions towards the wanted ones until the first is zero, and gives that one.</summary>
    private static int MoveUntilOneLifts(double[] reactions, double[] wanted, List<int> pulling)
    {
        var first = pulling.OrderBy(Way).ThenBy(i => wanted[i]).First();
        var way = Way(first);
        for (var i = 0; i < reactions.Length; i++)
        {
            reactions[i] = Math.Max(0, reactions[i] + (way * (wanted[i] - reactions[i])));
        }

        reactions[first] = 0;
        return first;

        double Way(int i) => reactions[i] / (reactions[i] - wanted[i]);
    }

    private static double[] Reactions(RestingBeam beam, Bearing[] bearings, List<int> touching, double factor)
    {
        var held = ThreeMoments.Reactions(beam, [.. touching.Select(i => bearings[i])], factor);
        var reactions = new double[bearings.Length];
        for (var i = 0; i < held.Length; i++)
        {
            reactions[touching[i]] = held[i];
        }

        return reactions;
    }
}
