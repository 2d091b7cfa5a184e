using CodeRules.Application;
using CodeRules.Cases;

namespace CodeRules.Cli.Output;

/// <summary>What annexes hold and lack, for a terminal.</summary>
internal static class AnnexText
{
    public static string List(IEnumerable<AnnexSummary> annexes) =>
        Columns.Of(annexes.Select(Row).Prepend(["Code", "Country", "Version", "Values", "Rule sets"]))
        + "\nWhere an annex holds no value, the recommended one is used. 'coderules annexes CODE' shows what one holds and lacks.\n";

    public static string Describe(AnnexSummary annex)
    {
        string[]?[] facts =
        [
            ["Document", annex.Document],
            ["Version", annex.Version],
            annex.Extends is null ? null : ["Extends", annex.Extends],
            annex.Amends.Count == 0 ? null : ["Amends", string.Join(", ", annex.Amends.Select(amended => $"{amended.RuleSet} {amended.Versions}"))],
        ];
        return Terminal.Printable(string.Concat(
            $"{CodeOf(annex)}{(annex.Country is null ? "" : ": " + annex.Country)}\n{Columns.Of(facts.OfType<string[]>(), "  ")}",
            Columns.Section("Inputs that it adds",
                annex.Inputs.Select(input => new[] { input.Name, InputText.Takes(input), InputText.Need(input), input.Description })),
            string.Concat(Of(annex, AnnexItemKind.Value).GroupBy(item => (item.Annex, item.Source)).Select(same => Columns.Section(
                TitleOf(annex, same.Key.Annex, same.Key.Source), same.Select(item => new[] { item.Ids[0], item.Text, item.When })))),
            Section("Formulas", Of(annex, AnnexItemKind.Replacement, AnnexItemKind.Adjustment, AnnexItemKind.Addition), FormulaOf),
            Section("Remarks", Of(annex, AnnexItemKind.Note, AnnexItemKind.Warning, AnnexItemKind.Refusal), item => $"{item.Kind.ToWord()}: {item.Text}"),
            Columns.Section("The annex probably differs here and its value is not held: enter it",
                Of(annex, AnnexItemKind.Gap).Select(gap => new[] { About(gap) })),
            Columns.Section("Not held, so the recommended value is used", Lacks(annex))));
    }

    private static IEnumerable<string[]> Lacks(AnnexSummary annex) => annex.Lacks.Select(id => id.Split('/', 2)).GroupBy(id => id[0], id => id[^1])
        .SelectMany(ruleSet => ruleSet.Chunk(8).Select((names, i) => new[] { i == 0 ? ruleSet.Key : "", string.Join(", ", names) }));

    private static string[] Row(AnnexSummary annex)
    {
        var values = Of(annex, AnnexItemKind.Value).Select(item => item.Ids[0].Split('/')[0]).ToList();
        var ruleSets = string.Join(", ", values.Distinct().Order(StringComparer.Ordinal));
        return annex.Problem is null
            ? [CodeOf(annex), annex.Country ?? "", annex.Version, Numbers.Format(values.Count, 1), ruleSets]
            : [annex.Code, "cannot be used"];
    }

    private static string CodeOf(AnnexSummary annex) => annex.Aliases.Count == 0 ? annex.Code : $"{annex.Code} ({string.Join(", ", annex.Aliases)})";

    private static string TitleOf(AnnexSummary annex, string holder, string source) => holder != annex.Code
        ? $"Values of annex {holder}, unless set above, from {source}"
        : $"Values from {source}{(annex.Caveat is null ? "" : "; " + annex.Caveat)}";

    private static IEnumerable<AnnexItem> Of(AnnexSummary annex, params AnnexItemKind[] kinds) => annex.Items.Where(item => kinds.Contains(item.Kind));

    private static string About(AnnexItem item) =>
        (item.Ids.Count == 0 ? "every check" : string.Join(", ", item.Ids)) + (item.When.Length == 0 ? "" : " when " + item.When);

    private static string FormulaOf(AnnexItem item) =>
        (item.Text.Length > 0 ? item.Text : item.Kind == AnnexItemKind.Addition ? "Further clauses" : "Replaced")
            + (item.Source.Length == 0 ? "" : $" ({item.Source})");

    private static string Section(string title, IEnumerable<AnnexItem> items, Func<AnnexItem, string> text) =>
        Columns.Section(title, items.SelectMany(item => new[] { new[] { About(item) }, ["    " + text(item)] }));
}
