using System.Runtime.CompilerServices;
using CodeRules.Drawings;
using CodeRules.Log;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace CodeRules;

/// <summary>
/// What a rule writes to: clauses, steps, branches, limits and verifications. The same rule runs with a log and
/// without.
/// </summary>
public sealed partial class Calc
{
    private readonly Frame _frame;

    internal Calc(Frame frame) => _frame = frame;

    /// <summary>
    /// Whether a log is kept. Ask before building a table or a text that only a report shows; never let a value depend
    /// on it.
    /// </summary>
    public bool IsTraced => _frame.IsTraced;

    /// <summary>
    /// Whether anything asks for the steps: a log, a table of results, or an annex. If not, as in an envelope, a rule
    /// may reuse what it has worked out before.
    /// </summary>
    public bool KeepsSteps => _frame.Detail != Detail.Verdict;

    private Recorder Recorder => _frame.Execution.Recorder;

    /// <summary>Starts a clause.</summary>
    /// <param name="number">Its number in the standard; may be empty.</param>
    /// <param name="title">What it works out.</param>
    /// <param name="evidence">What its formulas rest on, unless one says otherwise.</param>
    [MethodImpl(AggressiveInlining)]
    public void Clause(string number, string title, Evidence evidence = Evidence.None)
    {
        if (IsTraced)
        {
            _frame.Clause = new(number, title, evidence);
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
    public Value Step(
        string name, Value formula, string? reference = null, string? description = null, Unit? unit = null,
        Evidence evidence = Evidence.None)
    {
        var isSound = Math.Abs(formula.Size) <= Value.Greatest
            && (unit is null || unit.Dimension.Packed == formula.Packed);
        var node = _frame.Detail == Detail.Verdict && isSound
            ? null
            : DefineStep(
                name, formula.Size, formula.Packed, formula.Node, formula.Actions,
                reference, description, unit, evidence);
        return new(node, formula.Size, formula.Packed, formula.Actions);
    }

    /// <summary>Names a word, such as the governing mode. Log the branch that chose it first.</summary>
    public Choice<T> Step<T>(
        string name, T word, string? reference = null, string? description = null, Evidence evidence = Evidence.None)
        where T : struct, Enum
    {
        if (_frame.Detail == Detail.Verdict)
        {
            return word;
        }

        var text = Words<T>.Of(word);
        var label = new Label(name, reference, description, evidence);
        return new(word, Recorder.Define(_frame, label, text, new WordFormula(text), 0));
    }

    /// <summary>Names a condition, as a flag.</summary>
    public Condition Step(
        string name, Condition condition, string? reference = null, string? description = null,
        Evidence evidence = Evidence.None)
    {
        var holds = _frame.Sound(condition, name);
        var label = new Label(name, reference, description, evidence);
        var node = Recorder.Define(
            _frame, label, new Datum(holds), IsTraced ? condition.Formula : null, condition.Actions);
        return new(holds, faulty: false, node, condition.Actions);
    }

    /// <summary>
    /// Names a value that is read from the table that <paramref name="reference"/> cites. Never for a closed formula.
    /// </summary>
    public Value Lookup(
        string name, Value value, string reference, string? description = null, Unit? unit = null,
        Evidence evidence = Evidence.None) =>
        Recorder.Define(_frame, ValueKind.Lookup, new(name, reference, description, evidence), value, unit);

    /// <summary>Names a word that is read from a table, such as a buckling curve.</summary>
    public Choice<T> Lookup<T>(
        string name, T word, string reference, string? description = null, Evidence evidence = Evidence.None)
        where T : struct, Enum
    {
        if (_frame.Detail == Detail.Verdict)
        {
            return word;
        }

        var label = new Label(name, reference, description, evidence);
        return new(word, Recorder.Define(_frame, label, Words<T>.Of(word), null, 0));
    }

    /// <summary>
    /// Names a value that a numerical method gave. Follow it with steps that prove it, such as a residual.
    /// It counts as depending on the actions of <see cref="HandOn(Value)"/>.
    /// </summary>
    public Value Solved(
        string name, Value value, string method, string? description = null, Unit? unit = null,
        Evidence evidence = Evidence.None) =>
        Recorder.Define(
            _frame, ValueKind.Solved, new(name, method, description, evidence), value.With(_frame.HandedOn), unit);

    /// <summary>
    /// Until it is disposed, names and ids end in a dot and this qualifier: for a trial pass, or one row of a list.
    /// </summary>
    public Qualified Scope(string qualifier)
    {
        var outer = new Qualified(_frame, _frame.Scope);
        _frame.Scope = _frame.Qualify(qualifier);
        return outer;
    }

    /// <summary>States which edition this calculation follows, where an input chooses it.</summary>
    public void Edition(string edition) => _frame.Edition = edition;

    /// <summary>
    /// States that this calculation follows a published standard, where an input chooses that in place of the check's
    /// own rules.
    /// </summary>
    public void Standard(string standard, string edition)
    {
        _frame.Standard = standard;
        _frame.Edition = edition;
    }

    /// <summary>
    /// States that this calculation follows rules that are only proposed, where an input chooses them in place of the
    /// standard's.
    /// </summary>
    public void PreNormative() => _frame.IsPreNormative = true;

    /// <summary>Adds a remark, once however often it is made.</summary>
    public void Note(string text) => Recorder.Remark(_frame, text, Severity.Note);

    /// <summary>Adds a warning, which stands beside the verdict, once however often it is made.</summary>
    public void Warn(string text) => Recorder.Remark(_frame, text, Severity.Warning);

    /// <summary>Warns of those of the inputs that the user gave, and that this case has no use for.</summary>
    /// <param name="reason">What ends the sentence "The input x is not used", such as "with a steel deck".</param>
    /// <param name="inputs">The names of the inputs.</param>
    public void Unused(string reason, params string[] inputs)
    {
        foreach (var input in inputs)
        {
            if (IsGiven(input))
            {
                Warn($"The input {input} is not used {reason}.");
            }
        }
    }

    /// <summary>Adds a table. Build its rows only if <see cref="IsTraced"/>.</summary>
    /// <param name="name">The name by which it can be asked for.</param>
    /// <param name="description">Its caption.</param>
    /// <param name="columns">The columns.</param>
    /// <param name="rows">The rows, one cell a column.</param>
    /// <param name="role">What it is for.</param>
    /// <param name="markedRow">The row to emphasise.</param>
    public void Table(
        string name, string description, IReadOnlyList<Column> columns, IEnumerable<IReadOnlyList<Datum>> rows,
        TableRole role = TableRole.Overview, int? markedRow = null) =>
        Recorder.Table(_frame, name, description, columns, rows, role, markedRow);

    /// <summary>
    /// Adds a sketch or plot. Build it only if <see cref="IsTraced"/>. A check that <see cref="Run"/> runs draws
    /// nothing.
    /// </summary>
    public void Draw(Drawing drawing) => Recorder.Draw(_frame, drawing);

    // The value comes field by field: a struct argument would cost every untraced step a copy.
    [MethodImpl(NoInlining)]
    private Formula? DefineStep(
        string name, double size, long packed, Formula? node, ulong actions, string? reference, string? description,
        Unit? unit, Evidence evidence)
    {
        var label = new Label(name, reference, description, evidence);
        return Recorder.Define(_frame, ValueKind.Step, label, new(node, size, packed, actions), unit).Node;
    }

    /// <summary>Ends a <see cref="Scope"/> when it is disposed.</summary>
    public readonly struct Qualified : IDisposable
    {
        private readonly Frame _frame;
        private readonly string? _outer;

        internal Qualified(Frame frame, string? outer)
        {
            _frame = frame;
            _outer = outer;
        }

        /// <inheritdoc/>
        public void Dispose() => _frame.Scope = _outer;
    }
}
