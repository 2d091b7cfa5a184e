using CodeRules.Drawings;

namespace CodeRules.Statics;

/// <summary>
/// For another check that takes the lists of the plane frame: their validation, their model for the analysis, and
/// their drawings. Give it rows that are unlogged.
/// </summary>
/// <param name="nodes">The nodes.</param>
/// <param name="members">The members.</param>
public sealed class PlaneModel(IEnumerable<FrameNode.Symbols> nodes, IReadOnlyList<PlaneMember> members)
{
    private readonly Frame _frame = new(nodes, members);

    /// <summary>The model, with its nodes and members in the order given.</summary>
    public FrameModel Model => _frame.Model;

    /// <summary>
    /// Refuses the lists <c>nodes</c>, <c>members</c>, <c>nodal_loads</c> and <c>member_loads</c> unless they fit.
    /// </summary>
    public static void Validate(
        InputErrors errors, IReadOnlyList<FrameNode.Symbols> nodes, IReadOnlyList<PlaneMember> members,
        IReadOnlyList<NodalLoad.Symbols> nodalLoads, IReadOnlyList<MemberLoad.Symbols> memberLoads)
    {
        if (nodes.Count > 0 && members.Count > 0)
        {
            new Connections(errors, nodes, members, nodalLoads, memberLoads).Validate();
        }
    }

    /// <summary>The loads as one load case.</summary>
    public LoadCase LoadsOf(IEnumerable<NodalLoad.Symbols> onNodes, IEnumerable<MemberLoad.Symbols> onMembers) =>
        FrameLoads.Of(_frame, onNodes, onMembers);

    /// <summary>
    /// To be thrown when the model cannot be solved. It names and draws the free movement of a mechanism.
    /// </summary>
    public Exception Refusal(Calc calc, AnalysisException failure) => PlaneFrameCheck.Refusal(calc, _frame, failure);

    /// <summary>
    /// A sketch of the supports, to draw the members on, and the length in the model of a point on its page.
    /// </summary>
    public (Sketch Sketch, double PagePoint) DrawSupports(string caption, double height)
    {
        var view = new FrameView(_frame, caption, height).Supports();
        return (view.Sketch, view.PagePoint);
    }

    /// <summary>A sketch of the members under some loads.</summary>
    public Sketch DrawLoads(
        string caption, IEnumerable<NodalLoad.Symbols> onNodes, IReadOnlyList<MemberLoad.Symbols> onMembers) =>
        StructureSketch.Loads(_frame, caption, LoadsOf(onNodes, []), onMembers);
}
