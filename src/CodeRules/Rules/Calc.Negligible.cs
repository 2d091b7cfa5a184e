namespace CodeRules;

public sealed partial class Calc
{
    /// <summary>
    /// Logs whether an action is greater in size than what the rule neglects. Gives it with its sign if so, and else
    /// nothing. An action that is neglected in this way leaves the result complete.
    /// </summary>
    /// <param name="action">The action, if it is given.</param>
    /// <param name="neglected">The greatest size that counts as zero.</param>
    /// <param name="description">What it means if it acts, such as "A torque acts".</param>
    public Value? UnlessNegligible(Value? action, Value neglected, string? description = null)
    {
        if (action is not { } given || Holds(Maths.Abs(given) > neglected, null, description))
        {
            return action;
        }

        Verifier.Neglect(given);
        return Value.NotApplicable;
    }
}
