namespace CodeRules.Cases;

/// <summary>Says in words what an input takes, for <c>describe</c>, templates and forms.</summary>
public static class InputText
{
    /// <summary>Its unit and bounds, or its words: <c>mm, &gt; 0</c>.</summary>
    public static string Takes(InputInfo input)
    {
        string?[] parts =
        [
            input.Kind switch
            {
                InputKind.Choice => string.Join(" | ", input.Choices),
                InputKind.Flag => "true | false",
                InputKind.Text => input.Catalogue is null ? "text" : "catalogue name",
                InputKind.Count => "whole number",
                InputKind.List => "rows",
                _ => input.Unit.Text.Length == 0 ? "number" : input.Unit.Text,
            },
            Bound(">", input.Above), Bound(">=", input.Min), Bound("<", input.Below), Bound("<=", input.Max),
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    /// <summary>Whether it must be given, and what holds if it is not.</summary>
    public static string Need(InputInfo input) => input.Required ? "required" : input.Default is null ? "optional" : "default " + input.Default;

    /// <summary>The recommended value of a parameter.</summary>
    public static string Recommended(Parameter parameter) =>
        parameter.Recommended.Kind == DatumKind.None ? "by the inputs" : parameter.Recommended.ToInputText(parameter.Input.Unit);

    private static string? Bound(string sign, double? bound) => bound is { } number ? $"{sign} {Numbers.Format(number, 10)}" : null;
}
