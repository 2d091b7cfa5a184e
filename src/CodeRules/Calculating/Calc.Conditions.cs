using System.Runtime.CompilerServices;
using CodeRules.Log;

namespace CodeRules;

// What is true or false: branches, limits of validity, requirements and verifications.
public sealed partial class Calc
{
    /// <summary>Logs a branch and gives its outcome.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(Condition condition, string? reference = null, string? description = null) =>
        !IsTraced && !condition.IsFaulty ? condition.IsTrue : Branch(condition, reference, description);

    /// <summary>Logs which word a choice has and gives it, for a <c>switch</c>.</summary>
    public T Which<T>(Choice<T> choice, string? reference = null, string? description = null)
        where T : struct, Enum
    {
        if (IsTraced && choice.Node is not null)
        {
            Branch(choice.Is(choice.Value), reference, description);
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
    public bool Limit(string id, Condition holds, string? reference, string description, string? advice = null, Evidence evidence = Evidence.None)
    {
        if (ValuesOnly)
        {
            return Sound(holds, id);
        }

        _verdict.IsOutside |= !Sound(holds, id);
        if (!holds.IsTrue && _wanted is not null)
        {
            _warnings.Add(Calculation.Outside(description ?? id, null, advice));
        }

        _journal?.Add(new LimitEntry
        {
            Id = Qualify(id), Formula = holds.Formula, Holds = holds.IsTrue, Advice = advice,
            Clause = _clause, Scope = _scope, Reference = reference, Description = description, Evidence = Or(evidence),
        });
        return holds.IsTrue;
    }

    /// <summary>A detailing requirement. If it does not hold, the calculation fails.</summary>
    public bool Require(string id, Condition holds, string? reference, string description, Evidence evidence = Evidence.None)
    {
        if (ValuesOnly)
        {
            return Sound(holds, id);
        }

        _verdict.HasFailed |= !Sound(holds, id);
        if (!holds.IsTrue && _detail == Detail.Values)
        {
            _warnings.Add(Calculation.NotMet(description));
        }

        _journal?.Add(new RequirementEntry
        {
            Id = Qualify(id), Formula = holds.Formula, Holds = holds.IsTrue,
            Clause = _clause, Scope = _scope, Reference = reference, Description = description, Evidence = Or(evidence),
        });
        return holds.IsTrue;
    }

    /// <summary>Verifies a demand, which must not be negative, against a resistance. A resistance at or below zero never passes.</summary>
    public void Verify(string id, Value demand, Value resistance, string? reference = null, string? description = null, Evidence evidence = Evidence.None)
    {
        if (ValuesOnly)
        {
            return;
        }

        var holds = demand <= resistance;
        Sound(holds, id);
        if (demand.Size < 0)
        {
            throw new Halt($"The demand of {Qualify(id)} is negative: {demand}.") { EndsOutsideRange = true };
        }

        var resists = resistance.Size > 0;
        if (resists && !(demand / resistance).IsFinite)
        {
            throw Fault(id, null);
        }

        if (_inner is not null && resists)
        {
            _inner.Ratios.Add(Step("u_" + id.Replace('-', '_'), demand / resistance, reference, description, evidence: evidence));
            return;
        }

        holds = resists ? holds : holds & (resistance > 0);
        var ratio = resists ? Math.Abs(demand.Size / resistance.Size) : double.PositiveInfinity;
        id = _inner is null ? Qualify(id) : _inner.Fail();
        _verdict.Add(id, ratio, holds.IsTrue);
        _journal?.Add(new VerificationEntry
        {
            Id = id, Formula = holds.Formula, Holds = holds.IsTrue, Utilisation = resists ? ratio : null,
            Clause = _clause, Scope = _scope, Reference = reference, Description = description, Evidence = Or(evidence),
        });
    }

    /// <summary>Verifies an optional input, such as <c>x.F_Ed</c>; without it, logs that the verification was left out and needs that input.</summary>
    public void Verify(
        string id, Value? demand, Value resistance, string? reference = null, string? description = null, Evidence evidence = Evidence.None,
        [CallerArgumentExpression(nameof(demand))] string needs = "")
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
    public void NotChecked(string id, string? description, string needs)
    {
        if (ValuesOnly)
        {
            return;
        }

        _verdict.NotChecked++;
        if (_detail == Detail.Values)
        {
            _notChecked.Add(Qualify(id));
        }

        _journal?.Add(new NotCheckedEntry
        {
            Id = Qualify(id), Needs = [.. needs.Split(',').Select(name => name.Trim())], Clause = _clause, Scope = _scope, Description = description,
        });
    }

    /// <summary>To be thrown when the inputs turn out to be impossible: the case is invalid.</summary>
    /// <param name="input">The input at fault, if one is.</param>
    /// <param name="text">The whole message, which names the input.</param>
    public Exception Invalid(string? input, string text) => new Halt(_inner is null ? text : $"In {_scope}: {text}") { Input = _inner is null ? input : null };

    /// <summary>To be thrown after a broken <see cref="Limit"/> beyond which nothing can be worked out. The case keeps its values so far.</summary>
    public Exception Stop() => new Halt($"Nothing more can be worked out{(_scope is null ? "" : " in " + _scope)}.") { EndsOutsideRange = true };

    private bool ValuesOnly => _inner is { ValuesOnly: true };

    private bool Sound(Condition condition, string name) => condition.IsFaulty ? throw Fault(name, condition.Node) : condition.IsTrue;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Branch(Condition condition, string? reference, string? description)
    {
        Sound(condition, "A condition");
        _journal?.Add(new ConditionEntry
        {
            Formula = condition.Formula, Holds = condition.IsTrue, Clause = _clause, Scope = _scope, Reference = reference, Description = description,
        });
        return condition.IsTrue;
    }
}
