namespace CodeRules.Analysis;

public class RestingBeamTests
{
    [Fact]
    public void Two_equal_spans_have_their_closed_form()
    {
        var beam = new RestingBeam([new(20, 1e8, 1000)]).RestOn([new(0), new(10), new(20)], factor: 2);

        Assert.Equal(1.25 * 2000 * 10, beam.Reaction(1), 1e-6);
        Assert.Equal(-2000 * 100 / 8.0, beam.Moment(10), 1e-6);
        Assert.Equal(3.75, beam.ZeroShearAfter(0)!.Value, 1e-9);
        Assert.Equal(-2000 * 1e4 / (192 * 1e8), beam.Height(5), 1e-12);
    }

    [Fact]
    public void A_low_bearing_carries_nothing_until_the_beam_reaches_it()
    {
        const double Sag = 5 * 1000 * 160000 / (384 * 1e8);
        var beam = new RestingBeam([new(20, 1e8, 1000)]);

        Assert.Equal(0, beam.RestOn([new(0), new(10, -1.01 * Sag), new(20)]).Reaction(1));
        Assert.Equal(0.5 * 1.25 * 1000 * 10, beam.RestOn([new(0), new(10, -0.5 * Sag), new(20)]).Reaction(1), 1e-6);
    }

    [Fact]
    public void A_stepped_beam_with_overhangs_agrees_with_the_frame()
    {
        double[] places = [0, 4, 9, 21, 30, 37, 45];
        int[] held = [1, 3, 5];
        BeamPiece[] pieces = [new(9, 2e8, 3000), new(21, 5e8, 4000), new(15, 1e8, 900)];
        int[] pieceOf = [0, 0, 1, 1, 2, 2];
        var nodes = places.Select(
            (x, i) => held.Contains(i)
                ? new Node(x, 0) { AlongX = Restraint.Held, AlongZ = Restraint.Held }
                : new(x, 0));
        var model = new FrameModel(
            [.. nodes], [.. pieceOf.Select((piece, i) => Member.Beam(i, i + 1, 1e10, pieces[piece].EI))]);
        var loads = new LoadCase(model);
        for (var i = 0; i < pieceOf.Length; i++)
        {
            loads.AddDistributed(i, Heading.Z, -pieces[pieceOf[i]].Weight, -pieces[pieceOf[i]].Weight);
        }

        var frame = FrameSolver.Factorise(model).Solve(loads);
        var beam = new RestingBeam(pieces).RestOn([.. held.Select(i => new Bearing(places[i]))]);

        Assert.All(held, (node, i) => Assert.Equal(frame.Reaction(node, Direction.Z), beam.Reaction(i), 1e-4));
        Assert.All(places, (x, i) => Assert.Equal(frame.Displacement(i, Direction.Z), beam.Height(x), 1e-10));
        Assert.All(pieceOf, (_, i) => Assert.Equal(frame.Along(i).M.At(1), beam.Moment(places[i] + 1), 1e-3));
    }

    [Fact]
    public void Each_bearing_has_a_reaction_or_a_gap_and_never_both()
    {
        var random = new Random(1);
        var beam = new RestingBeam([new(40, 2e9, 9000), new(45, 6e9, 14000), new(15, 4e8, 2000)]);
        for (var trial = 0; trial < 300; trial++)
        {
            var bearings = Enumerable.Range(0, 10)
                .Select(i => new Bearing((10 * i) + (9 * random.NextDouble()), 0.2 * random.NextDouble()))
                .ToList();

            var solution = beam.RestOn(bearings);

            Assert.Equal(0, solution.Moment(beam.Length), 0.1);
            Assert.Equal(0, solution.Shear(beam.Length), 0.01);
            Assert.All(bearings, (bearing, i) =>
            {
                var gap = solution.Height(bearing.X) - bearing.Level;
                Assert.True(solution.Reaction(i) >= 0 && gap > -1e-7 && (solution.Reaction(i) == 0 || gap < 1e-7));
            });
        }
    }

    [Fact]
    public void A_beam_that_tips_over_is_refused() =>
        Assert.Throws<ArgumentException>(() => new RestingBeam([new(20, 1e8, 1000)]).RestOn([new(0), new(9)]));
}
