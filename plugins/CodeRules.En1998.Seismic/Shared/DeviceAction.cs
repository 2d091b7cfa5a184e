namespace CodeRules.En1998.Seismic;

/// <summary>The seismic action on a device.</summary>
internal static class DeviceAction
{
    /// <summary>
    /// A device verifies much that follows from its own resistance, so it can pass with no action at all.
    /// That result is incomplete.
    /// </summary>
    /// <param name="calc">The log.</param>
    /// <param name="inputs">The inputs of which any one is enough.</param>
    public static void Require(Calc calc, params string[] inputs)
    {
        if (!Array.Exists(inputs, calc.IsGiven))
        {
            const string Description = "The device under its seismic action, for which any one input is enough";
            calc.Incomplete("action", Description, needs: string.Join(", ", inputs));
        }
    }
}
