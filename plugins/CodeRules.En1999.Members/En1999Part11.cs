namespace CodeRules.En1999.Members;

/// <summary>EN 1999-1-1: aluminium members.</summary>
[Plugin("en1999-1-1", CompatibleSince = "0.1.0")]
public sealed class En1999Part11 : Plugin
{
    /// <inheritdoc/>
    public override IEnumerable<Check> Checks => [new AxialMemberCheck()];
}
