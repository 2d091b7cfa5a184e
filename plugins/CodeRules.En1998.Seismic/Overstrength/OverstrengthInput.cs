using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The resistance and the seismic design action of a dissipative member or device: two forces, or two moments.</summary>
[Inputs]
public sealed partial record DissipativeElement
{
    /// <summary>Name of the device, for the report.</summary>
    [Symbol("id")] public string? Id { get; init; }

    /// <summary>Resistance, as a force.</summary>
    [Symbol("F_Rd", Group = "force"), Positive] public Force? ForceResistance { get; init; }

    /// <summary>Seismic design force.</summary>
    [Symbol("F_Ed", Group = "force")] public Force? DesignForce { get; init; }

    /// <summary>Resistance, as a moment.</summary>
    [Symbol("M_Rd", Group = "moment"), Positive] public Torque? MomentResistance { get; init; }

    /// <summary>Seismic design moment.</summary>
    [Symbol("M_Ed", Group = "moment")] public Torque? DesignMoment { get; init; }

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x is { F_Rd: null, F_Ed: null, M_Rd: null, M_Ed: null })
        {
            errors.Add("F_Rd", "is missing: a device needs F_Rd and F_Ed, or M_Rd and M_Ed");
        }

        if (x is { F_Rd: not null, M_Rd: not null })
        {
            errors.Add("M_Rd", "cannot be given with F_Rd: a device has either two forces or two moments");
        }

        if ((x.F_Ed ?? x.M_Ed) is { SI: 0 })
        {
            errors.Add(x.F_Ed is null ? "M_Ed" : "F_Ed", "must not be zero: a device with no action has no overstrength");
        }
    }
}

/// <summary>The dissipative members or devices of a building in one direction.</summary>
[Inputs]
public sealed partial record OverstrengthInput : ICheckInput<OverstrengthResult>
{
    /// <summary>The devices, each with F_Rd and F_Ed or with M_Rd and M_Ed. The actions include second-order effects.</summary>
    [Symbol("devices"), Bounds(Min = 1)] public required IReadOnlyList<DissipativeElement> Devices { get; init; }

    /// <summary>Factor on each overstrength: 1.5 for the links of eccentric bracings.</summary>
    [Symbol("k_Omega", Default = "1"), Positive] public double? HardeningFactor { get; init; }
}

/// <summary>The overstrength of the devices of one direction.</summary>
[JsonQuantities]
public sealed record OverstrengthResult
{
    /// <summary>Omega_i of each device, in their order.</summary>
    public required IReadOnlyList<double> Overstrengths { get; init; }

    /// <summary>Omega_min, which capacity design takes.</summary>
    public required double Least { get; init; }

    /// <summary>Omega_max.</summary>
    public required double Greatest { get; init; }
}
