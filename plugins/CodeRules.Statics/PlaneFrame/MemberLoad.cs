using UnitsNet;

namespace CodeRules.Statics;

/// <summary>A load on a beam: distributed over all or a part of its length, or a single force.</summary>
[Inputs(Shared = true)]
public sealed partial record MemberLoad
{
    /// <summary>The loaded beam.</summary>
    [Symbol("member")] public required string Member { get; init; }

    /// <summary>Intensity where a distributed load starts. A weight is negative.</summary>
    [Symbol("q")] public ForcePerLength? IntensityAtStart { get; init; }

    /// <summary>Another name for <see cref="IntensityAtStart"/>. It reads as zero for a single force.</summary>
    public ForcePerLength Intensity
    {
        get => IntensityAtStart ?? ForcePerLength.Zero;
        init => IntensityAtStart = value;
    }

    /// <summary>Intensity where it ends. It is linear in between.</summary>
    [Symbol("q_end", Default = "q")] public ForcePerLength? IntensityAtEnd { get; init; }

    /// <summary>Where a distributed load starts, along the beam. Left out, at the beam's start.</summary>
    [Symbol("x_1", Unit = "m"), NonNegative] public Length? From { get; init; }

    /// <summary>Where it ends, along the beam from its start. Left out, at the beam's end.</summary>
    [Symbol("x_2", Unit = "m"), Positive] public Length? To { get; init; }

    /// <summary>A single force, instead of a distributed load. A weight is negative.</summary>
    [Symbol("F")] public Force? Force { get; init; }

    /// <summary>Where the force acts, along the beam from its start.</summary>
    [Symbol("x", Unit = "m"), Positive] public Length? Place { get; init; }

    /// <summary>
    /// Where it points. A projected load is per horizontal (z) or vertical (x) length; normal is to the left of the way
    /// from start to end.
    /// </summary>
    [Symbol("direction", Default = "z")] public LoadDirection? Direction { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (errors.IsGiven("F"))
        {
            ValidateForce(x, errors);
        }
        else if (!errors.IsGiven("q"))
        {
            errors.Add("q", "is missing: give it for a distributed load, or give a force F at x");
        }
        else if (errors.IsGiven("x"))
        {
            errors.Add("x", "is the place of a force F: a distributed load lies from x_1 to x_2");
        }
    }

    private static void ValidateForce(Symbols x, InputErrors errors)
    {
        string[] ofDistributedLoad = ["q", "q_end", "x_1", "x_2"];
        foreach (var name in ofDistributedLoad.Where(errors.IsGiven))
        {
            errors.Add(name, "belongs to a distributed load, and this row has a force F: give each load its own row");
        }

        if (!errors.IsGiven("x"))
        {
            errors.Add("x", "is missing: a force F needs its distance from the member's start");
        }

        if (x.direction.Value is LoadDirection.ZProjected or LoadDirection.XProjected)
        {
            errors.Add("direction", "is projected, but a force F has no length: use z, x, normal or axial");
        }
    }
}
