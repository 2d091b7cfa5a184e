using CodeRules.Drawings;
using CodeRules.Research;
using UnitsNet;
using static CodeRules.Research.PatchLoadingMethod;

namespace CodeRules.Launching;

/// <summary>
/// The research models of patch loading beside the standard, over a launching. None of it counts in the verdict.
/// </summary>
internal sealed class ResearchComparison(Calc calc, Travel travel, RunSearch search)
{
    private const string Standard = "EN 1993-1-5, F_Rd";

    private static readonly PatchLoadingMethod[] _forStiffenedWebs =
        [MarkovicHajdin1992, KutmanovaSkaloud1992, Graciano2003];

    // markovic-2003 is left out: it starts from a test of the same girder.
    private static readonly PatchLoadingMethod[] _methods =
    [
        Ceranic2022, .. _forStiffenedWebs, Granholm1960, Bergfelt1971, SkaloudDrdacky1975, Bergfelt1976, DubasGehri1978,
        Drdacky1978, RobertsRockey1979,
    ];

    private readonly Dictionary<(int, double?, PatchLoadingMethod), Outcome<PatchLoadingModelResult>> _known = [];

    public static void Add(Calc calc, Travel travel, RunSearch search, Findings found)
    {
        calc.Clause("", "Research models of patch loading, not for design", Evidence.Source);
        calc.Note(
            "These are research models, with no calibrated partial factor, and several overestimate the ultimate "
            + "load F_R. They leave out bending and shear. They do not count in the verdict.");
        if (calc.IsTraced)
        {
            new ResearchComparison(calc, travel, search).Add(found);
        }
    }

    /// <summary>Of each segment on each length of bearing, the run with the greatest reaction.</summary>
    private List<SectionRun> Heaviest(Findings found) =>
    [
        .. from support in found.Supports
           from stage in travel.Samples.Append(travel.At(support.GreatestReaction.Position))
           from run in SectionRun.Over(travel.Bridge, stage, support.Support)
           group run by (run.Loading.Segment, run.Loading.BearingLength) into alike
           select alike.OrderByDescending(run => run.Loading.F).First(),
    ];

    private void Add(Findings found)
    {
        var runs = Heaviest(found).FindAll(run => ByStandard(run) is not null);
        if (runs.Count == 0)
        {
            return;
        }

        var worst = runs.OrderByDescending(run => run.Loading.F / ByStandard(run)).First();
        List<Datum[]> rows = [Row(Standard, "standard", worst, ByStandard(worst).GetValueOrDefault(), "")];
        foreach (var method in _methods)
        {
            var run = runs.Where(one => ByModel(one, method) > 0)
                .OrderByDescending(one => one.Loading.F / ByModel(one, method))
                .FirstOrDefault();
            if (run is not null)
            {
                var load = ByModel(run, method).GetValueOrDefault();
                rows.Add(Row(method.ToWord(), "research", run, load, Remark(run, method)));
            }
        }

        calc.Table(
            "research-models",
            "The greatest ratio of the design reaction to each model's load, over all supports and positions",
            [
                new("model"), new("standing"), new("F_Ed", kN), new("F_R", kN), new("ratio"), new("position", m),
                new("where"), new("remark"),
            ],
            rows, markedRow: 0);
        calc.Draw(PlotAt(found.Supports.First(one => one.Support.Index == worst.Site)));
    }

    private Datum[] Row(string model, string standing, SectionRun run, double resistance, string remark) =>
    [
        model, standing, run.Loading.F * N, resistance * N, run.Loading.F / resistance, run.Position * m,
        $"{travel.Bridge.Segments[run.Loading.Segment].Id} {Overview.Site(travel.Bridge, run)}", remark,
    ];

    private string Remark(SectionRun run, PatchLoadingMethod method)
    {
        var girder = travel.Bridge.Segments[run.Loading.Segment].Input.Girder;
        string?[] remarks =
        [
            Model(run, method).Status == Status.OutsideRange ? "outside its range" : null,
            girder.Stiffeners is not null && Counted(girder, method) is null ? "stiffener ignored" : null,
        ];
        return string.Join("; ", remarks.OfType<string>());
    }

    private Plot PlotAt(SupportFindings support)
    {
        var caption = $"Research models beside the standard, over the support {support.Support.Id}";
        return new Plot(caption, LaunchingPlots.PositionTitle, "F_Ed / F_R")
            .Line(Ratio(ByStandard), Standard)
            .Line(Ratio(run => ByModel(run, Ceranic2022)), "ceranic-2022 (research)", dashed: true)
            .Line(Ratio(run => _methods.Min(method => ByModel(run, method))), "lowest load (research)", dashed: true)
            .Line(Ratio(run => _methods.Max(method => ByModel(run, method))), "highest load (research)", dashed: true)
            .Include((travel.Bridge.Start, 0));

        IEnumerable<(double, double)> Ratio(Func<SectionRun, double?> resistance) =>
            LaunchingPlots.Along(travel, support, run => run.Loading.F / resistance(run) ?? double.NaN);
    }

    private double? ByStandard(SectionRun run) =>
        search.Check(run.Loading with { F = 0, V = 0, M = 0 }) is { HasResult: true } outcome
            ? outcome.Result.Force?.Resistance.Newtons
            : null;

    /// <returns>Null where the method has no answer, as one for stiffened webs has for a plain web.</returns>
    private double? ByModel(SectionRun run, PatchLoadingMethod method) =>
        Model(run, method) is { HasResult: true } outcome ? outcome.Result.UltimateLoad.Newtons : null;

    private Outcome<PatchLoadingModelResult> Model(SectionRun run, PatchLoadingMethod method)
    {
        var key = (run.Loading.Segment, run.Loading.BearingLength, method);
        if (!_known.TryGetValue(key, out var outcome))
        {
            outcome = calc.Evaluate(InputOf(run.Loading.ToInput(travel.Bridge), method));
            _known[key] = outcome;
        }

        return outcome;
    }

    private static PatchLoadingModelInput InputOf(GirderInput input, PatchLoadingMethod method)
    {
        var girder = input.Girder;
        var plates = girder.Plates;
        var stiffener = Counted(girder, method);
        var flat = stiffener?.Shape == StiffenerShape.Flat ? stiffener : null;
        var foot = stiffener?.Shape == StiffenerShape.Trapezoid ? stiffener.RootWidth : stiffener?.Thickness;
        return new()
        {
            Method = method, Grade = girder.Grade,
            WebYieldStrength = girder.WebYieldStrength, FlangeYieldStrength = girder.FlangeYieldStrength,
            WebDepth = plates.WebDepth, WebThickness = plates.WebThickness, PanelLength = girder.PanelLength,
            FlangeWidth = plates.BottomWidth, FlangeThickness = plates.BottomThickness,
            BearingLength = input.BearingLength ?? Length.Zero,
            StiffenerPosition = stiffener?.Position - (foot / 2),
            StiffenerOutstand = flat?.Outstand, StiffenerThickness = flat?.Thickness,
        };
    }

    /// <summary>The lowest stiffener, if the method knows stiffeners of its shape.</summary>
    private static WebStiffener? Counted(PlateGirder girder, PatchLoadingMethod method)
    {
        var lowest = girder.Stiffeners?.Select(row => row.Stiffener).OrderBy(stiffener => stiffener.Position).First();
        var counts = _forStiffenedWebs.Contains(method)
            || (method == Ceranic2022 && lowest?.Shape == StiffenerShape.Flat);
        return counts ? lowest : null;
    }
}
