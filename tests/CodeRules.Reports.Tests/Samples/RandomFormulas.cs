using CodeRules.Log;
using static CodeRules.Reports.Tests.Samples.Sample;

namespace CodeRules.Reports.Tests.Samples;

/// <summary>Seeded formulas of every operator, with signs, units and sizes that need brackets.</summary>
internal sealed class RandomFormulas(int seed)
{
    private static readonly Operator[] _functions =
        [.. Enum.GetValues<Operator>().Where(op => op is Operator.Negate or Operator.Sqrt or Operator.Abs or (>= Operator.Floor and <= Operator.Tanh))];
    private static readonly Operator[] _pairs =
        [Operator.Add, Operator.Subtract, Operator.Subtract, Operator.Multiply, Operator.Divide, Operator.Divide, Operator.Min, Operator.Max];

    private readonly Random _random = new(seed);

    public static InputEntry[] Inputs { get; } =
    [
        Input("a_1", 1.25), Input("gamma_M", -0.7), Input("lambda_bar_LT", 2.5e-5), Input("T_star", 3), Input("theta", 30, "deg"),
        Input("h_w", 1200, "mm"), Input("e_N", -35.5, "mm"), Input("M_Ed", 21.5, "kN*m"), Input("W_el", 640, "cm^3"),
    ];

    /// <summary>A step with a finite value that a small error in its numbers does not upset.</summary>
    public StepEntry Step(string name, int depth)
    {
        while (true)
        {
            var formula = _random.Next(4) == 0 ? Apply(Operator.Multiply, Pure(depth - 1), Length(1)) : Pure(depth);
            var value = formula.Evaluate().SI;
            var shaken = formula.Evaluate(entry => new(entry.Value.SI * (1 + (1e-9 * entry.Name.Length)), entry.Value.Dimension)).SI;
            if (formula is OperationFormula && Math.Abs(value) is > 1e-12 and < 1e12 && Math.Abs(shaken - value) < 1e-6 * Math.Abs(value))
            {
                return Sample.Step(name, formula);
            }
        }
    }

    private Formula Pure(int depth) => _random.Next(depth <= 0 ? 4 : 16) switch
    {
        0 => new NumberFormula(Pick(2, 0.5, -3, 1.5e-7)),
        1 when depth <= 0 => PiFormula.Instance,
        < 4 when depth <= 1 => new NameFormula(Inputs[_random.Next(5)]),
        4 => Apply(Operator.Divide, Length(depth - 1), Length(depth - 1)),
        5 => Apply(Operator.Divide, Apply(Operator.Divide, Inputs[7], Inputs[8]), new QuantityFormula(235, MPa)),
        6 or 7 => Apply(Pick(_functions), Pure(depth - 1)),
        8 => Apply(Pick(Operator.Negate, Operator.Sqrt), Pure(depth - 1)),
        9 => Apply(Operator.Power, Pure(depth - 1), Pick(new NumberFormula(2), Pure(depth - 2))),
        10 => Apply(Pick(Operator.Add, Operator.Multiply), Pure(depth - 1), Pure(depth - 2), Pure(depth - 2)),
        _ => Apply(Pick(_pairs), Pure(depth - 1), Pure(depth - 1)),
    };

    private Formula Length(int depth) => _random.Next(depth <= 0 ? 3 : 6) switch
    {
        0 => new QuantityFormula(Pick(1, -20), mm),
        < 3 => new NameFormula(Inputs[_random.Next(5, 7)]),
        3 => Apply(Operator.Sqrt, Apply(Operator.Power, Length(depth - 1), 2.0)),
        4 => Apply(Operator.Multiply, Length(depth - 1), Pure(depth - 1)),
        _ => Apply(Operator.Subtract, Length(depth - 1), Length(depth - 1)),
    };

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
