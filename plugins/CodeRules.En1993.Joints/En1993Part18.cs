namespace CodeRules.En1993.Joints;

/// <summary>EN 1993-1-8: design of joints.</summary>
[Plugin("en1993-1-8", CompatibleSince = "0.1.0")]
public sealed class En1993Part18 : Plugin
{
    /// <inheritdoc/>
    public override IEnumerable<Check> Checks =>
    [
        new BoltedLapJointCheck(), new PinCheck(), new FilletWeldCheck(),
        new RhsJointTyCheck(), new RhsJointXCheck(), new RhsJointKCheck(), new RhsJointKtCheck(),
        new ChsJointTyCheck(), new ChsJointXCheck(), new ChsJointKCheck(), new ChsJointKtCheck(),
        new HollowPlateJointCheck(), new RhsKneeJointCheck(), new HollowFlangeSpliceCheck(), new TrussNodeCheck(),
    ];
}
