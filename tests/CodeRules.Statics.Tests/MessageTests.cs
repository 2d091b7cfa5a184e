using CodeRules.Cases;
using CodeRules.Log;
using CodeRules.Reports;

namespace CodeRules.Statics;

/// <summary>What the user reads and sees.</summary>
public class MessageTests
{
    private static readonly Engine _engine = ReferenceTests.Suite.Engine;
    private static readonly Check _check = _engine.Checks.Single();

    [Theory]
    [InlineData("pf-016", "mechanism: free movement u_x.B, u_x.C.")]
    [InlineData("pf-017", "mechanism: free movement u_x.A, u_x.B.")]
    [InlineData("pf-018", "mechanism: free movement u_z.G, u_z.P6,")]
    [InlineData("pf-019", "mechanism: free movement u_z.B.")]
    [InlineData("pf-020", "mechanism: free movement phi.C.")]
    public void A_mechanism_is_named_and_drawn(string id, string message)
    {
        var calculation = ReferenceTests.Suite.Run(id);

        Assert.Contains(message, Assert.Single(calculation.Errors).Text);
        Assert.Contains("free movement", Assert.Single(calculation.Entries.OfType<FigureEntry>()).Figure.Caption);
    }

    [Theory]
    [InlineData("start: B, end: C", "start: B, end: c", "members.R1.end is 'c', which is no node; did you mean 'C'?")]
    [InlineData("start: B, end: C", "start: B, end: B", "members.R1.end is where the member starts")]
    [InlineData("id: C2", "id: C1", "members.C1.id is the id of an earlier row too")]
    [InlineData("start: D, end: C", "start: A, end: C", "nodes.D.id is the start or end of no member")]
    [InlineData("support: pinned", "support: pinned, k_z: 5 kN/m", "nodes.D.k_z acts in a direction that the support 'pinned' holds")]
    [InlineData("id: R1,", "id: R1, type: bar,", "member_loads.1.member is the bar 'R1', which takes no load")]
    [InlineData("member: R1", "member: R2", "member_loads.1.member is 'R2', which is no member")]
    [InlineData("node: B", "node: nowhere", "nodal_loads.1.node is 'nowhere', which is no node.")]
    [InlineData("end: B, A: 4590 mm^2, I: 5790 cm^4", "end: B, A: 4590 mm^2", "members.C1.I is missing")]
    [InlineData("end: B, A: 4590 mm^2, I: 5790 cm^4", "end: B, section: IPE 275", "members.C1.section")]
    [InlineData(", q: -15 kN/m", "", "member_loads.1.q is missing: give it for a distributed load, or give a force")]
    [InlineData("q: -15 kN/m", "F: -15 kN", "member_loads.1.x is missing")]
    [InlineData("q: -15 kN/m", "F: -15 kN, x: 0 m", "member_loads.1.x must be")]
    [InlineData("q: -15 kN/m", "F: -15 kN, x: 6 m", "member_loads.1.x must be less than the length of 'R1', 6 m")]
    [InlineData("q: -15 kN/m", "F: 1 kN, x: 2 m, direction: z-projected", "member_loads.1.direction is projected")]
    [InlineData("q: -15 kN/m", "q: -15 kN/m, F: 1 kN, x: 2 m", "member_loads.1.q belongs to a distributed load")]
    [InlineData("q: -15 kN/m", "F: 1 kN, x: 2 m, x_2: 3 m", "member_loads.1.x_2 belongs to a distributed load")]
    [InlineData("q: -15 kN/m", "q: -15 kN/m, x: 2 m", "member_loads.1.x is the place of a force")]
    [InlineData("q: -15 kN/m", "q: -15 kN/m, x_2: 6.001 m", "member_loads.1.x_2 must be at most the length of 'R1'")]
    [InlineData("q: -15 kN/m", "q: -15 kN/m, x_1: 2 m, x_2: 2000 mm", "member_loads.1.x_1 must be less than x_2")]
    [InlineData("q: -15 kN/m", "q: -15 kN/m, x_1: 6 m", "member_loads.1.x_1 must be less than the length")]
    public void A_mistake_gets_one_message_that_names_it(string right, string wrong, string message)
    {
        var text = CaseTemplate.Of(_check).Replace(right, wrong, StringComparison.Ordinal);

        Assert.StartsWith(message, Assert.Single(_engine.Run(CaseFile.Parse(text).Cases[0]).Errors).Text);
    }

    [Fact]
    public void A_member_with_tension_and_compression_gets_a_warning()
    {
        var warning = Assert.Single(ReferenceTests.Suite.Run("st-pl-003").Messages, IsWarning);

        Assert.Contains("both tension and compression along M1,", warning.Text);
        Assert.Contains("N_min.M1 and N_max.M1", warning.Text);
        Assert.DoesNotContain(_engine.Run(CaseFile.ExampleOf(_check)).Messages, IsWarning);

        static bool IsWarning(Message message) => message.Severity == Severity.Warning;
    }

    [Fact]
    public void A_frame_too_large_for_labels_is_still_drawn()
    {
        var captions = _engine.Run(Frames.Building(10, 8)).Entries.OfType<FigureEntry>().Select(entry => entry.Figure.Caption.Split(' ')[0]);

        Assert.Equal(["Structure", "Axial", "Shear", "Bending", "Displaced"], captions);
    }

    [Fact]
    public Task The_example_keeps_its_report() => Verify(_engine.Run(CaseFile.ExampleOf(_check)).ToText()).UseFileName("plane-frame");
}
