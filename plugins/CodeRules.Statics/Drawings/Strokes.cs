namespace CodeRules.Statics;

/// <summary>Joins members end to end, so that a large frame is drawn with a few long lines instead of thousands of short ones.</summary>
internal static class Strokes
{
    /// <summary>Runs of nodes that together follow every member once.</summary>
    public static List<List<int>> Of(Frame frame)
    {
        var strokes = new List<List<int>>();
        var drawn = new HashSet<int>();
        var leaving = Array.ConvertAll(frame.Nodes, _ => new Stack<NamedMember>());
        foreach (var member in frame.Members)
        {
            leaving[member.Start].Push(member);
            leaving[member.End].Push(member);
        }

        foreach (var first in frame.Members.Where(member => drawn.Add(member.Index)))
        {
            List<int> stroke = [first.Start, first.End];
            for (var node = first.End; leaving[node].Count > 0;)
            {
                var next = leaving[node].Pop();
                if (drawn.Add(next.Index))
                {
                    stroke.Add(node = next.Start == node ? next.End : next.Start);
                }
            }

            strokes.Add(stroke);
        }

        return strokes;
    }
}
