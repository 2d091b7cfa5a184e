namespace CodeRules.En1998.Seismic;

/// <summary>The deformations that a device may reach at the three performance levels.</summary>
internal readonly record struct PerformanceLimits(Value IO, Value LS, Value CP)
{
    /// <summary>Names the three formulas <c>symbol_IO</c>, <c>symbol_LS</c> and <c>symbol_CP</c>.</summary>
    public static PerformanceLimits Step(
        Calc calc, string symbol, Value io, Value ls, Value cp, string? reference, Unit? unit = null, Evidence evidence = Evidence.None) => new(
        calc.Step(symbol + "_IO", io, reference, "Limit of immediate occupancy", unit, evidence),
        calc.Step(symbol + "_LS", ls, reference, "Limit of life safety", unit, evidence),
        calc.Step(symbol + "_CP", cp, reference, "Limit of collapse prevention", unit, evidence));

    /// <summary>The verification <c>performance</c> of a plastic deformation, which is the input <paramref name="needs"/>.</summary>
    public void Verify(Calc calc, Value? demand, string needs, Choice<PerformanceLevel> level, string? reference) =>
        calc.VerifyIfGiven(
            "performance", demand, demand is null ? LS : At(calc.Which(level)), needs, reference, "Plastic deformation at the performance level");

    private Value At(PerformanceLevel level) => level switch
    {
        PerformanceLevel.ImmediateOccupancy => IO,
        PerformanceLevel.LifeSafety => LS,
        _ => CP,
    };
}
