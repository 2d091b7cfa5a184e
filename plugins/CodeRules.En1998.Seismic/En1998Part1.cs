namespace CodeRules.En1998.Seismic;

/// <summary>EN 1998-1: seismic design of buildings, with twelve dissipative systems that are proposed for it.</summary>
[Plugin("en1998", CompatibleSince = "0.1.0")]
public sealed class En1998Part1 : Plugin
{
    /// <inheritdoc/>
    public override IEnumerable<Check> Checks =>
    [
        // The building.
        new SpectrumCheck(), new LateralForceCheck(), new StoreyDriftCheck(), new OverstrengthCheck(), new CapacityDesignCheck(),
        new LowCycleFatigueCheck(), new TargetDisplacementCheck(),

        // INERD connections and FUSEIS links.
        new InerdPinCheck(), new InerdUCheck(), new FuseisBeamLinkCheck(), new FuseisPinLinkCheck(),

        // Splices, replaceable links and panels.
        new FuseisBoltedSpliceCheck(), new FuseisWeldedSpliceCheck(), new ReplaceableLinkCheck(), new ShearPanelCheck(),

        // Braces and devices.
        new ModifiedBraceCheck(), new SelfCentringDeviceCheck(), new TriangularDamperCheck(), new MoonDamperCheck(),
    ];
}
