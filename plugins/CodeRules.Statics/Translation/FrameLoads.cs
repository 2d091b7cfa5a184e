namespace CodeRules.Statics;

/// <summary>The lists of loads as a load case for the analysis.</summary>
internal static class FrameLoads
{
    public static LoadCase Of(
        Frame frame, IEnumerable<NodalLoad.Symbols> onNodes, IEnumerable<MemberLoad.Symbols> onMembers)
    {
        var loads = new LoadCase(frame.Model);
        foreach (var load in onNodes)
        {
            var node = frame.NodeOf(load.node);
            loads.AddNodal(node, Direction.X, load.F_x.SI);
            loads.AddNodal(node, Direction.Z, load.F_z.SI);
            loads.AddNodal(node, Direction.Rotation, load.M.SI);
        }

        foreach (var load in onMembers)
        {
            Add(loads, frame.MemberOf(load.member), load);
        }

        return loads;
    }

    /// <summary>Where a distributed load starts and ends, each with its intensity.</summary>
    public static (Ordinate From, Ordinate To) Stretch(NamedMember member, MemberLoad.Symbols load)
    {
        // An x_2 that counts as equal to the length may exceed it by round-off.
        var x_2 = Math.Min(load.x_2?.SI ?? member.Length, member.Length);
        return (new(load.x_1.OrZero().SI, load.q.OrZero().SI), new(x_2, load.q_end.OrZero().SI));
    }

    private static void Add(LoadCase loads, NamedMember member, MemberLoad.Symbols load)
    {
        var heading = HeadingOf(load.direction.Value);
        if (load is { F: { } force, x: { } place })
        {
            loads.AddPoint(member.Index, heading, place.SI, force.SI);
            return;
        }

        var (from, to) = Stretch(member, load);
        if (load is { x_1: null, x_2: null })
        {
            loads.AddDistributed(member.Index, heading, from.Value, to.Value);
        }
        else
        {
            loads.AddPartial(member.Index, heading, from, to);
        }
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
