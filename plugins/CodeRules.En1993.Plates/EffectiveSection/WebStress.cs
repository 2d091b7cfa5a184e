namespace CodeRules.En1993.Plates;

/// <summary>The three states in which a section is reduced.</summary>
internal enum SectionState
{
    Compression,
    Sagging,
    Hogging,
}

/// <summary>The stress over the web in one state: compression positive, and 1 at the compressed edge.</summary>
/// <param name="State">The state.</param>
/// <param name="z_0">In bending, the height of the neutral axis.</param>
/// <param name="h_w">The depth of the web.</param>
internal sealed record WebStress(SectionState State, Value z_0, Value h_w)
{
    public bool IsUniform => State == SectionState.Compression;

    /// <summary>Whether the stress grows upwards.</summary>
    public bool IsGreatestAbove => State == SectionState.Sagging;

    /// <summary>The stress at the edge that is less compressed.</summary>
    public Value AtOtherEdge => At(IsGreatestAbove ? 0 * mm : h_w);

    public Value At(Value z) => State switch
    {
        SectionState.Sagging => (z - z_0) / (h_w - z_0),
        SectionState.Hogging => (z_0 - z) / z_0,
        _ => 1,
    };

    /// <summary>In bending: whether this height is on the compressed side of the neutral axis.</summary>
    public Condition Compresses(Value z) => IsGreatestAbove ? z > z_0 : z < z_0;
}
