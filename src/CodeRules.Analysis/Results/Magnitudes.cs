namespace CodeRules.Analysis;

/// <summary>The greatest force and movement of a solution, by which its round-off is judged.</summary>
/// <param name="Force">A moment counts divided by the size of the frame.</param>
/// <param name="Movement">A rotation counts times the size of the frame.</param>
internal readonly record struct Magnitudes(double Force, double Movement)
{
    private const double RoundOff = 1e-11;

    public double ForceNoise => RoundOff * Force;

    public double MovementNoise => RoundOff * Movement;

    public static Magnitudes Of(FrameModel model, double[] loads, SpanLoads[] spans, Response response)
    {
        var force = spans.Max(span => span.GreatestForce());
        var movement = 0.0;
        for (var unknown = 0; unknown < loads.Length; unknown++)
        {
            var lever = Unknowns.Lever(unknown, model.Size);
            force = Math.Max(force, Math.Abs(loads[unknown]) / lever);
            movement = Math.Max(movement, Math.Abs(response.Displacements[unknown]) * lever);
        }

        foreach (var member in response.Forces)
        {
            var moment = Math.Max(Math.Abs(member.Start), Math.Abs(member.End));
            force = Math.Max(force, Math.Max(Math.Abs(member.Axial), moment / model.Size));
        }

        return new(force, movement);
    }

    public static double Cleared(double value, double noise) => Math.Abs(value) <= noise ? 0 : value;

    /// <summary>Those of a sum. Terms that cancel still leave their round-off, so signs do not count.</summary>
    public Magnitudes Plus(double factor, Magnitudes term) =>
        new(Force + Math.Abs(factor) * term.Force, Movement + Math.Abs(factor) * term.Movement);
}
