using CodeRules.Drawings;
using Point = (double X, double Y);

namespace CodeRules.Structures;

/// <summary>A sketch of a structure, with places on its members.</summary>
internal sealed class View
{
    private readonly Structure _structure;

    public View(Structure structure, string caption, double height = 200)
    {
        _structure = structure;
        var supports = structure.Plane.DrawSupports(caption, height);
        Sketch = supports.Sketch;
        PagePoint = supports.PagePoint;
    }

    public Sketch Sketch { get; }

    /// <summary>About the length in the model of one point on the page.</summary>
    public double PagePoint { get; }

    public IEnumerable<int> Members => Enumerable.Range(0, _structure.Members.Length);

    /// <summary>Whether the members are long enough on the page for a label each.</summary>
    public bool HasRoom => _structure.Members.Length <= 60
        && _structure.Members.Average(member => member.L) > 22 * PagePoint;

    public Point At(int node) => (_structure.Model.Nodes[node].X, _structure.Model.Nodes[node].Z);

    /// <summary>
    /// A point at a share of a member's length, moved to the left of the way from its start to its end.
    /// </summary>
    public Point On(int member, double share, double across = 0)
    {
        var start = At(_structure.Model.Members[member].Start);
        var axis = _structure.Model.AxisOf(member);
        var along = share * axis.Length;
        return (start.X + along * axis.Cos - across * axis.Sin, start.Y + along * axis.Sin + across * axis.Cos);
    }

    /// <summary>Fills a strip along a member, between two distances from its axis.</summary>
    public void Strip(int member, double from, double to, Fill fill, Pen pen = Pen.None) =>
        Sketch.Polygon([On(member, 0, from), On(member, 1, from), On(member, 1, to), On(member, 0, to)], fill, pen);

    public void Lines(Pen pen)
    {
        foreach (var member in Members)
        {
            Sketch.Line(On(member, 0), On(member, 1), pen);
        }
    }

    /// <summary>Writes a short text on a white ground.</summary>
    public void Tag(Point at, string text)
    {
        var halfWidth = (1.9 * text.Length + 0.8) * PagePoint;
        var halfHeight = 3.6 * PagePoint;
        Sketch.Rectangle(
            (at.X - halfWidth, at.Y - halfHeight), (at.X + halfWidth, at.Y + halfHeight), Fill.White, Pen.None)
            .Label(at, LabelText.Literal(text), style: TextStyle.Small);
    }

    /// <summary>Above or below a node, whichever its members leave free. Beside a support.</summary>
    public Side FreeSide(int node)
    {
        var ends = _structure.Topology.At(node);
        var x = ends.Sum(end => end.X);
        var z = ends.Sum(end => end.Z);
        if (_structure.Topology.IsSupport(node))
        {
            return x >= 0 ? Side.AboveLeft : Side.AboveRight;
        }

        return z > 0.05 ? Side.Below : Side.Above;
    }
}
