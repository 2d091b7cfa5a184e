namespace CodeRules.Log;

/// <summary>An entry whose formula is true or false.</summary>
public abstract class TestEntry : Entry
{
    private protected TestEntry()
    {
    }

    /// <summary>The condition.</summary>
    public required Formula Formula { get; init; }

    /// <summary>Whether it holds.</summary>
    public required bool Holds { get; init; }
}

/// <summary>A branch that the rule took.</summary>
public sealed class ConditionEntry : TestEntry;

/// <summary>A limit of validity. If it does not hold, the calculation is outside its range.</summary>
public sealed class LimitEntry : TestEntry
{
    /// <summary>Its id within the check.</summary>
    public required string Id { get; init; }

    /// <summary>What to do if it does not hold.</summary>
    public string? Advice { get; init; }
}

/// <summary>A detailing requirement. If it does not hold, the calculation fails; it has no utilisation.</summary>
public sealed class RequirementEntry : TestEntry
{
    /// <summary>Its id within the check.</summary>
    public required string Id { get; init; }
}

/// <summary>
/// A demand against a resistance. Its formula is <c>demand &lt;= resistance</c>; for a resistance at or below zero,
/// which never passes, it is <c>demand &lt;= resistance and resistance &gt; 0</c>.
/// </summary>
public sealed class VerificationEntry : TestEntry
{
    /// <summary>Its id within the check.</summary>
    public required string Id { get; init; }

    /// <summary>Demand over resistance; null if there is no resistance.</summary>
    public required double? Utilisation { get; init; }

    /// <summary>The formula of the demand.</summary>
    public Formula Demand => Comparison.Operands[0];

    /// <summary>The formula of the resistance.</summary>
    public Formula Resistance => Comparison.Operands[1];

    private OperationFormula Comparison =>
        (OperationFormula)(Formula is OperationFormula { Operator: Operator.And } both ? both.Operands[0] : Formula);
}
