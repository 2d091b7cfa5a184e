using System.Text;

namespace CodeRules.Cases;

/// <summary>Writes a commented case file that runs as it is.</summary>
public static class CaseTemplate
{
    private const int CommentColumn = 30;

    /// <summary>The check's example, with every other input and parameter as a comment.</summary>
    public static string Of(Check check)
    {
        var text = new StringBuilder($"# {check.Info.Title} ({check.Info.Standard})\nschema: {CaseFile.Schema}\n# annex: DE\ncases:\n");
        text.Append("  - id: example\n    check: ").Append(check.Info.Id).Append("\n    inputs:\n");
        var unused = check.Inputs.ToList();
        foreach (var line in check.Example.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            var input = unused.Find(candidate => line.StartsWith(candidate.Name + ":", StringComparison.Ordinal));
            Line(text, "      " + line, input is not null && unused.Remove(input) ? Comment(input) : null);
        }

        foreach (var input in unused)
        {
            var repeats = check.Inputs.Any(other => other.Name == input.Default) && input.Kind != InputKind.Choice;
            Line(text, $"      # {input.Name}: {(repeats ? "" : input.Default)}".TrimEnd(), Comment(input) + (repeats ? $" Default: {input.Default}." : ""));
        }

        text.Append(check.Parameters.Count > 0 ? "    # parameters:\n" : "");
        foreach (var parameter in check.Parameters)
        {
            var value = parameter.Recommended.Kind == DatumKind.None ? "" : InputText.Recommended(parameter);
            Line(text, $"    #   {parameter.Name}: {value}".TrimEnd(), parameter.Input.Description);
        }

        return text.ToString();
    }

    private static string Comment(InputInfo input) =>
        $"{input.Description} [{(input.Kind == InputKind.List ? "rows of " + string.Join(", ", input.Fields.Select(field => field.Name)) : InputText.Takes(input))}]";

    private static void Line(StringBuilder text, string line, string? comment) =>
        text.Append(comment is null ? line : $"{line,-CommentColumn}  # {comment}").Append('\n');
}
