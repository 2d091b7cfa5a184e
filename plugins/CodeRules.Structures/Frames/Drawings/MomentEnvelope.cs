using CodeRules.Analysis;

namespace CodeRules.Structures;

/// <summary>The least and greatest moment at enough places along a beam to draw them.</summary>
internal sealed class MomentEnvelope(double[] places)
{
    private const int Steps = 20;

    public IReadOnlyList<double> Places => places;

    public Extent[] Moments { get; } = Array.ConvertAll(places, _ => Extent.None);

    /// <summary>One for each member, or null if they are too many to draw.</summary>
    public static MomentEnvelope[]? AllOf(FrameInput.Symbols x, Structure structure)
    {
        if (structure.Members.Length > FrameDrawings.MostInDetail)
        {
            return null;
        }

        var forces = x.member_loads.Unlogged.Select(row => row.Load)
            .Where(load => load.x is not null)
            .ToLookup(load => load.member, load => load.x.OrZero().SI);
        return [.. structure.Members.Select((member, i) => Of(member, structure.Rows[i].IsBar, forces[member.Id]))];
    }

    public void Add(Curve moment)
    {
        for (var i = 0; i < places.Length; i++)
        {
            Moments[i] = Moments[i].With(moment.At(places[i]));
        }
    }

    private static MomentEnvelope Of(DesignedMember member, bool isBar, IEnumerable<double> forces)
    {
        var even = Enumerable.Range(0, Steps + 1).Select(step => step * member.L / Steps);
        return new(isBar ? [] : [.. even.Union(forces).OrderBy(x => x)]);
    }
}
