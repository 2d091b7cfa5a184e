namespace CodeRules.BoxGirders;

/// <summary>The influence line of one state at one section. Only its summary is kept, which is small.</summary>
internal sealed class Influence(Func<InfluenceLine> draw)
{
    private LineSummary? _summary;

    public InfluenceLine Line => draw();

    public LineSummary Summary => _summary ??= Line.Summarise();
}

/// <summary>An effect at a section, such as a stress. A unit force at (xi, y) gives a i_1(xi) + y b i_2(xi).</summary>
/// <param name="Permanent">Its characteristic value under all permanent load.</param>
internal sealed record LoadEffect(double Permanent)
{
    /// <summary>i_1, from bending.</summary>
    public Influence? OfForce { get; init; }

    public double a { get; init; } = 1;

    /// <summary>i_2, from torsion with distortion.</summary>
    public Influence? OfTorque { get; init; }

    public double b { get; init; } = 1;

    /// <summary>This effect of bending together with one of warping, times +1 or -1.</summary>
    public LoadEffect Plus(LoadEffect warping, int side) => this with
    {
        Permanent = Permanent + side * warping.Permanent,
        OfTorque = warping.OfTorque,
        b = side * warping.b,
    };

    public InfluenceSurface Surface(double reach)
    {
        if (OfTorque is null)
        {
            return InfluenceSurface.OfForce(OfForce!.Summary.Times(a));
        }

        return OfForce is null
            ? InfluenceSurface.OfTorque(OfTorque.Summary.Times(b))
            : InfluenceSurface.Of(OfForce.Line, a, OfTorque.Line, b, reach);
    }

    /// <summary>The influence of a unit force that moves along the line y, on this span and its neighbours.</summary>
    public (double X, double Effect)[] Along(double y)
    {
        var force = OfForce?.Line;
        var torque = OfTorque?.Line;
        var places = (force ?? torque)!.X;
        return [.. places.Select((x, i) => (x, a * (force?.Values[i] ?? 0) + y * b * (torque?.Values[i] ?? 0)))];
    }
}

/// <summary>The design value of an effect in one sense, +1 or -1, with the sign of that sense taken out.</summary>
internal readonly record struct DesignValue(double Size, LoadEffect Effect, int Sense);

/// <summary>Permanent load and traffic together, at the ultimate limit state.</summary>
internal sealed record Combination(RoadTraffic Traffic, double gamma_G, double gamma_G_inf, double gamma_Q)
{
    public DesignValue InSense(LoadEffect effect, int sense) => InSense(effect, effect.Surface(Traffic.Reach), sense);

    /// <summary>The worst of some effects, in either sense.</summary>
    public DesignValue Worst(params LoadEffect[] effects)
    {
        DesignValue worst = default;
        foreach (var effect in effects)
        {
            var surface = effect.Surface(Traffic.Reach);
            var greatest = InSense(effect, surface, 1);
            var least = InSense(effect, surface, -1);
            var worse = Tolerance.AtMost(least.Size, greatest.Size) ? greatest : least;
            if (worst.Effect is null || !Tolerance.AtMost(worse.Size, worst.Size))
            {
                worst = worse;
            }
        }

        return worst;
    }

    private DesignValue InSense(LoadEffect effect, InfluenceSurface surface, int sense)
    {
        var permanent = sense * effect.Permanent;
        var size = Math.Max(gamma_G * permanent, gamma_G_inf * permanent) + gamma_Q * Traffic.Greatest(surface, sense);
        return new(size, effect, sense);
    }
}
