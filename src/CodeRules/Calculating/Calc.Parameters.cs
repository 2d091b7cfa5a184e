using CodeRules.Log;

namespace CodeRules;

// What an annex or the user can change, and how an annex reads the calculation.
public sealed partial class Calc
{
    private ParameterResolver Resolver => _frame.Execution.Parameters;

    /// <summary>The value of a parameter: the user's, else the annex's, else the recommended one.</summary>
    /// <param name="parameter">One of the check's <see cref="CodeRules.Check.Parameters"/>.</param>
    /// <param name="recommended">The recommended value, where it depends on the inputs.</param>
    public Value Parameter(Parameter parameter, Value? recommended = null) =>
        Resolver.Number(_frame, parameter, recommended);

    /// <summary>The word of a parameter made with <see cref="CodeRules.Parameter.OfWords"/>.</summary>
    public Choice<T> Parameter<T>(Parameter parameter)
        where T : struct, Enum => Resolver.Word<T>(_frame, parameter);

    /// <summary>For an annex: whose value a parameter has in this case.</summary>
    public Origin OriginOf(Parameter parameter) => Resolver.OriginOf(_frame, parameter);

    /// <summary>Whether the user gave the parameter, and so wins over a provision that an annex has for it.</summary>
    public bool IsGiven(Parameter parameter) => Resolver.IsGiven(_frame, parameter);

    /// <summary>Whether the user gave the input, as against a default or the catalogue.</summary>
    public bool IsGiven(string input) => _frame.Inputs.IsGiven(_frame.Inputs.Contract.SlotOf(input));

    /// <summary>
    /// The annex's version of a formula, or null where the standard's stays: <c>calc.Replaced(p) ?? calc.Step(...)</c>.
    /// </summary>
    public Value? Replaced(Provision provision) => AnnexInterpreter.Replaced(_frame, provision);

    /// <summary>For an annex: an input or an earlier step, by its name.</summary>
    /// <exception cref="InvalidOperationException">The calculation has no such number.</exception>
    public Value Get(string name) =>
        Find(name) ?? throw new InvalidOperationException($"the calculation has no value '{name}'");

    /// <summary>For an annex: an input or an earlier step by its name, or null if there is no such number.</summary>
    public Value? Find(string name) => _frame.Find(name).Number;

    /// <summary>
    /// For an annex: whether a choice, a text or a flag (<c>true</c>, <c>false</c>) has this word. An absent one has
    /// none.
    /// </summary>
    public Condition Is(string name, string word)
    {
        var found = _frame.Find(name);
        if (found.Value.Kind == DatumKind.Flag)
        {
            var flag = new Condition(found.Value.Flag, faulty: false, found.Node, found.Actions);
            return word == "true" ? flag : !flag;
        }

        var formula = found.Node is null ? null : Formula.Apply(Operator.Equal, found.Node, new WordFormula(word));
        return new(found.Value.Word == word, faulty: false, formula);
    }
}
