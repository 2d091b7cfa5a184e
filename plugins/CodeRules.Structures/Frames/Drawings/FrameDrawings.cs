using CodeRules.Drawings;
using Symbols = CodeRules.Structures.FrameInput.Symbols;

namespace CodeRules.Structures;

/// <summary>The drawings of a structure: its utilisation, its load cases and its envelopes.</summary>
internal static class FrameDrawings
{
    /// <summary>With more members than this, loads and diagrams cannot be told apart.</summary>
    public const int MostInDetail = 150;

    private const int MostCasesDrawn = 8;

    public static void Draw(Calc calc, Symbols x, Structure structure, FrameScan scan)
    {
        if (!calc.IsTraced)
        {
            return;
        }

        calc.Clause("", "Structure, loads and forces", Derived);
        calc.Draw(UtilisationSketch.Of(structure, scan));
        if (scan.Moments is not { } moments)
        {
            return;
        }

        DrawAny(calc, "Loads, without the members' own weight", LoadCases(x, structure));
        Sketch?[] envelopes =
            [EnvelopeSketch.AxialForce(structure, scan), EnvelopeSketch.Moment(structure, scan, moments)];
        DrawAny(calc, "Envelopes over all design combinations", envelopes.OfType<Sketch>());
    }

    private static void DrawAny(Calc calc, string caption, IEnumerable<Sketch> sketches)
    {
        Drawing[] views = [.. sketches];
        if (views.Length > 0)
        {
            calc.Draw(Drawing.Stacked(caption, views));
        }
    }

    private static IEnumerable<Sketch> LoadCases(Symbols x, Structure structure)
    {
        var onNodes = x.nodal_loads.Unlogged.ToLookup(row => row.@case, row => row.Load);
        var onMembers = x.member_loads.Unlogged.ToLookup(row => row.@case, row => row.Load);
        var loaded = x.load_cases.Unlogged.Select(row => (string?)row.id)
            .DefaultIfEmpty()
            .Where(id => onNodes.Contains(id) || onMembers.Contains(id))
            .ToList();
        return
            from id in loaded
            where loaded.Count <= MostCasesDrawn
            let caption = id is null ? "Design loads" : $"Load case {id}"
            select structure.Plane.DrawLoads(caption, onNodes[id], [.. onMembers[id]]);
    }
}
