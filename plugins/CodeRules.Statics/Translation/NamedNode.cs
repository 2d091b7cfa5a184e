namespace CodeRules.Statics;

/// <summary>A node of the model, with what the input calls it.</summary>
internal sealed record NamedNode(int Index, string Id, Support Support, Node Node)
{
    public (double X, double Z) Point => (Node.X, Node.Z);

    public bool IsSupported => Node.AlongX.Reacts || Node.AlongZ.Reacts || Node.Rotation.Reacts;

    public static NamedNode Of(FrameNode.Symbols row, int index)
    {
        var support = row.support.Value;
        var node = new Node(row.x.SI, row.z.SI)
        {
            AlongX = RestraintOf(support, Direction.X, row.k_x),
            AlongZ = RestraintOf(support, Direction.Z, row.k_z),
            Rotation = RestraintOf(support, Direction.Rotation, row.k_phi),
        };
        return new(index, row.id, support, node);
    }

    public static bool Holds(Support support, Direction direction) => direction switch
    {
        Direction.X => support is Support.Fixed or Support.Pinned or Support.RollerZ or Support.SliderZ,
        Direction.Z => support is Support.Fixed or Support.Pinned or Support.RollerX or Support.SliderX,
        _ => support is Support.Fixed or Support.SliderX or Support.SliderZ,
    };

    private static Restraint RestraintOf(Support support, Direction direction, Value? spring) =>
        Holds(support, direction) ? Restraint.Held : Restraint.Spring(spring.GetValueOrDefault().SI);
}
