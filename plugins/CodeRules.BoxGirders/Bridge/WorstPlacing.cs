using static CodeRules.BoxGirders.BoxUnits;
using static CodeRules.Evidence;
using Symbols = CodeRules.BoxGirders.BridgeInput.Symbols;

namespace CodeRules.BoxGirders;

/// <summary>The partial factors for the loads of a bridge.</summary>
internal readonly record struct PartialFactors(Value gamma_G, Value gamma_G_inf, Value gamma_Q);

/// <summary>Shows where the traffic stands for the governing verification, and that it gives its value there.</summary>
internal static class WorstPlacing
{
    private const int MostStretches = 6;

    public static void Show(Calc calc, Symbols x, Criterion governing, Cut cut, PartialFactors factors)
    {
        calc.Clause("", "The loads of the governing verification, " + governing.Id, Derived);
        foreach (var quantity in governing.Sources)
        {
            using var scope = calc.Scope(quantity.Name);
            if (quantity.Design is { } design)
            {
                OfLoadModel1(calc, x, quantity, cut, design(cut), factors);
            }
            else
            {
                OfFatigueVehicle(calc, x, cut);
            }
        }
    }

    private static void OfLoadModel1(
        Calc calc, Symbols x, Quantity quantity, Cut cut, DesignValue design, PartialFactors factors)
    {
        var unit = quantity.Unit;
        var traffic = cut.Loads.Traffic;
        var strips = traffic.Placing(design.Effect.Surface(traffic.Reach), design.Sense);
        if (calc.IsTraced)
        {
            calc.Table(
                "placing", $"The strips from left to right, and what each adds to {quantity.Name} at {m.Format(cut.X)}",
                [
                    new("Strip"), new("y", m), new("Axle", kN), new("Axles at x"), new("Tandem", unit),
                    new("q", kPa), new("Loaded lengths"), new("Pressure", unit),
                ],
                strips.Select(strip => Row(strip, design, unit)));
            DeckStrip[] lanes = [.. strips.Select(strip => strip.Strip)];
            calc.Draw(BridgeSketch.Deck(x, lanes, "as they lie for " + quantity.Name));
            calc.Draw(BridgeSketch.Influence(quantity, cut, design, strips));
            calc.Note("A pressure acts only across that part of its strip where it is adverse. The table lists the "
                + "loaded lengths that matter in the section's span and its neighbours. "
                + "All other adverse parts count too.");
        }

        var ofTandems = strips.Sum(strip => strip.Strip.Axle * strip.UnderTandem.Effect);
        var ofPressures = strips.Sum(strip => strip.Strip.Pressure * strip.UnderPressure);
        var ofPermanent = design.Sense * design.Effect.Permanent;
        var E_G = calc.Solved("E_G", ofPermanent, unit, SolutionProof.Method, "Permanent load, positive if adverse");
        var E_TS = calc.Solved("E_TS", ofTandems, unit, Reading.Method, "Sum of the tandems");
        var E_UDL = calc.Solved("E_UDL", ofPressures, unit, Reading.Method, "Sum of the pressures");
        var sum = Max(factors.gamma_G * E_G, factors.gamma_G_inf * E_G) + factors.gamma_Q * (E_TS + E_UDL);
        var E_d = calc.Step("E_d", sum, "EN 1990, (6.10)", "Design value under these loads", unit, Recalled);
        Prove(calc, quantity, cut, E_d);
    }

    private static void OfFatigueVehicle(Calc calc, Symbols x, Cut cut)
    {
        var (greatest, least) = cut.UnderFatigueVehicle();
        var y = cut.Loads.Traffic.OutermostLane;
        calc.Note("Fatigue load model 3 crosses alone: four axles of 120 kN at 0, 1.2, 7.2 and 8.4 m from its first.");
        calc.Solved("e_fat", y, m, Reading.Method, "Distance of the vehicle from the axis");
        calc.Solved("x_1", greatest.X, m, Reading.Method, "Its first axle, for the greatest angle");
        var gamma_1 = calc.Solved("gamma_1", greatest.Effect, rad, Reading.Method, "That angle");
        calc.Solved("x_2", least.X, m, Reading.Method, "Its first axle, for the least angle, unless that is 0");
        var gamma_2 = calc.Solved("gamma_2", least.Effect, rad, Reading.Method, "That angle");
        var range = (gamma_1 - gamma_2) * MPa.FromSI(cut.Section.sigma_tr_1);
        Prove(calc, Quantity.Delta_sigma_tr, cut, calc.Step("E_d", range, null, "Range of stress between them", MPa));
        if (calc.IsTraced)
        {
            var traffic = cut.Loads.Traffic;
            var strips = traffic.Placing(cut.Angle.Surface(traffic.Reach), 1).Select(strip => strip.Strip);
            calc.Draw(BridgeSketch.Deck(x, [.. strips], "as they lie for the greatest distortion angle there"));
        }
    }

    private static void Prove(Calc calc, Quantity quantity, Cut cut, Value E_d)
    {
        var E_env = calc.Solved("E_env", cut[quantity], quantity.Unit, Reading.Method, "The envelope at this section");
        var agrees = E_d.Within(0.9999 * E_env, 1.0001 * E_env);
        calc.Limit("placing", agrees, null, "These loads give the value of the envelope");
    }

    private static Datum[] Row(LoadedStrip loaded, DesignValue design, Unit unit)
    {
        var strip = loaded.Strip;
        var tandem = loaded.UnderTandem;
        var axles = tandem.Effect > 0 ? $"{Metres(tandem.X)}, {Metres(tandem.X + LaneLoads.Wheelbase)} m" : "none";
        return
        [
            strip.Name, m.FromSI(strip.Centre), kN.FromSI(strip.Axle), axles, unit.FromSI(strip.Axle * tandem.Effect),
            kPa.FromSI(strip.Pressure), LoadedLengths(strip, design),
            unit.FromSI(strip.Pressure * loaded.UnderPressure),
        ];
    }

    private static string LoadedLengths(DeckStrip strip, DesignValue design)
    {
        var left = design.Effect.Along(strip.Left);
        var right = design.Effect.Along(strip.Right);
        double[] adverse = [.. left.Zip(right, (a, b) => Math.Max(design.Sense * a.Effect, design.Sense * b.Effect))];
        var noise = 1e-4 * adverse.Max(Math.Abs);
        var stretches = new List<(double From, double To)>();
        for (var i = 1; i < left.Length; i++)
        {
            if (adverse[i - 1] + adverse[i] <= noise || left[i].X - left[i - 1].X < 1e-6)
            {
                continue;
            }

            if (stretches.Count > 0 && left[i - 1].X - stretches[^1].To < 1e-6)
            {
                stretches[^1] = (stretches[^1].From, left[i].X);
            }
            else
            {
                stretches.Add((left[i - 1].X, left[i].X));
            }
        }

        if (stretches.Count > MostStretches)
        {
            return $"{stretches.Count} lengths, {Metres(stretches[0].From)} to {Metres(stretches[^1].To)} m";
        }

        var each = stretches.Select(stretch => $"{Metres(stretch.From)} to {Metres(stretch.To)}");
        return stretches.Count == 0 ? "none" : string.Join(", ", each) + " m";
    }

    private static string Metres(double x) => Numbers.Format(Math.Round(x, 1), 6);
}
