using CodeRules.Reports.Model;

namespace CodeRules.Reports.Formulas;

/// <summary>How formulas are set, and how much room a line has.</summary>
internal sealed class Setting
{
    private Setting(bool isLinear, double room) => (IsLinear, Room) = (isLinear, room);

    /// <summary>In one line of plain text, measured in characters.</summary>
    public static Setting Linear { get; } = new(isLinear: true, 94);

    /// <summary>With stacked fractions, measured in ems: 170 mm of 11 pt type, less the indents.</summary>
    public static Setting Typeset { get; } = new(isLinear: false, 41);

    public bool IsLinear { get; }

    public double Room { get; }

    public double Measure(MathNode node) => IsLinear ? node.Length : node.Width;
}
