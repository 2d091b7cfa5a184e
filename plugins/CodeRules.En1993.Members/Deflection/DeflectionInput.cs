using UnitsNet;

namespace CodeRules.En1993.Members;

/// <summary>How a single span is held.</summary>
public enum BeamSupport
{
    /// <summary>Simply supported at both ends.</summary>
    Simple,

    /// <summary>Fixed at one end and free at the other.</summary>
    Cantilever,

    /// <summary>Fixed at both ends.</summary>
    Fixed,

    /// <summary>Fixed at one end and simply supported at the other.</summary>
    Propped,
}

/// <summary>A single span under characteristic loads. Downward is positive.</summary>
[Inputs]
public sealed partial record DeflectionInput : ICheckInput<DeflectionResult>
{
    /// <summary>Span, or the length of a cantilever.</summary>
    [Symbol("L"), Positive] public required Length Span { get; init; }

    /// <summary>How it is held. fixed: at both ends; propped: fixed at one.</summary>
    [Symbol("support", Default = "simple")] public BeamSupport? Support { get; init; }

    /// <summary>Section. A name such as IPE 270 fills I_y.</summary>
    [Symbol("section", Catalogue = Catalogues.Section)] public string? Section { get; init; }

    /// <summary>Second moment of area. It is needed with any load.</summary>
    [Symbol("I_y"), Positive] public AreaMomentOfInertia? SecondMoment { get; init; }

    /// <summary>Modulus of elasticity.</summary>
    [Symbol("E", Default = "210000 MPa"), Positive] public Pressure? ElasticModulus { get; init; }

    /// <summary>Permanent uniform load, with the beam's own weight.</summary>
    [Symbol("q_G", Needs = "I_y")] public ForcePerLength? PermanentLoad { get; init; }

    /// <summary>Variable uniform load.</summary>
    [Symbol("q_Q", Needs = "I_y")] public ForcePerLength? VariableLoad { get; init; }

    /// <summary>Permanent force at mid-span, or at a cantilever's tip.</summary>
    [Symbol("F_G", Needs = "I_y")] public Force? PermanentForce { get; init; }

    /// <summary>Variable force at mid-span, or at a cantilever's tip.</summary>
    [Symbol("F_Q", Needs = "I_y")] public Force? VariableForce { get; init; }

    /// <summary>Permanent deflection from an analysis, instead of q_G and F_G.</summary>
    [Symbol("w_G")] public Length? PermanentDeflection { get; init; }

    /// <summary>Variable deflection from an analysis, instead of q_Q and F_Q.</summary>
    [Symbol("w_Q")] public Length? VariableDeflection { get; init; }

    /// <summary>Precamber.</summary>
    [Symbol("w_c", Default = "0 mm"), NonNegative] public Length? Precamber { get; init; }

    static partial void Fill(InputFiller inputs) => inputs.FillSection("section", "I_y");

    static partial void Validate(Symbols x, InputErrors errors)
    {
        if (x.w_G is not null && (x.q_G ?? x.F_G) is not null)
        {
            errors.Add("w_G", "stands instead of the permanent loads, and cannot be given with q_G or F_G");
        }

        if (x.w_Q is not null && (x.q_Q ?? x.F_Q) is not null)
        {
            errors.Add("w_Q", "stands instead of the variable loads, and cannot be given with q_Q or F_Q");
        }
    }
}

/// <summary>The deflections of a span and their limits.</summary>
[JsonQuantities]
public sealed record DeflectionResult
{
    /// <summary>Deflection that remains after the precamber, w_max.</summary>
    public required Length Total { get; init; }

    /// <summary>Deflection from the variable actions, w_Q.</summary>
    public required Length Variable { get; init; }

    /// <summary>Limit of the total deflection, w_lim_max.</summary>
    public required Length TotalLimit { get; init; }

    /// <summary>Limit of the variable deflection, w_lim_Q.</summary>
    public required Length VariableLimit { get; init; }
}
