namespace CodeRules.Analysis;

/// <summary>Where a positive load on a member points, and the length that it is measured on.</summary>
public enum Heading
{
    /// <summary>Upwards, per length of the member.</summary>
    Z,

    /// <summary>To the right, per length of the member.</summary>
    X,

    /// <summary>Upwards, per horizontal length.</summary>
    ZProjected,

    /// <summary>To the right, per vertical length.</summary>
    XProjected,

    /// <summary>Along local z: to the left of the way from the member's start to its end.</summary>
    Normal,

    /// <summary>Along local x: towards the member's end.</summary>
    Axial,
}
