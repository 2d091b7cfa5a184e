using System.Diagnostics.CodeAnalysis;
using CodeRules.Analysis;
using CodeRules.Statics;
using Symbols = CodeRules.Structures.FrameInput.Symbols;

namespace CodeRules.Structures;

/// <summary>The nodes and members of a valid input: as a model to analyse, and as members to verify.</summary>
[SuppressMessage(
    "CodeRules", "CR101", Justification = "It builds the model. The tables of the members show the outcome.")]
internal sealed record Structure
{
    public required PlaneModel Plane { get; init; }

    public required RowIndex Nodes { get; init; }

    public required MemberRow[] Rows { get; init; }

    public required DesignedMember[] Members { get; init; }

    public required Topology Topology { get; init; }

    public required Restraints Restraints { get; init; }

    public FrameModel Model => Plane.Model;

    public static Structure Of(Calc calc, Symbols x)
    {
        var kinds = new SteelKinds(calc);
        var rows = MemberRow.AllOf(x);
        var nodes = x.nodes.Unlogged;
        var plane =
            new PlaneModel(nodes.Select(row => row.Node), [.. rows.Select(row => ForAnalysis(calc, kinds, row))]);
        var topology = new Topology(plane.Model);
        var restraints =
            new Restraints(topology, [.. nodes.Select((row, i) => row.held?.Unlogged ?? topology.IsRigid(i))]);
        return new()
        {
            Plane = plane,
            Nodes = new(nodes.Select(row => row.Node.id)),
            Rows = rows,
            Members = [.. rows.Select(Designed)],
            Topology = topology,
            Restraints = restraints,
        };

        DesignedMember Designed(MemberRow row, int i) =>
            kinds.Member(row.Id, row.Group, plane.Model.AxisOf(i).Length, row.Design) with
            {
                System = restraints.LengthsOf(i),
            };
    }

    /// <summary>A member's mass per length, in kg/m. Without a section it is that of its area in steel.</summary>
    public double MassPerLength(int member) => Members[member].Section is { } section
        ? SteelKinds.MassPerLength(section)
        : SteelKinds.Density * Rows[member].A!.Value;

    /// <summary>The runs of several members from which a member takes a buckling length.</summary>
    public IEnumerable<MemberRun> SharedRuns(int member)
    {
        var settings = Members[member].Settings;
        if (settings.L_cr_y is null && Restraints.InPlane[member].Members.Count > 1)
        {
            yield return Restraints.InPlane[member];
        }

        if (settings.L_cr_z is null && Restraints.OutOfPlane[member].Members.Count > 1)
        {
            yield return Restraints.OutOfPlane[member];
        }
    }

    private static PlaneMember ForAnalysis(Calc calc, SteelKinds kinds, MemberRow row)
    {
        var section = row.Design.Section is { } name ? kinds.SectionOf(row.Id, name) : null;
        WarnOfOverride(calc, row.Id, "A", row.A, section?.Number("A"));
        WarnOfOverride(calc, row.Id, "I", row.IsBar ? null : row.I, section?.Number("I_y"));
        return new(row.Id, row.Start, row.End)
        {
            IsBar = row.IsBar,
            EA = row.E * (row.A ?? Property("A")),
            EI = row.IsBar ? 0 : row.E * (row.I ?? Property("I_y")),
            HingeAtStart = row.HingeAtStart,
            HingeAtEnd = row.HingeAtEnd,
        };

        double Property(string symbol) => section?.Number(symbol)?.SI
            ?? throw calc.Invalid("members", $"The section of member {Names.Quote(row.Id)} has no {symbol}: give it.");
    }

    /// <summary>
    /// A typed property may be meant, as for a cracked or composite member, or be left over from another section.
    /// </summary>
    private static void WarnOfOverride(Calc calc, string member, string symbol, double? typed, Value? ofSection)
    {
        const double Rounding = 0.02;
        if (typed is { } size && ofSection is { } own && Math.Abs(size - own.SI) > Rounding * own.SI)
        {
            calc.Warn(
                $"Member {Names.Quote(member)} is analysed with its own {symbol} = "
                + $"{Value.FromSI(size, own.Dimension)}, and its section has {own}.");
        }
    }

    /// <summary>A cantilever and a run of unlike sections do not buckle over their system length.</summary>
    public void RequireLengths(Calc calc)
    {
        var runs = Restraints.InPlane.Concat(Restraints.OutOfPlane).Distinct();
        var unlike = new HashSet<MemberRun>(runs.Where(run => run.Members.Any(i => !AreAlike(i, run.Members[0]))));
        var verified = Enumerable.Range(0, Members.Length).Where(i => Members[i].Steel is not null).ToList();
        var withoutY = verified.FindAll(i => Members[i].Settings.L_cr_y is null);
        var withoutZ = verified.FindAll(i => Members[i].Settings.L_cr_z is null);

        const string Cantilever = "a cantilever has no default. It is at least twice the cantilever's length";
        const string Unlike = "members of unlike sections that buckle together have no default";
        List<string> faults = [];
        Require("L_cr_y", withoutY.Where(Restraints.IsCantileverInPlane), Cantilever);
        Require("L_cr_z", withoutZ.Where(
            Restraints.IsCantileverOutOfPlane), Cantilever + ", unless its tip has held: true");
        Require("L_cr_y", withoutY.Where(i => unlike.Contains(Restraints.InPlane[i])), Unlike);
        Require("L_cr_z", withoutZ.Where(
            i => unlike.Contains(Restraints.OutOfPlane[i])), Unlike + ". A node with held: true parts them");
        if (faults.Count > 0)
        {
            throw calc.Invalid("members", string.Join(" ", faults));
        }

        void Require(string length, IEnumerable<int> members, string reason)
        {
            var ids = members.Select(i => Members[i].Id).ToList();
            if (ids.Count > 0)
            {
                faults.Add($"{length} is missing for {Lists.Named(ids)}: {reason}.");
            }
        }
    }

    private bool AreAlike(int one, int other)
    {
        string[] properties = ["shape", "A", "I_y", "I_z"];
        return Array.TrueForAll(properties, name => Members[one].Section?[name] == Members[other].Section?[name]);
    }
}
