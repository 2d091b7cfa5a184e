using System.Diagnostics.CodeAnalysis;
using CodeRules.En1993.Joints;
using UnitsNet;

namespace CodeRules.Structures;

/// <summary>The welded joint at one node, under one analysis after another.</summary>
/// <param name="structure">The structure.</param>
/// <param name="ends">The ends of its hollow members.</param>
/// <param name="unloaded">The joint with no forces.</param>
[SuppressMessage(
    "CodeRules", "CR101", Justification = "A search with no log. Its governing part is run again with one.")]
internal sealed class JointScan(Structure structure, MemberEnd[] ends, TrussNodeInput unloaded)
{
    public int Node => ends[0].Node;

    public string Id => structure.Nodes.Ids[Node];

    public IReadOnlyList<MemberEnd> Ends => ends;

    public WorstPart Worst { get; } = new();

    /// <summary>What the joint is under its governing combination; null if that gave no result.</summary>
    public TrussNodeResult? Governing { get; private set; }

    public static JointScan Of(FrameInput.Symbols x, NodeJoint.Symbols row, Structure structure, MemberEnd[] ends)
    {
        var isHot = ends.All(end => structure.Members[end.Member].Section!["finish"].Word == "hot");
        var g = row.e_0 is null ? row.g ?? x.g : Value.NotApplicable;
        return new(structure, ends, new()
        {
            Members = Array.ConvertAll(ends, end => MemberAt(structure, end)),
            Eccentricity = LengthOf(row.e_0),
            Gap = LengthOf(g),
            Finish = row.finish?.Value ?? (isHot ? Finish.Hot : Finish.Cold),
            AreCornersWeldable = (row.corners_weldable ?? x.corners_weldable).Unlogged,
            IsHiddenSeamWelded = (row.hidden_seam_welded ?? x.hidden_seam_welded).Unlogged,
            HasThroughThicknessProperties = row.through_thickness.Unlogged,
            DivisionPlateThickness = LengthOf(row.t_p),
            CleatOrientation = row.orientation?.Value,
            CleatLength = LengthOf(row.l_c),
            CleatThickness = LengthOf(row.t_c),
            CleatYieldStrength = row.f_yc is { } f_yc ? Pressure.FromPascals(f_yc.SI) : null,
        });
    }

    /// <returns>Each end's share of the moment from the eccentricity, in N·m.</returns>
    public double[] Verify(Calc calc, Analysed analysis)
    {
        var before = Worst.Greatest;
        var outcome = Worst.Try(calc, Loaded(analysis), analysis.Combination);
        if (!ReferenceEquals(Worst.Greatest, before))
        {
            Governing = outcome.HasResult ? outcome.Result : null;
        }

        return outcome.HasResult ? [.. outcome.Result.MomentShares.Select(
            M => M.NewtonMeters)] : new double[ends.Length];
    }

    private static Length? LengthOf(Value? length) => length is { } given ? Length.FromMeters(given.SI) : null;

    private static TrussMember MemberAt(Structure structure, MemberEnd end)
    {
        var row = structure.Rows[end.Member];
        return new()
        {
            Id = row.Id,
            IsChord = row.IsChord,
            Direction = Angle.FromRadians(Math.Atan2(end.Z, end.X)),
            Length = Length.FromMeters(structure.Members[end.Member].L),
            Section = row.Design.Section,
            Grade = row.Design.Grade,
            WeldThroat = row.a_w is { } a_w ? Length.FromMeters(a_w) : null,
        };
    }

    /// <summary>
    /// The node's load is all else that acts on it, and so what balances the forces of these members.
    /// </summary>
    private TrussNodeInput Loaded(Analysed analysis)
    {
        var members = new TrussMember[ends.Length];
        var F_x = 0.0;
        var F_z = 0.0;
        var scale = 0.0;
        for (var i = 0; i < ends.Length; i++)
        {
            var end = ends[i];
            var curves = analysis.Solution.Along(end.Member);
            var x = end.IsStart ? 0 : structure.Members[end.Member].L;
            var N = curves.N.At(x);
            var V = curves.V.At(x);
            F_x -= N * end.X + V * end.Z;
            F_z -= N * end.Z - V * end.X;
            scale = Math.Max(scale, Math.Abs(N) + Math.Abs(V));
            members[i] = unloaded.Members[i] with
            {
                AxialForce = Force.FromNewtons(N),
                Shear = V == 0 ? null : Force.FromNewtons(V),
                Moment = curves.M.At(x) is not 0 and var M ? Torque.FromNewtonMeters(M) : null,
            };
        }

        return unloaded with
        {
            Members = members,
            HorizontalLoad = LoadOf(F_x, scale),
            VerticalLoad = LoadOf(F_z, scale),
        };
    }

    /// <summary>At an unloaded node the members' forces cancel, but for their round-off.</summary>
    private static Force? LoadOf(double newtons, double scale) =>
        Math.Abs(newtons) <= 1e-8 * scale ? null : Force.FromNewtons(newtons);
}
