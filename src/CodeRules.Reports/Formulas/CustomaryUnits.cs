namespace CodeRules.Reports.Formulas;

/// <summary>The US customary unit that stands in for a metric one.</summary>
internal static class CustomaryUnits
{
    private static readonly Dictionary<string, string> _whole = new()
    {
        ["m^4"] = "in^4", ["N/mm^2"] = "ksi", ["kN/m^2"] = "lbf/ft^2", ["kPa"] = "lbf/ft^2", ["kN/m^3"] = "lbf/ft^3", ["kN*m^2"] = "kip*in^2",
    };

    private static readonly Dictionary<string, string> _parts = new()
    {
        ["mm"] = "in", ["cm"] = "in", ["m"] = "ft", ["N"] = "lbf", ["kN"] = "kip", ["MN"] = "kip",
        ["Pa"] = "psi", ["kPa"] = "psi", ["MPa"] = "ksi", ["GPa"] = "ksi", ["kg"] = "lb", ["t"] = "lb",
    };

    public static Unit For(Unit unit)
    {
        var text = _whole.TryGetValue(unit.Text, out var whole)
            ? whole
            : System.Text.RegularExpressions.Regex.Replace(unit.Text, "[A-Za-z]+", part => _parts.TryGetValue(part.Value, out var other) ? other : part.Value);
        return Unit.TryParse(text, out var customary) && customary.Dimension == unit.Dimension ? customary : unit;
    }
}
