using System.Runtime.CompilerServices;

namespace CodeRules;

// What is true or false: branches, limits of validity, requirements and verifications, and what is left out.
public sealed partial class Calc
{
    private Verifier Verifier => _frame.Execution.Verifier;

    /// <summary>Logs a branch and gives its outcome.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(Condition condition, string? reference = null, string? description = null) =>
        !IsTraced && !condition.IsFaulty
            ? condition.IsTrue
            : Recorder.Branch(_frame, condition, reference, description);

    /// <summary>Logs which word a choice has and gives it, for a <c>switch</c>.</summary>
    public T Which<T>(Choice<T> choice, string? reference = null, string? description = null)
        where T : struct, Enum
    {
        if (IsTraced && choice.Node is not null)
        {
            Recorder.Branch(_frame, choice.Is(choice.Value), reference, description);
        }

        return choice.Value;
    }

    /// <summary>A limit of validity. If it does not hold, the calculation goes on and can never pass.</summary>
    /// <param name="id">Its id within the check.</param>
    /// <param name="holds">The condition of validity.</param>
    /// <param name="reference">Where it stands.</param>
    /// <param name="description">What it limits.</param>
    /// <param name="advice">What to do if it does not hold.</param>
    /// <param name="evidence">What it rests on, if not what its clause does.</param>
    public bool Limit(
        string id, Condition holds, string? reference, string description, string? advice = null,
        Evidence evidence = Evidence.None) =>
        Verifier.Limit(_frame, new(id, reference, description, evidence), holds, advice);

    /// <summary>A detailing requirement. If it does not hold, the calculation fails.</summary>
    public bool Require(
        string id, Condition holds, string? reference, string description, Evidence evidence = Evidence.None) =>
        Verifier.Require(_frame, new(id, reference, description, evidence), holds);

    /// <summary>
    /// Verifies a demand, which must not be negative, against a resistance. A resistance at or below zero never passes.
    /// </summary>
    public void Verify(
        string id, Value demand, Value resistance, string? reference = null, string? description = null,
        Evidence evidence = Evidence.None) =>
        Verifier.Verify(_frame, new(id, reference, description, evidence), demand, resistance);

    /// <summary>
    /// Verifies an optional input, such as <c>x.F_Ed</c>; without it, logs that the verification was left out and needs
    /// that input.
    /// </summary>
    public void Verify(
        string id, Value? demand, Value resistance, string? reference = null, string? description = null,
        Evidence evidence = Evidence.None, [CallerArgumentExpression(nameof(demand))] string needs = "")
    {
        if (demand is { } given)
        {
            Verify(id, given, resistance, reference, description, evidence);
        }
        else
        {
            NotChecked(id, description, IsTraced ? needs.Substring(needs.LastIndexOf('.') + 1) : needs);
        }
    }

    /// <summary>Logs that a verification or requirement was left out for want of inputs.</summary>
    /// <param name="id">The id that it would have had.</param>
    /// <param name="description">What it would have verified.</param>
    /// <param name="needs">The names of the inputs, parted by commas.</param>
    public void NotChecked(string id, string? description, string needs) =>
        Verifier.NotChecked(_frame, id, description, needs, gap: null);

    /// <summary>
    /// Logs that a verification of some actions was left out. The result is incomplete if one of them is given and not
    /// zero.
    /// </summary>
    /// <param name="id">The id that it would have had.</param>
    /// <param name="description">What it would have verified.</param>
    /// <param name="needs">The names of the inputs that it lacks, parted by commas.</param>
    /// <param name="leaves">The names of the actions that it would have verified, parted by commas.</param>
    public void NotChecked(string id, string? description, string needs, string leaves)
    {
        var gap = Gap.Among(_frame.Inputs, leaves);
        Verifier.NotChecked(_frame, id, description, needs, gap.Given.Count == 0 ? null : gap);
    }

    /// <summary>Logs that something is left out without which the result is incomplete, whatever was given.</summary>
    /// <param name="id">The id that its verification would have had.</param>
    /// <param name="description">What is not verified.</param>
    /// <param name="needs">The names of the inputs that it lacks, if any, parted by commas.</param>
    /// <param name="leaves">The names of the inputs that it leaves unverified, if any, parted by commas.</param>
    public void Incomplete(string id, string description, string needs = "", string leaves = "") =>
        Verifier.NotChecked(_frame, id, description, needs, Gap.Among(_frame.Inputs, leaves));

    /// <summary>
    /// States that an action goes into a numerical method or a part, where no formula shows its way, and gives it back.
    /// The <see cref="Solved"/> values and the parts that follow count as depending on it.
    /// </summary>
    public Value HandOn(Value action)
    {
        _frame.HandedOn |= action.Actions;
        return action;
    }

    /// <summary>
    /// As <see cref="HandOn(Value)"/>, for an input by its name. Of a list, it is all the actions in it.
    /// </summary>
    public void HandOn(string input) => _frame.HandedOn |= ActionMarks.Of(_frame.Inputs, input);

    /// <summary>To be thrown when the inputs turn out to be impossible: the case is invalid.</summary>
    /// <param name="input">The input at fault, if one is.</param>
    /// <param name="text">The whole message, which names the input.</param>
    public Exception Invalid(string? input, string text) => _frame.Invalid(input, text);

    /// <summary>
    /// To be thrown after a broken <see cref="Limit"/> beyond which nothing can be worked out. The case keeps its
    /// values so far.
    /// </summary>
    public Exception Stop() =>
        new Halt($"Nothing more can be worked out{(_frame.Scope is null ? "" : " in " + _frame.Scope)}.")
        {
            EndsOutsideRange = true,
        };
}
