using System.Globalization;
using CodeRules.Audit;
using CodeRules.Log;

namespace CodeRules.Application;

/// <summary>What a value depends on, as an indented tree.</summary>
internal static class ExplanationText
{
    private const int DeepestIndent = 24;

    public static string Of(Explanation explanation)
    {
        var calculation = explanation.Calculation;
        var subject = explanation.Subject;
        var description = subject.Description is null ? "" : ": " + subject.Description;
        var tree = explanation.Tree.Select(line => TreeLine(line.Entry, line.Depth, line.IsRepeat));
        var influences = explanation.Influences.Select(
            each => new[] { each.Entry.Name, PerCent(each.PerCent), each.Entry.Description ?? "" });
        var branches = explanation.Branches
            .Select(branch => $"  {branch.Formula} is {(branch.Holds ? "true" : "false")}\n")
            .Distinct();
        var cuts = explanation.Cuts.Select(cut => $"  {cut.Name}: {Explanation.OriginOf(cut)}\n");
        return $"{calculation.Id} ({calculation.Check.Id}){description}\n"
            + string.Concat(explanation.Parts.Select(PartLine))
            + (calculation.Gaps.Any() ? $"The case: {TraceText.Verdict(calculation)}\n\n" : "\n")
            + $"{Line(subject)}\n{string.Concat(tree)}"
            + Section(
                $"Influence on {explanation.Path}, in per cent for one per cent more", Columns.Of(influences, "  "))
            + Section("It holds within the branches taken", string.Concat(branches))
            + Section(
                "The chain is cut at these values; the influences leave out whatever acts through them",
                string.Concat(cuts));
    }

    private static string TreeLine(ValueEntry entry, int depth, bool isRepeat)
    {
        var indent = new string(' ', 2 * Math.Min(depth, DeepestIndent));
        var text = isRepeat ? $"{Stated(entry)} (see above)" : Line(entry);
        return $"{indent}{text}\n";
    }

    private static string PartLine(PartEntry part)
    {
        string?[] places =
        [
            part.Combination is null ? null : $", combination {part.Combination}",
            part.X.Kind == DatumKind.None ? null : $", x = {Spelt(part.X)}",
            part.Stage.Kind == DatumKind.None ? null : $", stage {Spelt(part.Stage)}",
        ];
        return $"In part {part.Id} ({part.Calculation.Check.Id}){string.Concat(places)}\n";

        static string Spelt(Datum place) =>
            place.ToString(place.Dimension == Units.m.Dimension ? Units.m : Unit.DisplayFor(place.Dimension));
    }

    private static string Section(string heading, string body) => body.Length == 0 ? "" : $"\n{heading}:\n{body}";

    private static string PerCent(double? perCent) =>
        perCent?.ToString("+0.000;-0.000; 0", CultureInfo.InvariantCulture) ?? "not defined";

    private static string Stated(ValueEntry entry) => $"{entry.Name} = {entry.Value.ToString(entry.Unit)}";

    private static string Line(ValueEntry entry) => entry is StepEntry step
        ? $"{entry.Name} = {step.Formula} = {entry.Value.ToString(entry.Unit)}"
            + ((entry.Reference ?? entry.Clause?.Number) is [_, ..] place ? $"  [{place}]" : "")
        : $"{Stated(entry)}  [{Explanation.OriginOf(entry)}]";
}
