namespace CodeRules.Catalogue;

/// <summary>Warns of a value that was typed beside the name of a section, and belongs to another section.</summary>
public static class Contradictions
{
    // Tables round a property to three digits, and differ in how they treat the fillets.
    private const double PropertyTolerance = 0.02;
    private const double DimensionTolerance = 0.001;

    // The inputs that no section fills, each with the property that it cannot exceed.
    private static readonly (string Input, string Symbol)[] _bounded = [("W_eff", "W_el_y"), ("A_eff", "A")];

    /// <summary>Warns if the user gave an input that differs from the section's value of a symbol.</summary>
    public static void WarnIfOther(this InputFiller inputs, string input, CatalogueItem section, string symbol)
    {
        if (!inputs.IsGiven(input))
        {
            return;
        }

        if (inputs.Number(input) is { } given && section.Number(symbol) is { } own)
        {
            var tolerance = own.Dimension == mm.Dimension ? DimensionTolerance : PropertyTolerance;
            if (Math.Abs(given.SI - own.SI) > tolerance * own.SI)
            {
                Warn(inputs, input, Show(given), $"{section.Name} has {Show(own)}");
            }
        }
        else if (inputs.Text(input) is { } word && section[symbol].Word is { } ownWord && word != ownWord)
        {
            Warn(inputs, input, word, $"{section.Name} has {ownWord}");
        }
    }

    /// <summary>Warns of each effective property that is greater than the gross section's.</summary>
    internal static void WarnIfAbove(this InputFiller inputs, CatalogueItem section)
    {
        foreach (var (input, symbol) in _bounded)
        {
            if (inputs.Declares(input) && inputs.Number(input) is { } given && section.Number(symbol) is { } most
                && given.Dimension == most.Dimension && given.SI > (1 + PropertyTolerance) * most.SI)
            {
                Warn(inputs, input, Show(given), $"the whole of {section.Name} has only {symbol} = {Show(most)}");
            }
        }
    }

    private static void Warn(InputFiller inputs, string input, string given, string fact) =>
        inputs.Warn(input, $"is given as {given}, but {fact}. "
            + "The given value is used: remove it if it is another section's");

    private static string Show(Value value) => Unit.DisplayFor(value.Dimension).Format(value.SI);
}
