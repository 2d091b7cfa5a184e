using CodeRules.Drawings;

namespace CodeRules.Structures;

/// <summary>The structure coloured by utilisation: once with its ids, and once with the numbers.</summary>
internal static class UtilisationSketch
{
    private static readonly (double UpTo, Fill Fill, string Text)[] _bands =
    [
        (0.5, Fill.Category1, "up to 0.5"),
        (0.8, Fill.Category3, "to 0.8"),
        (1, Fill.Category2, "to 1.0"),
    ];

    public static Drawing Of(Structure structure, FrameScan scan)
    {
        var numbers = Coloured(
            structure, scan, scan.Joints.Scans.Count == 0 ? "Utilisation" : "Utilisation; that of the joints in blue");
        AddLegend(numbers, structure);
        if (!numbers.HasRoom)
        {
            NameWorst(numbers, scan);
            return Drawing.Stacked("The structure, coloured by utilisation", numbers.Sketch);
        }

        var ids = Coloured(structure, scan, "Members and nodes");
        foreach (var member in ids.Members)
        {
            ids.Tag(ids.On(member, 0.5), structure.Members[member].Id);
            if (scan.Members[member].Worst.Greatest?.Utilisation is { } ratio)
            {
                numbers.Tag(numbers.On(member, 0.5), Numbers.Ratio(ratio));
            }
        }

        foreach (var joint in scan.Joints.Scans)
        {
            if (joint.Worst.Greatest is { Governing: not null, Utilisation: { } ratio })
            {
                numbers.Sketch.Label(numbers.At(
                    joint.Node), Numbers.Ratio(ratio), numbers.FreeSide(joint.Node), style: TextStyle.Accent);
            }
        }

        for (var node = 0; node < structure.Nodes.Count; node++)
        {
            var id = LabelText.Literal(structure.Nodes.Ids[node]);
            ids.Sketch.Label(ids.At(node), id, ids.FreeSide(node), style: TextStyle.Accent);
        }

        return Drawing.Stacked("The structure, coloured by utilisation", ids.Sketch, numbers.Sketch);
    }

    private static View Coloured(Structure structure, FrameScan scan, string caption)
    {
        var view = new View(structure, caption, 210);
        var half = (view.HasRoom ? 1.5 : 0.7) * view.PagePoint;
        foreach (var member in view.Members)
        {
            view.Strip(member, -half, half, FillOf(scan.Members[member].Worst, scan.Members[member].Gaps.Count > 0));
        }

        foreach (var joint in scan.Joints.Scans)
        {
            view.Sketch.Circle(view.At(joint.Node), 2 * half, FillOf(joint.Worst, hasGap: false), Pen.Thin);
        }

        return view;
    }

    private static Fill FillOf(WorstPart worst, bool hasGap)
    {
        if (worst.Status == Status.Fail || !Tolerance.AtMost(worst.Ratio, 1))
        {
            return Fill.Action;
        }

        if (hasGap || worst.Greatest is null || !worst.IsComplete || worst.Status == Status.OutsideRange)
        {
            return Fill.Category6;
        }

        return Array.Find(_bands, band => Tolerance.AtMost(worst.Ratio, band.UpTo)).Fill;
    }

    private static void NameWorst(View view, FrameScan scan)
    {
        var worst = view.Members.FirstGreatest(member => scan.Members[member].Worst.Ratio);
        if (scan.Members[worst].Worst.Greatest?.Utilisation is { } ratio)
        {
            var text = LabelText.Literal($"{scan.Members[worst].Member.Id}: {Numbers.Ratio(ratio)}");
            view.Sketch.Label(view.On(worst, 0.5), text, Side.AboveRight, leader: 24);
        }
    }

    private static void AddLegend(View view, Structure structure)
    {
        (Fill Fill, string Text)[] keys =
        [
            .. _bands.Select(band => (band.Fill, band.Text)),
            (Fill.Action, "fails"),
            (Fill.Category6, "not verified"),
        ];
        var point = view.PagePoint;
        var nodes = structure.Model.Nodes;
        var left = nodes.Min(node => node.X) + structure.Model.Width / 2 - 140 * point;
        var level = nodes.Min(node => node.Z) - 30 * point;
        for (var i = 0; i < keys.Length; i++)
        {
            var x = left + 58 * i * point;
            view.Sketch.Rectangle((x, level - 2 * point), (x + 10 * point, level + 2 * point), keys[i].Fill, Pen.None)
                .Label((x + 10 * point, level), keys[i].Text, Side.Right, style: TextStyle.Small);
        }
    }
}
