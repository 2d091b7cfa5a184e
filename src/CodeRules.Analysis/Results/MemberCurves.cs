namespace CodeRules.Analysis;

/// <summary>The forces and deflections along one member.</summary>
public sealed class MemberCurves
{
    private readonly Func<Curve> _fromChord;
    private readonly Func<Curve> _deflection;

    // A scan of many combinations seldom reads the deflections, so they wait until they are asked for.
    internal MemberCurves(Curve axial, Curve shear, Curve moment, Func<Curve> fromChord, Func<Curve> deflection)
    {
        N = axial;
        V = shear;
        M = moment;
        _fromChord = fromChord;
        _deflection = deflection;
    }

    /// <summary>Axial force, in N. Tension is positive.</summary>
    public Curve N { get; }

    /// <summary>Shear force, in N: dM/dx.</summary>
    public Curve V { get; }

    /// <summary>Moment, in N*m. A positive one stretches the right side of the way from start to end.</summary>
    public Curve M { get; }

    /// <summary>Displacement along local z, in m: to the left of the way from start to end.</summary>
    public Curve Deflection => field ??= _deflection();

    /// <summary>The same, measured from the line through the displaced ends.</summary>
    public Curve DeflectionFromChord => field ??= _fromChord();
}
