namespace CodeRules.Statics;

/// <summary>The lists of loads as a load case for the analysis.</summary>
internal static class FrameLoads
{
    public static LoadCase Of(Frame frame, Rows<NodalLoad.Symbols> onNodes, Rows<MemberLoad.Symbols> onMembers)
    {
        var loads = new LoadCase(frame.Model);
        foreach (var load in onNodes.Unlogged)
        {
            var node = frame.NodeOf(load.node);
            loads.AddNodal(node, Direction.X, load.F_x.SI);
            loads.AddNodal(node, Direction.Z, load.F_z.SI);
            loads.AddNodal(node, Direction.Rotation, load.M.SI);
        }

        foreach (var load in onMembers.Unlogged)
        {
            var member = frame.MemberOf(load.member);
            loads.AddDistributed(member.Index, HeadingOf(load.direction.Value), load.q.SI, load.q_end.SI);
        }

        return loads;
    }

    private static Heading HeadingOf(LoadDirection direction) => direction switch
    {
        LoadDirection.Z => Heading.Z,
        LoadDirection.X => Heading.X,
        LoadDirection.ZProjected => Heading.ZProjected,
        LoadDirection.XProjected => Heading.XProjected,
        LoadDirection.Normal => Heading.Normal,
        _ => Heading.Axial,
    };
}
