using System.Diagnostics.CodeAnalysis;

namespace CodeRules.En1993.Joints;

/// <summary>
/// The ratios of demand to resistance that a formula combines. A chord under high stress can leave no resistance.
/// With no demand the ratio is then 0; with one it is infinite, so that pair is kept to be verified alone.
/// </summary>
internal sealed class Ratios
{
    /// <summary>The first demand that meets no resistance.</summary>
    public (Value Demand, Value Resistance)? Unresisted { get; private set; }

    [SuppressMessage("CodeRules", "CR101", Justification = "Such a pair is verified alone, which shows why it fails.")]
    public Value Of(Value demand, Value resistance)
    {
        if ((resistance > 0).Unlogged)
        {
            return demand / resistance;
        }

        if ((demand > 0).Unlogged)
        {
            Unresisted ??= (demand, resistance);
        }

        return 0;
    }

    /// <summary>Names a combination of the ratios, unless one of them is infinite.</summary>
    public Value Step(Calc calc, string name, Value formula, string reference, string description) =>
        Unresisted is null ? calc.Step(name, formula, reference, description) : formula;
}
