using UnitsNet;
using static CodeRules.Evidence;

namespace CodeRules.En1998.Seismic;

/// <summary>A row of Table 3.2: factors on the plastic moment (first and residual), and on the yield rotation.</summary>
internal sealed record BeamLinkHinge(double First, double Residual, double Peak, double End, double IO, double LS, double CP)
{
    private static readonly BeamLinkHinge _i = new(1, 0.6, 40, 45, 15, 25, 35);
    private static readonly BeamLinkHinge _rhs = new(0.6, 0.4, 25, 30, 5, 12, 18);
    private static readonly BeamLinkHinge _chs = new(1, 0.2, 25, 30, 6, 10, 16);

    /// <summary>The backbone of each hinge. Strengthened ends have none.</summary>
    public static Curve<Angle, Torque>? Backbone(Calc calc, FuseisBeamLinkInput.Symbols x, BeamLinkSection section, Value M)
    {
        calc.Clause("Table 3.2", "Hinge for a non-linear analysis", Source);
        var theta_pl_Ed = x.Actions.theta_pl_Ed.Magnitude();
        if (theta_pl_Ed is not null)
        {
            calc.Limit(
                "hinge-model", x.variant.Is(BeamLinkVariant.ReducedSection), "Table 3.2", "Only reduced sections have a model of the hinge",
                "Leave theta_pl_Ed out");
        }

        if (!section.IsReduced)
        {
            return null;
        }

        var (alpha_pl, theta_y) = Scales(calc, x, section, M);
        var row = calc.Which(x.shape) switch { BeamLinkShape.I => _i, BeamLinkShape.Rhs => _rhs, _ => _chs };
        var backbone = Curves.MomentRotation(FuseisLink.BackboneTitle, "theta", "M").Through("A", 0, 0)
            .Step(calc, "B", 0, row.First == 1 ? M : row.First * M)
            .Step(calc, "C", row.Peak * theta_y, alpha_pl * M)
            .Step(calc, "D", row.Peak * theta_y, row.Residual * M)
            .Step(calc, "E", row.End * theta_y, row.Residual * M);
        var limits = PerformanceLimits.Step(calc, "theta", row.IO * theta_y, row.LS * theta_y, row.CP * theta_y, null, rad);
        limits.Verify(calc, theta_pl_Ed, "theta_pl_Ed", x.Actions.performance_level, "Table 3.2");
        return backbone.Limit(limits).Log(calc);
    }

    private static (Value alpha_pl, Value theta_y) Scales(Calc calc, FuseisBeamLinkInput.Symbols x, BeamLinkSection section, Value M)
    {
        calc.Warn("The source does not define the scale factors of its backbone, for moment and for rotation. Those of its pin links are assumed"
            + (x.theta_SF is null ? "." : ", but for the given theta_SF."));
        calc.Note("The backbones were calibrated on IPE, SHS and CHS sections.");
        return (
            calc.Step("alpha_pl", section.W_pl_RBS * x.h / (2 * section.I_RBS), null, "Shape factor of the reduced section", evidence: ProjectRule),
            calc.Step("theta_y", x.theta_SF ?? M * section.l_h / (6 * x.E * section.I_RBS), null, "Yield rotation", rad, ProjectRule));
    }
}
