namespace CodeRules.Studies;

/// <summary>A text such as <c>t_w=4mm..20mm:1mm</c>, read so far that its size is known and nothing large is yet made.</summary>
/// <param name="Name">What varies.</param>
/// <param name="Count">How many values it takes.</param>
/// <param name="Make">Lists them.</param>
internal sealed record Spec(string Name, double Count, Func<Variable> Make)
{
    public static string NameIn(string text) => Split(text).Name;

    public static Spec Read(Engine engine, Check check, Case @case, string text)
    {
        var (name, items) = Split(text);
        var target = Target.Find(check, @case, name);
        try
        {
            if (target.Input is { Kind: InputKind.Number or InputKind.Count })
            {
                return new NumberSpec(target).Read(items);
            }

            string[] words = [.. items.SelectMany(item => Expand(engine, @case, target, item)).Distinct()];
            return new(target.Name, words.Length, () => new(target, words));
        }
        catch (FormatException error)
        {
            throw new StudyException($"In {Names.Quote(text)}, {error.Message}{(error.Message.EndsWith('?') ? "" : ".")}");
        }
    }

    public static bool IsAll(string item) => item == "*" || item.Equals("all", StringComparison.OrdinalIgnoreCase);

    /// <summary>With a semicolon between the values, a comma is a decimal mark.</summary>
    private static (string Name, string[] Items) Split(string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var values]
        && values.Split(values.Contains(';') ? ';' : ',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is [_, ..] items
            ? (name, items)
            : throw new StudyException($"{Names.Quote(text)} names no values. Write, for example, t_w=4mm..20mm:1mm, grade=S235,S355 or section=IPE.");

    private static IEnumerable<string> Expand(Engine engine, Case @case, Target target, string item) => target.Input switch
    {
        null => Choose(["none", .. engine.Plugins.SelectMany(plugin => plugin.Annexes).Distinct().Order(StringComparer.Ordinal)], item),
        { Kind: InputKind.Choice } => Choose(target.Input.Choices, item),
        { Kind: InputKind.Flag } => Choose(["false", "true"], item),
        { Catalogue: { } catalogue } => new Shelf(engine, @case, catalogue).Expand(item),
        _ => [item],
    };

    private static IReadOnlyList<string> Choose(IReadOnlyList<string> words, string item) =>
        Names.IndexOf(words, item) is >= 0 and var index ? [words[index]]
        : IsAll(item) ? words
        : throw new FormatException($"{Names.Quote(item)} is none of {string.Join(", ", words)}");
}
