using CodeRules.Drawings;
using static CodeRules.Evidence;
using Symbols = CodeRules.En1998.Seismic.OverstrengthInput.Symbols;

namespace CodeRules.En1998.Seismic;

/// <summary>EN 1998-1, 6.7.3(8) and 6.8.2(7): the overstrength of the dissipative elements, and its uniformity.</summary>
internal sealed class OverstrengthCheck : Check<Symbols, OverstrengthResult>
{
    private const string Uniformity = "6.7.3(8), 6.8.2(7)";

    private static readonly Parameter _ratioLimit = new("en1998/Omega_ratio_max", 1.25, Uniformity, "Limit on the greatest over the least overstrength");

    public override CheckInfo Info { get; } = BuildingRules.Info("overstrength", "Overstrength of the dissipative elements") with
    {
        Summary = "The overstrength of each dissipative member or device of one direction, the least of them, and their uniformity.",
        NotCovered = ["The resistances themselves"],
        MainResults = ["Omega_min", "Omega_max"],
    };

    public override string Example => """
        devices:
          - {F_Rd: 390 kN, F_Ed: 311 kN}
          - {F_Rd: 390 kN, F_Ed: 279 kN}
          - {F_Rd: 260 kN, F_Ed: 215 kN}
          - {F_Rd: 144 kN, F_Ed: 119 kN}
        """;

    public override IReadOnlyList<Parameter> Parameters { get; } = [_ratioLimit];

    protected override OverstrengthResult Run(Calc calc, Symbols x)
    {
        calc.Clause("6.7.4, 6.8.3", "Overstrength", Confirmed);
        calc.Note("For the devices of INNOSEIS these rules are pre-normative: they are proposed for EN 1998-1 and are not part of it.");
        Value[] Omega = [.. x.devices.Select(
            (device, i) => calc.Step(BuildingRules.Indexed("Omega", i), Of(device, x.k_Omega), null, "Overstrength of the device"))];
        var Omega_min = calc.Step("Omega_min", Min(Omega), "6.7.4(1)", "Least overstrength");
        var Omega_max = calc.Step("Omega_max", Max(Omega), Uniformity, "Greatest overstrength");
        calc.Verify("resistance", calc.Step("u_max", x.k_Omega / Omega_min, null, "Greatest action over resistance"), 1, null, "Resistance of every device");

        calc.Clause(Uniformity, "Uniformity", Confirmed);
        var limit = calc.Parameter(_ratioLimit);
        calc.Verify(
            "uniformity", calc.Step("Omega_ratio", Omega_max / Omega_min, Uniformity, "Spread of the overstrength"), limit, Uniformity, "Uniform overstrength");
        calc.Note("For moment frames and FUSEIS beam links, uniformity is advice and no demand.");
        if (calc.IsTraced)
        {
            calc.Draw(Bars(x, Omega, Omega_min, limit));
        }

        return new() { Overstrengths = [.. Omega.Select(value => value.Number)], Least = Omega_min.Number, Greatest = Omega_max.Number };
    }

    private static Value Of(DissipativeElement.Symbols device, Value k_Omega) =>
        k_Omega * (device.F_Rd ?? device.M_Rd)!.Value / (device.F_Ed ?? device.M_Ed)!.Value.Magnitude();

    private static Plot Bars(Symbols x, Value[] Omega, Value Omega_min, Value limit)
    {
        var plot = new Plot($"Overstrength of the devices. The band reaches from the least to {limit} times the least", "Device", "Omega")
            .Include((1, 1.1 * Max(Max(Omega), limit * Omega_min).SI))
            .HorizontalBand(Omega_min.SI, limit.SI * Omega_min.SI);
        for (var i = 0; i < Omega.Length; i++)
        {
            var passes = Omega[i].Within(x.k_Omega, limit * Omega_min).Unlogged;
            plot.Bar(LabelText.Literal(x.devices.KeyOf(i)), Omega[i].SI, passes ? Fill.Category1 : Fill.Action);
        }

        return plot;
    }
}
