namespace CodeRules.Contracts;

/// <summary>Reads what was given for one input or parameter.</summary>
internal static class InputReader
{
    public const int LongestText = 200;

    private static readonly string[] _yes = ["true", "yes", "1", "on", "y", "wahr", "ja", "vrai", "oui"];
    private static readonly string[] _no = ["false", "no", "0", "off", "n", "falsch", "nein", "faux", "non"];

    /// <returns>Why it was refused, to follow the input's name in a message; else null.</returns>
    public static string? Read(InputInfo input, Given given, out double size, out string? text)
    {
        (size, text) = (double.NaN, null);
        if (given.Error is not null || given.Items is not null || input.Kind == InputKind.List)
        {
            return given.Error ?? (given.Items is null ? $"must be a list of rows with {string.Join(", ", input.Fields.Select(f => f.Name))}" : "must be one value, not a list");
        }

        if (input.Kind is InputKind.Number or InputKind.Count)
        {
            return given.Datum.Kind == DatumKind.Number ? Take(input, given.Datum, out size) : Parse(input, given, out size);
        }

        var word = given.Datum.ToInputText(Unit.DisplayFor(given.Datum.Dimension)).Trim();
        switch (input.Kind)
        {
            case InputKind.Flag:
                size = _yes.Contains(word, StringComparer.OrdinalIgnoreCase) ? 1 : _no.Contains(word, StringComparer.OrdinalIgnoreCase) ? 0 : size;
                return double.IsNaN(size) ? $"must be true or false, not {Names.Quote(word)}" : null;
            case InputKind.Choice:
                size = input.Words!.NumberOf(word) ?? size;
                return double.IsNaN(size) ? $"must be one of {string.Join(", ", input.Choices)}, not {Names.Quote(word)}" : null;
            default:
                (size, text) = (1, word);
                return word.Length > LongestText ? $"is longer than {LongestText} characters" : null;
        }
    }

    /// <inheritdoc cref="Read"/>
    public static string? ReadDatum(InputInfo input, Datum value, out double size, out string? text)
    {
        text = null;
        return input.Kind == InputKind.Number && value.Kind == DatumKind.Number
            ? Take(input, value, out size)
            : Read(input, new Given(input.Name, value), out size, out text);
    }

    private static string? Take(InputInfo input, Datum datum, out double size)
    {
        size = double.IsNaN(datum.SI) ? double.PositiveInfinity : datum.SI;
        return datum.Dimension == input.Unit.Dimension ? null : $"must be {Kind(input)}, but {datum} is {datum.Dimension}";
    }

    private static string? Parse(InputInfo input, Given given, out double size)
    {
        size = double.NaN;
        var typed = given.Datum.Word ?? given.Datum.ToString();
        if (!Quantities.TryParse(typed, given.Mark, out var number, out var unit, out var error))
        {
            return "cannot be read: " + error;
        }

        unit = unit.Text.Length == 0 ? given.Unit ?? unit : unit;
        if (unit.Text.Length == 0 && (input.Unit.Dimension != Dimension.None || (input.Unit.IsAngle && input.Unit.Size != 1)))
        {
            return $"needs its unit, as in {Names.Quote($"{typed.Trim()} {input.Unit}")}{Doubt(input, given)}";
        }

        if (input.CountedIn is not null && Unit.Parse(input.CountedIn) is var counted
            && unit.Dimension == counted.Dimension)
        {
            size = number * (unit.Size / counted.Size);
            return null;
        }

        // A rotation may be a pure number or in radians; degrees for a factor are a mistake.
        var angleFits = input.Unit.IsAngle ? unit.IsAngle || input.Unit.Size == 1 : !unit.IsAngle || !unit.Text.Contains("deg") || input.Unit.Dimension != Dimension.None;
        if (unit.Dimension != input.Unit.Dimension || !angleFits)
        {
            var found = unit.IsAngle ? "an angle" : unit.Dimension.ToString();
            return $"must be {Kind(input)}, but {Names.Quote(typed)} is {found}{Doubt(input, given)}";
        }

        size = number * unit.Size;
        return null;
    }

    /// <summary>A name that fits only without its letter case may mean something else, as a torsion T does.</summary>
    private static string Doubt(InputInfo input, Given given) =>
        given.Name.Trim().Replace("_", "") is var typed && input.Name.Replace("_", "") is var known
        && typed != known && typed.Equals(known, StringComparison.OrdinalIgnoreCase)
            ? $". If {Names.Quote(given.Name)} does not mean {input.Name}, it is no input of this check"
            : "";

    private static string Kind(InputInfo input) => input.Unit.IsAngle ? "an angle" : input.Unit.Dimension.ToString();
}
