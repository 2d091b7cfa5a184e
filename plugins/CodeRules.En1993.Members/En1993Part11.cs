namespace CodeRules.En1993.Members;

/// <summary>
/// EN 1993-1-1: steel sections and members. Its checks are public so that another plugin can run them with
/// <see cref="Calc.Run"/>.
/// </summary>
[Plugin("en1993-1-1", CompatibleSince = "0.1.0")]
public sealed class En1993Part11 : Plugin
{
    /// <summary>The check of <see cref="CrossSectionInput"/>.</summary>
    public static Check CrossSection { get; } = new CrossSectionCheck();

    /// <summary>The check of <see cref="FlexuralBucklingInput"/>.</summary>
    public static Check FlexuralBuckling { get; } = new FlexuralBucklingCheck();

    /// <summary>The check of <see cref="MemberInput"/>.</summary>
    public static Check Member { get; } = new MemberCheck();

    /// <inheritdoc/>
    public override IEnumerable<Check> Checks => [CrossSection, FlexuralBuckling, Member, new DeflectionCheck()];
}
