using CodeRules.Contracts;

namespace CodeRules;

/// <summary>The inputs of the check that gives <typeparamref name="TResult"/>.</summary>
/// <typeparam name="TResult">The check's typed result.</typeparam>
public interface ICheckInput<TResult> : IInputs
    where TResult : class;

/// <summary>A design check, as hosts see it. To write one, derive from <see cref="Check{TSymbols, TResult}"/>.</summary>
public abstract class Check
{
    private protected Check(Contract contract) => Contract = contract;

    /// <summary>What it is and what it rests on.</summary>
    public abstract CheckInfo Info { get; }

    /// <summary>The inputs of a realistic case that passes, as the lines of a YAML mapping.</summary>
    public abstract string Example { get; }

    /// <summary>
    /// Every parameter that it, or a check that it runs among its own clauses, may use. Those of its parts need no
    /// listing.
    /// </summary>
    public virtual IReadOnlyList<Parameter> Parameters { get; } = [];

    /// <summary>The formulas that an annex may replace.</summary>
    public virtual IReadOnlyList<Provision> Provisions { get; } = [];

    /// <summary>The input types of the checks that it may run as parts. It takes their parameters too.</summary>
    public virtual IReadOnlyList<Type> PartInputs { get; } = [];

    /// <summary>Its inputs, in the order of declaration.</summary>
    public IReadOnlyList<InputInfo> Inputs => Contract.Inputs;

    /// <summary>The record that declares its inputs.</summary>
    public Type InputType => Contract.Record;

    internal Contract Contract { get; }

    /// <summary>The number of slots before those that an annex adds.</summary>
    internal virtual int OwnSlots => Contract.Slots.Length;

    /// <summary>The assembly that holds its rule.</summary>
    internal virtual System.Reflection.Assembly Source => GetType().Assembly;

    internal abstract object Run(Calc calc, InputRow inputs);
}

/// <summary>A design check. One instance serves all threads, so it keeps no state.</summary>
/// <typeparam name="TSymbols">The <c>Symbols</c> of its input record.</typeparam>
/// <typeparam name="TResult">Its typed result.</typeparam>
public abstract class Check<TSymbols, TResult>() : Check(default(TSymbols).Contract)
    where TSymbols : struct, ISymbols<TSymbols>
    where TResult : class
{
    internal sealed override object Run(Calc calc, InputRow inputs) => Run(calc, default(TSymbols).Over(inputs, 0));

    /// <summary>Works the check out, clause by clause.</summary>
    /// <param name="calc">The log.</param>
    /// <param name="x">The inputs, which are complete and valid.</param>
    protected abstract TResult Run(Calc calc, TSymbols x);
}
