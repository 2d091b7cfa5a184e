using UnitsNet;
using static CodeRules.En1998.Seismic.SeismicParameters;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.SelfCentringDeviceInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>INNOSEIS, chapter 10: the steel self-centring device.</summary>
internal sealed class SelfCentringDeviceCheck : Check<Symbols, SelfCentringDeviceResult>
{
    private static readonly Parameter beta_max = new("en1998/beta_max", 0.9, "10.4.4.4, 10.5", "Greatest ratio of the fuses' yield force to the prestress");
    private static readonly Parameter gamma_d = new("en1998/gamma_d", 1.0, "(10.22)", "Factor on d_Ed; gamma_x times gamma_b to follow EN 15129");

    public override CheckInfo Info { get; } = Innoseis.Info("self-centring-device", "Steel self-centring device", 10) with
    {
        Summary = "Stiffness, flag-shaped loop and capacity force of an axial device with pretensioned cables and buckling-restrained steel fuses.",
        Range = ["The device opens before its cables yield", "Displacements up to 25 mm"],
        NotCovered = ["Friction", "Losses of prestress", "Fatigue and restraint of the fuses", "End plates and anchorages"],
        MainResults = ["F_y", "F_u", "d_u", "beta", "F_cd"],
    };

    public override string Example => """
        A_C: 11088 mm^2
        L_C: 3700 mm
        A_TM: 1539 mm^2
        L_TM: 3500 mm
        A_P: 862 mm^2
        L_P: 3500 mm
        n_PT: 2
        phi_PT: 12 mm
        L_PT: 3500 mm
        f_y_PT: 1670 MPa
        A_DE: 320 mm^2
        L_DE: 170 mm
        f_y_DE: 240 MPa
        d_Ed: 12 mm
        eps_u_DE: 0.06
        F_ser: 120 kN
        N_b_Rd_sk: 600 kN
        R_d_con: 550 kN
        q: 1
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [gamma_ov, beta_max, gamma_d, q_max];

    protected override SelfCentringDeviceResult Run(Calc calc, Symbols x)
    {
        Innoseis.DeclareDevice(calc);
        DeviceAction.Require(calc, "d_Ed");
        var device = SelfCentringLaw.Of(calc, x);
        var flag = SelfCentringLoop.Of(calc, x, device);
        var (cables, fuses) = Links(calc, x, device);
        var F_cd = Verify(calc, x, device, flag.d);
        if (calc.IsTraced)
        {
            calc.Draw(SelfCentringSketch.Of(device, flag, x.d_Ed));
        }

        return new()
        {
            ElasticStiffness = device.k_el, PostElasticStiffness = device.k_pe, Prestress = device.F_y, UltimateForce = device.F_u,
            DisplacementCapacity = device.d_u, FuseRatio = device.beta.Number, EffectiveStiffness = flag.k_eff, EffectiveDamping = flag.xi_eff?.Number,
            ResidualDisplacement = flag.d_res, CapacityForce = F_cd, Loop = flag.Loop, ElasticLink = cables, PlasticLink = fuses,
        };
    }

    private static (Curve<Length, Force> Cables, Curve<Length, Force> Fuses) Links(Calc calc, Symbols x, SelfCentringLaw device)
    {
        calc.Clause("", "Non-linear model", Source);
        calc.Note("Model the device as two links in parallel (Fig. 10.27): a non-linear elastic one for the cables, and an elastic-perfectly plastic one "
            + "with k_DE and F_y_DE for the fuses. Their sum is close to the equilibrium loop.");
        var d_y_DE = calc.Step("d_y_DE", x.f_y_DE * x.L_DE / x.E, "Fig. 10.27", "Yield displacement of the fuses' link");
        return (
            Curves.ForceDisplacement("Non-linear elastic link", "d", "F").Through(0, 0).Through("F_y", device.d_y, device.F_y)
                .Through("F_u", device.d_u, device.F_u).Mirrored().Limit("d_u", device.d_u).Log(calc),
            Curves.ForceDisplacement("Elastic-perfectly plastic link", "d", "F").Through(0, 0).Through("F_y_DE", d_y_DE, device.F_y_DE)
                .Through(Max(device.d_u, d_y_DE), device.F_y_DE).Mirrored().Log(calc, "backbone-fuses"));
    }

    private static Value Verify(Calc calc, Symbols x, SelfCentringLaw device, Value d)
    {
        calc.Clause("", "Resistance and displacement", ProjectRule);
        var eps_DE = calc.Step("eps_DE", Max(d - device.d_y, 0) / x.L_DE, null, "Upper bound on the strain of the fuses");
        var F_cd = calc.Step(
            "F_cd", 1.1 * (device.F_u + calc.Parameter(gamma_ov) * device.F_y_DE), "EN 1998-1, 6.5.5",
            "Force for the skeleton, the connections and the members");
        calc.VerifyIfGiven("displacement", calc.Parameter(gamma_d) * x.d_Ed, device.d_u, "d_Ed", "(10.22)", "The cables stay elastic", Source);
        calc.VerifyIfGiven("dissipator-strain", eps_DE, x.eps_u_DE, "eps_u_DE", null, "Strain of the fuses");
        calc.Verify("activation", x.F_ser, device.F_y, null, "The device stays shut in service");
        calc.VerifyIfGiven("skeleton", F_cd, x.N_b_Rd_sk, "N_b_Rd_sk", null, "Buckling of the casing, the sliding frame and the piston");
        calc.VerifyIfGiven("connection", F_cd, x.R_d_con, "R_d_con", null, "Connections of the device");
        calc.Require("self-centring", device.beta <= calc.Parameter(beta_max), "10.4.4.4, 10.5", "The cables can close the device again", Source);

        calc.Clause("10.5", "The device in the building", Source);
        BehaviourFactor.Require(calc, x.q, calc.Parameter(q_max, 1), "10.5");
        calc.Note("The device has no Omega, so en1998/overstrength is not run. Run en1998/capacity-design with system mrf, Omega = 1, k_theta = 1 and "
            + "the same gamma_ov; its *_Ed_E inputs are the effects of a device force F_cd/(1.1 gamma_ov).");
        return F_cd;
    }
}
