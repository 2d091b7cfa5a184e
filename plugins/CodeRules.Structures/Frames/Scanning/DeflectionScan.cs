using System.Diagnostics.CodeAnalysis;
using CodeRules.Analysis;
using CodeRules.En1993.Members;
using UnitsNet;

namespace CodeRules.Structures;

/// <summary>
/// One deflection under one combination after another. Lengths are in metres, and downward is positive.
/// </summary>
[SuppressMessage(
    "CodeRules", "CR101", Justification = "A search with no log. Its governing part is run again with one.")]
internal sealed class DeflectionScan(string id, double L, Func<Solution, double> measure)
{
    private Reading? _total;
    private Reading? _variable;
    private int _count;

    public string Id => id;

    public double Span => L;

    public required string Description { get; init; }

    public CombinationType Type { get; init; } = CombinationType.Characteristic;

    public double w_c { get; init; }

    public WorstPart Worst { get; init; } = new();

    /// <summary>The greatest magnitude that remains after the precamber.</summary>
    public double? w_max => _total is null ? null : Math.Abs(_total.w - w_c);

    /// <summary>The greatest magnitude under the variable actions alone.</summary>
    public double? w_Q => _variable is null ? null : Math.Abs(_variable.w_Q);

    /// <summary>
    /// The greatest deflection of a beam from its chord, negative where that point lies above the chord.
    /// </summary>
    public static Func<Solution, double> OfBeam(FrameModel model, int member) => solution =>
    {
        var across = solution.Along(member).DeflectionFromChord.Peak.Value;
        return across * model.AxisOf(member).Cos > 0 ? -Math.Abs(across) : Math.Abs(across);
    };

    public static Func<Solution, double> OfNode(int node, DeflectionDirection direction) => solution =>
        direction == DeflectionDirection.X
            ? solution.Displacement(node, Direction.X)
            : -solution.Displacement(node, Direction.Z);

    public void Add(string combination, Solution whole, Solution variable)
    {
        var reading = new Reading(_count++, combination, measure(whole), measure(variable));
        if (w_max is not { } total || !Tolerance.AtMost(Math.Abs(reading.w - w_c), total))
        {
            _total = reading;
        }

        if (w_Q is not { } ofVariable || !Tolerance.AtMost(Math.Abs(reading.w_Q), ofVariable))
        {
            _variable = reading;
        }
    }

    /// <summary>Only the greatest total and the greatest variable deflection can govern.</summary>
    public void Verify(Calc calc)
    {
        foreach (var reading in new[] { _total, _variable }.OfType<Reading>().Distinct().OrderBy(one => one.Order))
        {
            var input = new DeflectionInput
            {
                Span = Length.FromMeters(L),
                PermanentDeflection = Length.FromMeters(reading.w - reading.w_Q),
                VariableDeflection = Length.FromMeters(reading.w_Q),
                Precamber = w_c == 0 ? null : Length.FromMeters(w_c),
            };
            Worst.Try(calc, input, reading.Combination);
        }
    }

    private sealed record Reading(int Order, string Combination, double w, double w_Q);
}
