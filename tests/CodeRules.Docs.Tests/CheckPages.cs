using System.Text.RegularExpressions;
using CodeRules.Cases;
using CodeRules.Testing;

namespace CodeRules.Docs;

/// <summary>The reference page of each check, from its contract, and their index. The clauses are those that its reference cases pass through.</summary>
internal sealed class CheckPages(Engine engine)
{
    private const string Notice = $"<!-- Written by: {GeneratedFileTests.Command} -->\n";

    private readonly ILookup<string, string> _clauses = Directory.GetFiles(Repository.PathOf("specs"), "*.json", SearchOption.AllDirectories)
        .Where(file => File.ReadAllText(file).Contains("\"expect\"")).SelectMany(ReferenceCase.Read).Select(reference => reference.Case with { Annex = null })
        .SelectMany(@case => engine.Run(@case).Entries.Where(entry => entry.Scope is null).Select(entry => (@case.Check, Number: entry.Clause?.Number ?? "")).Distinct())
        .Where(clause => clause.Number.Length > 0).Distinct().ToLookup(clause => clause.Check, clause => clause.Number);

    public IEnumerable<(string Name, string Text)> All() => engine.Checks.Select(check => (FileOf(check), PageOf(check))).Append(("README.md", Index()));

    private static string FileOf(Check check) => check.Info.Id.Replace('/', '.') + ".md";

    private static string Plain(string text) => Regex.Replace(text, @"[|*\\]|<(?=[A-Za-z/])", @"\$0");

    private static string Section(string title, string body) => body.Length == 0 ? "" : $"\n## {title}\n\n{body}";

    private static string Bullets(IEnumerable<string> lines) => string.Concat(lines.Select(line => $"- {Plain(line)}\n"));

    private static string Table(string[] headings, IEnumerable<string[]> rows) =>
        string.Concat(rows.Select(row => $"| {string.Join(" | ", row.Select(Plain))} |\n")) is { Length: > 0 } body
            ? $"| {string.Join(" | ", headings)} |\n|{string.Concat(headings.Select(_ => "---|"))}\n{body}"
            : "";

    private static string Inputs(IEnumerable<InputInfo> inputs) => Table(["Name", "Takes", "Need", "Meaning"], inputs.Select(input => new[]
    {
        $"`{input.Name}`",
        InputText.Takes(input),
        InputText.Need(input) + (input.Needs.Count > 0 ? "; needs " + string.Join(", ", input.Needs) : "") + (input.Group is null ? "" : $"; all or none of {input.Group}"),
        input.Description,
    }));

    private static string Basis(CheckInfo info) => $"{info.Standard} {info.Edition}".Trim() + (info.Standing == Standing.Standard ? "" : $" ({info.Standing.ToWord()})");

    private string Clauses(Check check) =>
        string.Join("; ", _clauses[check.Info.Id].OrderBy(number => Regex.Replace(number, "[0-9]+", digits => digits.Value.PadLeft(4, '0')), StringComparer.Ordinal));

    private string PageOf(Check check)
    {
        var info = check.Info;
        string[][] facts =
        [
            ["Basis", Basis(info)], ["Clauses", Clauses(check)], ["Main results", string.Join(", ", info.MainResults.Select(name => $"`{name}`"))],
            ["Package", $"`{check.InputType.Assembly.GetName().Name}`"],
            ["Input record", $"`{check.InputType.FullName}`"],
        ];
        return string.Concat(
            $"{Notice}# {Plain(info.Title)}\n\n{Plain(info.Summary)}\n\n{Table(["Check", $"`{info.Id}`"], facts.Where(fact => fact[1].Length > 0))}",
            Section("Example", $"```yaml\ncheck: {info.Id}\ninputs:\n  {check.Example.Trim().ReplaceLineEndings("\n  ")}\n```\n"),
            Section("Inputs", Inputs(check.Inputs) + string.Concat(
                check.Inputs.Where(input => input.Kind == InputKind.List).Select(list => $"\n### Rows of `{list.Name}`\n\n{Inputs(list.Fields)}"))),
            Section("Parameters", Table(["Name", "Id for an annex", "Recommended", "Clause", "Meaning"], check.Parameters.Select(
                parameter => new[] { $"`{parameter.Name}`", $"`{parameter.Id}`", InputText.Recommended(parameter), parameter.Reference, parameter.Input.Description }))),
            Section("Formulas that an annex may replace", Table(["Id", "Gives", "Meaning"], check.Provisions.Select(
                provision => new[] { $"`{provision.Id}`", $"`{provision.Defines}`", provision.Description }))),
            Section("Range of validity", Bullets(info.Range)),
            Section("Not covered", Bullets(info.NotCovered)),
            Section("Sources", Bullets(info.Sources)));
    }

    private string Index() =>
        $"{Notice}# What is and is not covered\n\nA pass says nothing about what its check does not cover. A clause that is listed may be covered only in part.\n"
        + string.Concat(engine.Checks.GroupBy(check => check.Info.Id.Split('/')[0]).Select(set => Section(set.Key, Table(
            ["Check", "Basis", "Covers", "Clauses", "Does not cover"],
            set.Select(check => new[]
            {
                $"[{check.Info.Id.Split('/')[1]}]({FileOf(check)})", Basis(check.Info), check.Info.Summary, Clauses(check), string.Join("; ", check.Info.NotCovered),
            })))));
}
