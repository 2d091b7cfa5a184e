using CodeRules.Reports.Model;

namespace CodeRules.Reports.Formulas;

/// <summary>How formulas are set, and how much room a line has.</summary>
internal sealed class Setting
{
    private Setting(bool isLinear, double room, double leastFill) => (IsLinear, Room, LeastFill) = (isLinear, room, leastFill);

    /// <summary>In one line of plain text, measured in characters.</summary>
    public static Setting Linear { get; } = new(isLinear: true, 94, 0.5);

    /// <summary>With stacked fractions, measured in ems: 170 mm of 11 pt type, less the indents.</summary>
    public static Setting Typeset { get; } = new(isLinear: false, 41, 0.3);

    /// <summary>The same for Word. LibreOffice sets its equations in 12 pt, whatever the style says.</summary>
    public static Setting Office { get; } = new(isLinear: false, 38, 0.3);

    public bool IsLinear { get; }

    public double Room { get; }

    /// <summary>The part of its room that a broken row should fill. Stacked fractions come in larger pieces, and so leave fewer choices.</summary>
    public double LeastFill { get; }

    public double Measure(MathNode node) => IsLinear ? node.Length : node.Width;
}
