namespace CodeRules.BoxGirders;

/// <summary>Box-girder bridges: their traffic, distortion, cross-frames and warping torsion.</summary>
[Plugin("box-girder", RuleSets = "box-girder,en1991-2", CompatibleSince = "0.1.0")]
public sealed class BoxGirderRules : Plugin
{
    /// <inheritdoc/>
    public override IEnumerable<Check> Checks =>
    [
        new DistortionCheck(), new CrossFrameCheck(), new WarpingTorsionCheck(), new CrossFrameSpacingCheck(),
        new BridgeCheck(), new LoadModel1Check(),
    ];
}
