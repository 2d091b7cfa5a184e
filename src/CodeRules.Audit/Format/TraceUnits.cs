namespace CodeRules.Audit;

/// <summary>How a trace spells units.</summary>
internal static class TraceUnits
{
    /// <summary>The coherent SI unit of a value that is shown in the given unit; null for a pure number.</summary>
    public static string? Coherent(Dimension dimension, Unit? shown = null) =>
        dimension != Dimension.None ? Spell(Unit.CoherentFor(dimension)) : shown is { IsAngle: true } ? "rad" : null;

    /// <summary>A unit in a trace is a product of symbols and nothing else, so <c>1/m</c> becomes <c>m^-1</c>.</summary>
    public static string Spell(Unit unit)
    {
        if (!unit.Text.StartsWith("1/", StringComparison.Ordinal))
        {
            return unit.Text;
        }

        var text = unit.Text[2..];
        var end = text.IndexOfAny(['^', '*', '/']) is >= 0 and var at ? at : text.Length;
        return end < text.Length && text[end] == '^' ? text.Insert(end + 1, "-") : text.Insert(end, "^-1");
    }

    public static Unit Parse(string text) => Unit.TryParse(text, out var unit) ? unit : throw new TraceException($"{Names.Quote(text)} is no unit");
}
