using CodeRules.Cases;
using CodeRules.En1993.Members;

namespace CodeRules.BoxGirders;

public class ExampleTests
{
    [Fact]
    public void The_example_goes_from_the_frame_to_the_buckling_of_its_diagonal()
    {
        var engine = new EngineBuilder().Add<BoxGirderRules>().Add<En1993Part11>().Build();

        var cases = engine.Run(CaseFile.Read(Repository.PathOf("examples/box-girder.yaml")).Cases).ToDictionary(calculation => calculation.Id);

        Assert.Equal([Status.Computed, Status.Pass, Status.Pass, Status.Pass, Status.Pass], cases.Values.Select(calculation => calculation.Status));

        // The X frame of a box 1.6 m deep and 3.2 m to 2.2 m wide, from its closed formulas.
        var (L_d, H) = (Math.Sqrt(1.6 * 1.6 + 2.7 * 2.7), 2.2 * 1.6);
        Boxes.AssertClose(2 * 210e9 * 1470e-6 * H * H / Math.Pow(L_d, 3), cases["distortion"].SI("K_frame"));
        Boxes.AssertClose(cases["spacing"].SI("R_max") * L_d / (2 * H), cases["diagonal"].SI("N_c_Ed"));
        Boxes.AssertClose(cases["spacing"].SI("sigma_w_b"), cases["distortion"].SI("sigma_w_b"));
        Assert.Equal(1470e-6, cases["diagonal"].SI("A"), 5e-6);
        Assert.All(cases.Values, calculation => Assert.True(calculation.IsComplete));
    }

    [Fact]
    public void The_bridge_of_the_example_gets_the_frames_of_the_sheet()
    {
        var path = Repository.PathOf("examples/box-bridge.yaml");

        var bridge = Boxes.Rules.Run(CaseFile.Read(path).Cases).Single();

        Assert.True(File.ReadAllLines(path).Length < 40);
        Assert.Equal((Status.Pass, true), (bridge.Status, bridge.IsComplete));
        Assert.Equal([5, 6, 5], Enumerable.Range(1, 3).Select(span => bridge.SI($"n_frames.S{span}")));
        Assert.Equal(0.978, bridge.Utilisation!.Value, 0.002);
        Assert.Contains(bridge.Messages, message => message.Text.Contains("0.86 to 0.97"));
    }

    [Fact]
    public void The_moment_of_a_pier_does_not_excuse_the_warping_of_the_span()
    {
        var file = CaseFile.Read(Repository.PathOf("tests/CodeRules.BoxGirders.Tests/pier-moment.yaml"));

        var cases = Boxes.Rules.Run(file.Cases).ToDictionary(calculation => calculation.Id);

        Assert.Equal(Status.OutsideRange, cases["pier-alone"].Status);
        Assert.Contains(cases["pier-alone"].Messages, message => message.Text.Contains("M_span_Ed"));
        Assert.Equal(Status.Pass, cases["with-span"].Status);
        Assert.Equal(7, cases["with-span"].SI("n_frames"));
    }
}
