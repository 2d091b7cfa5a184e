using System.Diagnostics.CodeAnalysis;
using CodeRules.En1993.Joints;
using CodeRules.Research;

namespace CodeRules.Structures;

/// <summary>
/// The research models of each T or Y joint on an RHS chord, beside the standard. They change no verdict.
/// </summary>
[SuppressMessage("CodeRules", "CR101", Justification = "It only chooses what to print.")]
internal static class ResearchModels
{
    public static void Log(Calc calc, IReadOnlyList<JointScan> scans, ResultNames names)
    {
        calc.Clause("", "Research models of the T and Y joints", Source);
        var table = new ResultTable(calc, "node", "research/rhs-joint-ty");
        var count = 0;
        foreach (var scan in scans)
        {
            var joints = scan.Governing?.TyJoints ?? [];
            for (var i = 0; i < joints.Count; i++, count++)
            {
                var id = names.OfNode(scan.Id) + (i == 0 ? "" : ".2");
                AddRow(calc, table, id, joints[i], scan.Worst.Greatest!.Combination);
            }
        }

        table.Log("research_results", "Resistance to the brace's force, under each joint's governing combination");
        calc.Note(count == 0
            ? "The structure has no T or Y joint on an RHS chord, so no research model applies."
            : "The research models have no calibrated safety, and count in no verdict. A cell is empty outside a "
                + "model's range. The weld-aware model needs the brace's a_w.");
    }

    private static void AddRow(Calc calc, ResultTable table, string id, RhsJointTyInput joint, string combination)
    {
        var combined = Run(calc, id, joint, RhsJointMethod.Combined, combination);
        var weldAware = Run(calc, id, joint, RhsJointMethod.WeldAware, combination);
        using var row = table.Row(id);
        table.Number("N_1_Ed", joint.Forces?.Brace?.Newtons, kN, "Force in the brace");
        table.Number(
            "N_1_EN_Rd", (combined ?? weldAware)?.StandardResistance?.Newtons, kN, "Resistance by EN 1993-1-8");
        table.Number("N_1_combined_Rd", combined?.Resistance?.Newtons, kN, "Resistance by the combined mechanisms");
        table.Number("N_1_weld_Rd", weldAware?.Resistance?.Newtons, kN, "Resistance by the weld-aware yield lines");
    }

    private static RhsJointModelResult? Run(
        Calc calc, string id, RhsJointTyInput joint, RhsJointMethod method, string combination)
    {
        var input = new RhsJointModelInput { Method = method, Members = joint.Members, Forces = joint.Forces };
        if (calc.Evaluate(input).Status is Status.Invalid or Status.OutsideRange)
        {
            return null;
        }

        var options = new PartOptions
        {
            Description = $"Research model {method.ToWord()} at node {id}",
            Combination = combination,
            ValuesOnly = true,
            IsBrief = true,
        };
        return calc.Check($"{method.ToWord()}.{id}", input, options).Result;
    }
}
