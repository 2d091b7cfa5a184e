using System.Runtime.CompilerServices;
using CodeRules.Log;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace CodeRules;

/// <summary>What a rule writes to: clauses, steps, branches, limits and verifications. The same rule runs with a log and without.</summary>
public sealed partial class Calc
{
    private Clause? _clause;
    private string? _scope;

    internal Calc()
    {
    }

    /// <summary>Whether a log is kept. Ask before building a table or a text that only a report shows; never let a value depend on it.</summary>
    public bool IsTraced => _journal is not null;

    /// <summary>Starts a clause.</summary>
    /// <param name="number">Its number in the standard; may be empty.</param>
    /// <param name="title">What it works out.</param>
    /// <param name="evidence">What its formulas rest on, unless one says otherwise.</param>
    [MethodImpl(AggressiveInlining)]
    public void Clause(string number, string title, Evidence evidence = Evidence.None)
    {
        if (IsTraced)
        {
            _clause = new(number, title, evidence);
        }
    }

    /// <summary>Names the value of a formula. One that is not finite, or mixes dimensions, stops the calculation.</summary>
    /// <param name="name">Its symbol, such as <c>lambda_F</c>.</param>
    /// <param name="formula">The formula.</param>
    /// <param name="reference">The equation, table or paragraph.</param>
    /// <param name="description">What it is, in words.</param>
    /// <param name="unit">The unit to show it in, if not the usual one; <c>deg</c> or <c>rad</c> for an angle.</param>
    /// <param name="evidence">What it rests on, if not what its clause does.</param>
    [MethodImpl(AggressiveInlining)]
    public Value Step(string name, Value formula, string? reference = null, string? description = null, Unit? unit = null, Evidence evidence = Evidence.None) =>
        new(
            _detail == Detail.Verdict && Math.Abs(formula.Size) <= Value.Greatest && Suits(unit, formula.Packed)
                ? null
                : Define(Kind.Step, name, formula.Size, formula.Packed, formula.Node, reference, description, unit, evidence),
            formula.Size, formula.Packed);

    /// <summary>Names a word, such as the governing mode. Log the branch that chose it first.</summary>
    public Choice<T> Step<T>(string name, T word, string? reference = null, string? description = null, Evidence evidence = Evidence.None)
        where T : struct, Enum =>
        new(word, _detail == Detail.Verdict ? null : Define(name, Words<T>.Of(word), new WordFormula(Words<T>.Of(word)), reference, description, evidence));

    /// <summary>Names a condition, as a flag.</summary>
    public Condition Step(string name, Condition condition, string? reference = null, string? description = null, Evidence evidence = Evidence.None) =>
        new(Sound(condition, name), faulty: false, Define(name, new Datum(condition.IsTrue), IsTraced ? condition.Formula : null, reference, description, evidence));

    /// <summary>Names a value that is read from the table that <paramref name="reference"/> cites. Never for a closed formula.</summary>
    public Value Lookup(string name, Value value, string reference, string? description = null, Unit? unit = null, Evidence evidence = Evidence.None) =>
        new(value.Size, value.Packed, Define(Kind.Lookup, name, value.Size, value.Packed, null, reference, description, unit, evidence));

    /// <summary>Names a word that is read from a table, such as a buckling curve.</summary>
    public Choice<T> Lookup<T>(string name, T word, string reference, string? description = null, Evidence evidence = Evidence.None)
        where T : struct, Enum => new(word, _detail == Detail.Verdict ? null : Define(name, Words<T>.Of(word), null, reference, description, evidence));

    /// <summary>Names a value that a numerical method gave. Follow it with steps that prove it, such as a residual.</summary>
    public Value Solved(string name, Value value, string method, string? description = null, Unit? unit = null, Evidence evidence = Evidence.None) =>
        new(value.Size, value.Packed, Define(Kind.Solved, name, value.Size, value.Packed, null, method, description, unit, evidence));

    /// <summary>Until it is disposed, names and ids end in a dot and this qualifier: for a trial pass, or one row of a list.</summary>
    public Qualified Scope(string qualifier)
    {
        var outer = new Qualified(this, _scope);
        _scope = _scope is null ? qualifier : $"{qualifier}.{_scope}";
        return outer;
    }

    /// <summary>States which edition this calculation follows, where an input chooses it.</summary>
    public void Edition(string edition) => _edition = _inner is null ? edition : _edition;

    /// <summary>States that this calculation follows a published standard, where an input chooses that in place of the check's own rules.</summary>
    public void Standard(string standard, string edition) => (_standard, _edition) = _inner is null ? (standard, edition) : (_standard, _edition);

    /// <summary>States that this calculation follows rules that are only proposed, where an input chooses them in place of the standard's.</summary>
    public void PreNormative() => _isPreNormative |= _inner is null;

    [MethodImpl(AggressiveInlining)]
    private static bool Suits(Unit? unit, long packed) => unit is null || unit.Dimension.Packed == packed;

    private string Qualify(string name) => _scope is null ? name : $"{name}.{_scope}";

    private Evidence Or(Evidence evidence) => evidence == Evidence.None ? _clause?.Evidence ?? evidence : evidence;

    [MethodImpl(NoInlining)]
    private Formula? Define(Kind kind, string name, double size, long packed, Formula? node, string? reference, string? description, Unit? unit, Evidence evidence)
    {
        if (!(Math.Abs(size) <= Value.Greatest))
        {
            throw Fault(name, node);
        }

        var value = new Datum(size, unit is not null && size == 0 && packed == 0 ? unit.Dimension : new Dimension(packed));
        if (unit is not null && unit.Dimension != value.Dimension)
        {
            throw new Halt($"{Qualify(name)} is {value.Dimension}, which cannot be shown in {unit}.");
        }

        if (_journal is null)
        {
            if (_detail == Detail.Values && Keeps(name))
            {
                _values.Add((Qualify(name), value, unit));
            }

            return null;
        }

        unit ??= (node as NameFormula)?.Entry.Unit ?? Unit.DisplayFor(value.Dimension);
        (name, evidence) = (Qualify(name), Or(evidence));
        return _journal.Define(kind switch
        {
            Kind.Step => new StepEntry
            {
                Name = name, Value = value, Unit = unit, Formula = Formula.Of(size, value.Dimension.Packed, size == 0 && packed == 0 && value.Dimension != default ? null : node),
                Clause = _clause, Scope = _scope, Reference = reference, Description = description, Evidence = evidence,
            },
            Kind.Lookup => new LookupEntry
            {
                Name = name, Value = value, Unit = unit,
                Clause = _clause, Scope = _scope, Reference = reference, Description = description, Evidence = evidence,
            },
            _ => new SolvedEntry
            {
                Name = name, Value = value, Unit = unit, Method = reference!,
                Clause = _clause, Scope = _scope, Description = description, Evidence = evidence,
            },
        });
    }

    /// <summary>Defines a word or a flag: a step if it has a formula, else a look-up.</summary>
    private Formula? Define(string name, Datum value, Formula? formula, string? reference, string? description, Evidence evidence)
    {
        if (_detail == Detail.Values && Keeps(name))
        {
            _values.Add((Qualify(name), value, null));
        }

        return _journal?.Define(formula is null
            ? new LookupEntry
            {
                Name = Qualify(name), Value = value, Unit = Unit.One,
                Clause = _clause, Scope = _scope, Reference = reference, Description = description, Evidence = Or(evidence),
            }
            : new StepEntry
            {
                Name = Qualify(name), Value = value, Unit = Unit.One, Formula = formula,
                Clause = _clause, Scope = _scope, Reference = reference, Description = description, Evidence = Or(evidence),
            });
    }

    private Halt Fault(string name, Formula? formula) =>
        new($"{Qualify(name)} cannot be worked out: {(formula is null ? "it is not a finite number" : Evaluator.Diagnose(formula))}.") { EndsOutsideRange = true };

    /// <summary>Ends a <see cref="Scope"/> when it is disposed.</summary>
    public readonly struct Qualified : IDisposable
    {
        private readonly Calc _calc;
        private readonly string? _outer;

        internal Qualified(Calc calc, string? outer) => (_calc, _outer) = (calc, outer);

        /// <inheritdoc/>
        public void Dispose() => _calc._scope = _outer;
    }

    private enum Kind
    {
        Step,
        Lookup,
        Solved,
    }
}
