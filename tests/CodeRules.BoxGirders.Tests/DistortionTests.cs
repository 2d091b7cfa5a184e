using CodeRules.Log;
using UnitsNet;
using static CodeRules.BoxGirders.Boxes;

namespace CodeRules.BoxGirders;

public class DistortionTests
{
    private static readonly DistortionInput _girder = UnderLineLoad(Steel, 30, DistortionMethod.Coupled);

    public static TheoryData<string> Mistakes => [.. Wrong.Keys];

    private static Dictionary<string, DistortionInput> Wrong => new()
    {
        ["frames.3.x is the place of frame 1 too."] = _girder with { Frames = [FrameAt(10), FrameAt(20), FrameAt(10)] },
        ["frames.1.x must lie strictly inside the span, between 0 and L."] = _girder with { Frames = [FrameAt(0)] },
        ["n_frames must be 0 or left out when frames are listed."] = _girder with { Frames = [FrameAt(10)], FrameCount = 2 },
        ["line_loads.1.x_1 must be less than x_2."] = _girder with { LineLoads = [LineLoad(10, 10)] },
        ["line_loads.2.x_2 must lie on the span, from 0 to L."] = _girder with { LineLoads = [LineLoad(0, 30), LineLoad(10, 31)] },
        ["point_loads.1.e must put the load on the deck: at most b_t/2 + b_o from the axis."] =
            _girder with { PointLoads = [PointLoad(1, e: -1.6)] },
    };

    [Theory, MemberData(nameof(Mistakes))]
    public void A_mistake_is_named(string text)
    {
        var error = Assert.Single(Rules.Run(Wrong[text]).Errors);

        Assert.Equal((text.Split(' ')[0], text), (error.Input, error.Text));
    }

    [Fact]
    public void The_frames_keep_the_order_in_which_they_were_given()
    {
        var sorted = Rules.Run(_girder with { Frames = [FrameAt(4), FrameAt(20)] });
        var reversed = Rules.Run(_girder with { Frames = [FrameAt(20), FrameAt(4)] });

        Assert.Equal([20, 4], reversed.Result.Frames.Select(frame => frame.Position.Meters));
        Assert.Equal((sorted.SI("R.1"), sorted.SI("R.2")), (reversed.SI("R.2"), reversed.Result.Frames[0].Force.NewtonMeters));
    }

    [Fact]
    public void The_table_holds_the_stations_of_the_result()
    {
        var calculation = Rules.Run(_girder with { FrameCount = 2 });

        var table = calculation.Entries.OfType<TableEntry>().Single(entry => entry.Role == TableRole.Data);
        Assert.Equal(["x", "gamma", "theta", "B", "V", "T", "sigma_w_b", "v_L"], table.Columns.Select(column => column.Name));
        Assert.Equal(calculation.Result.Stations.Select(at => (at.Position.Meters, at.Bimoment)), table.Rows.Select(row => (row[0].SI, row[3].SI)));
        AssertClose(calculation.SI("sigma_w_b"), table.Rows.Max(row => Math.Abs(row[6].SI)));
        AssertClose(calculation.SI("v_L_max"), table.Rows.Max(row => Math.Abs(row[7].SI)));
    }

    [Fact]
    public void A_stiffness_that_is_not_used_is_warned_of()
    {
        var basis = _girder.Basis! with { FrameStiffness = RotationalStiffness.FromKilonewtonMetersPerRadian(1) };
        var input = _girder with { Basis = basis, Frames = [FrameAt(9)] };

        Assert.Contains(Rules.Run(input).Messages, message => message.Text.StartsWith("K_frame is not used", StringComparison.Ordinal));
    }

    [Fact]
    public void The_spacing_is_the_first_with_which_distortion_passes()
    {
        var girder = _girder with { Basis = _girder.Basis! with { SaggingMoment = null } };

        var spacing = Rules.Run(new CrossFrameSpacingInput { Section = girder.Section, Span = girder.Span, Basis = girder.Basis! }).Result;

        var outcomes = Enumerable.Range(0, spacing.FrameCount + 1).Select(n => Rules.Evaluate(girder with { FrameCount = n })).ToList();
        Assert.Equal(spacing.FrameCount, outcomes.FindIndex(outcome => outcome.Status == Status.Pass));
        Assert.All(outcomes.Zip(spacing.Utilisations), pair => AssertClose(pair.First.Utilisation!.Value, pair.Second));
    }

    [Fact]
    public void Ten_times_the_frames_and_loads_take_at_most_twelve_times_the_memory()
    {
        static long Allocated(int count)
        {
            var random = new Random(1);
            var input = _girder with
            {
                FrameCount = count,
                PointLoads = [.. Enumerable.Range(0, count).Select(_ => PointLoad(30 * random.NextDouble(), e: 1))],
            };
            var before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(Status.Pass, Rules.Evaluate(input).Status);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(1);
        Assert.InRange(Allocated(1000) / (double)Allocated(100), 5, 12);
    }

    private static IntermediateFrame FrameAt(double x) => new() { Position = Metres(x) };

    private static EccentricLineLoad LineLoad(double from, double to) =>
        new() { Load = ForcePerLength.FromKilonewtonsPerMeter(1), Eccentricity = Metres(1), Start = Metres(from), End = Metres(to) };
}
