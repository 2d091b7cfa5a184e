namespace CodeRules.En1998.Seismic;

/// <summary>EN 1998-1: seismic design of buildings, with twelve dissipative systems that are proposed for it.</summary>
[Plugin("en1998")]
public sealed class En1998Part1 : Plugin
{
    /// <inheritdoc/>
    public override IEnumerable<Check> Checks =>
    [
        // The building.

        // INERD connections and FUSEIS links.

        // Splices, replaceable links and panels.

        // Braces and devices.
    ];
}
