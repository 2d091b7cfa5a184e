namespace CodeRules.Statics;

/// <summary>A frame with its solution.</summary>
internal sealed record SolvedFrame(Frame Frame, Solution Solution)
{
    /// <summary>The curves of each member, which the log and every diagram share.</summary>
    public MemberCurves[] Curves { get; } = Array.ConvertAll(Frame.Members, member => Solution.Along(member.Index));

    public double Displacement(Freedom freedom) => Solution.Displacement(freedom.Node, freedom.Direction);

    public double Reaction(Freedom freedom) => Solution.Reaction(freedom.Node, freedom.Direction);
}
