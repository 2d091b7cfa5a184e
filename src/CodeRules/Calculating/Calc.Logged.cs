using CodeRules.Contracts;
using CodeRules.Log;

namespace CodeRules;

// A run with its log, and with what the rule finds to be true outside it.
public sealed partial class Calc
{
    internal (Calculation Calculation, object? Result) Logged(Binding binding, IInputs? typed, Case? named, IReadOnlyList<Given>? parameters, string id)
    {
        var (outer, assumptions) = (Tracing.Assumptions, new List<Formula>());
        Tracing.Assumptions = assumptions;
        try
        {
            var result = Execute(binding, Detail.Log, typed, named, parameters);
            var calculation = ToCalculation(id);
            calculation.Assumptions = assumptions;
            return (calculation, result);
        }
        finally
        {
            Tracing.Assumptions = outer;
        }
    }
}
