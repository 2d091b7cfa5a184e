using UnitsNet;

namespace Acme;

public enum Ends
{
    Threaded,
    [Word("upset")] UpsetAndThreaded,
}

[Inputs(Shared = true)]
public sealed partial record Bar
{
    /// <summary>A bar of the stock list.</summary>
    [Symbol("bar", Catalogue = "bar")] public string? Name { get; init; }

    /// <summary>Diameter.</summary>
    [Symbol("d", Required = true), Positive] public Length? Diameter { get; init; }

    /// <summary>Yield strength.</summary>
    [Symbol("f_y", Default = "235 MPa"), Positive] public Pressure? YieldStrength { get; init; }

    static partial void Fill(InputFiller inputs)
    {
        if (inputs.Text("bar") is not { } name)
        {
            return;
        }

        if (inputs.FindOwn("bar", name) is { } item)
        {
            inputs.Set("d", item["d"], item.Source);
        }
        else
        {
            inputs.Refuse("bar", "is not in stock", "d");
        }
    }
}

[Inputs]
public sealed partial record RodInput : ICheckInput<RodResult>
{
    public required Bar Bar { get; init; }

    /// <summary>How the ends are made.</summary>
    [Symbol("ends", Default = "threaded")] public Ends? Ends { get; init; }

    /// <summary>Whether it is exposed to the weather.</summary>
    [Symbol("outdoors")] public bool IsOutdoors { get; init; }

    /// <summary>Design tension.</summary>
    [Symbol("N_Ed"), NonNegative] public Force? Tension { get; init; }

    static partial void Validate(Symbols x, InputErrors errors) =>
        errors.Unless(x.Bar.d >= 4 * mm, "d", "must be at least 4 mm");
}

public sealed record RodResult(Force Resistance);

[Inputs]
public sealed partial record Load
{
    /// <summary>Its name.</summary>
    [Symbol("id")] public string? Id { get; init; }

    /// <summary>Design weight of one.</summary>
    [Symbol("F"), Positive] public required Force Weight { get; init; }

    /// <summary>How many there are.</summary>
    [Symbol("count", Default = "1"), Positive] public int? Count { get; init; }
}

[Inputs]
public sealed partial record HangerInput : ICheckInput<HangerResult>
{
    public required Bar Bar { get; init; }

    /// <summary>Angle of the two rods to the vertical.</summary>
    [Symbol("alpha"), Bounds(Min = 0, Below = 90)] public required Angle Angle { get; init; }

    /// <summary>What hangs from it.</summary>
    [Symbol("loads"), Bounds(Min = 1)] public required IReadOnlyList<Load> Loads { get; init; }
}

public sealed record HangerResult(Force Capacity, RodResult Rod);
