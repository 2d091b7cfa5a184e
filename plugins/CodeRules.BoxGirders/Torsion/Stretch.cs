using static CodeRules.BoxGirders.BoxUnits;

namespace CodeRules.BoxGirders;

/// <summary>
/// The closed form between two concentrated torques, at the distance s from the left one. No exponent is positive, so
/// it stays finite however long the span is.
/// </summary>
/// <param name="Girder">What is the same along the span.</param>
/// <param name="Start">The position of its left end.</param>
/// <param name="l">Its length.</param>
/// <param name="T_0">The torque at its left end.</param>
/// <param name="Phi_0">The area under the torque, from the span's left end to its own.</param>
/// <param name="C_1">The bimoment that decays from its left end.</param>
/// <param name="C_2">The bimoment that decays from its right end.</param>
internal sealed record Stretch(TwistedGirder Girder, Value Start, Value l, Value T_0, Value Phi_0, Value C_1, Value C_2)
{
    public Value Torque(Value s) => T_0 - Girder.m_T * s;

    public Value TorqueArea(Value s) => Phi_0 + (T_0 - Girder.m_T * s / 2) * s;

    public Value FromLeft(Value s) => Girder.Decayed(C_1, s);

    public Value FromRight(Value s) => Girder.Decayed(C_2, l - s);

    public Value Bimoment(Value B_1, Value B_2) =>
        Girder.zeta is { } zeta ? Girder.mu * zeta * Girder.m_T * zeta + B_1 + B_2 : 0 * kNm2;

    public Value WarpingTorque(Value B_1, Value B_2) => Girder.zeta is { } zeta ? (B_2 - B_1) / zeta : 0 * kNm;

    public Value Twist(Value s, Value B) => (TorqueArea(s) - B + Girder.B_left) / Girder.GI_T;

    /// <summary>The same numbers without their formulas, for a search of many stations.</summary>
    public Stretch Bare() => new(
        new(Bare(Girder.m_T), Bare(Girder.mu), Girder.zeta is { } zeta ? Bare(zeta) : default(Value?),
            Bare(Girder.GI_T), Bare(Girder.B_left)),
        Bare(Start), Bare(l), Bare(T_0), Bare(Phi_0), Bare(C_1), Bare(C_2));

    private static Value Bare(Value value) => Value.FromSI(value.SI, value.Dimension);
}

/// <summary>What all stretches of a span share. A section that does not warp has no decay length zeta.</summary>
internal sealed record TwistedGirder(Value m_T, Value mu, Value? zeta, Value GI_T, Value B_left)
{
    /// <summary>What is left of a bimoment at a distance from where it arises.</summary>
    public Value Decayed(Value B, Value distance) => zeta is { } length ? B * Exp(-distance / length) : 0 * kNm2;

    /// <summary>The bimoment that a concentrated torque sends each way along an endless girder.</summary>
    public Value BimomentUnder(Value T) => zeta is { } length ? mu * length * T / 2 : 0 * kNm2;
}
