namespace CodeRules.BoxGirders;

/// <summary>Distortion, cross-frames and warping torsion of single-cell box girders.</summary>
[Plugin("box-girder", CompatibleSince = "0.1.0")]
public sealed class BoxGirderRules : Plugin
{
    /// <inheritdoc/>
    public override IEnumerable<Check> Checks => [new DistortionCheck(), new CrossFrameCheck(), new WarpingTorsionCheck(), new CrossFrameSpacingCheck()];
}
