namespace CodeRules.Audit;

/// <summary>What differs between two calculations.</summary>
public enum ChangeKind
{
    /// <summary>The check, or its edition.</summary>
    Check,

    /// <summary>The annex.</summary>
    Annex,

    /// <summary>The version or the build of a plugin.</summary>
    Plugin,

    /// <summary>An input.</summary>
    Input,

    /// <summary>A parameter.</summary>
    Parameter,

    /// <summary>Whose version of a replaceable formula was taken.</summary>
    Provision,

    /// <summary>A branch that turned.</summary>
    Branch,

    /// <summary>The formula of a step or a test, or a condition that only one side has.</summary>
    Formula,

    /// <summary>The value of a step, a look-up or a numerical method.</summary>
    Value,

    /// <summary>Whether a limit of validity holds.</summary>
    Limit,

    /// <summary>Whether a detailing requirement is met.</summary>
    Requirement,

    /// <summary>Whether a verification passes, fails or is left out.</summary>
    Verification,

    /// <summary>The utilisation of one verification, or of the case.</summary>
    Utilisation,

    /// <summary>Which verification governs.</summary>
    Governing,

    /// <summary>The status.</summary>
    Status,

    /// <summary>An error or a warning that only one side has.</summary>
    Message,

    /// <summary>A part that only one side has, or where a part stands: its combination, section or stage.</summary>
    Part,

    /// <summary>Whether everything that was given is verified.</summary>
    Completeness,
}

/// <summary>One thing that differs.</summary>
/// <param name="Kind">What sort of thing.</param>
/// <param name="Name">Its name or id, after the path of its part; empty where the kind says all.</param>
/// <param name="Before">What it was, as a number or in words; nothing if it is new.</param>
/// <param name="After">What it is; nothing if it is gone.</param>
public sealed record Change(ChangeKind Kind, string Name, Datum Before, Datum After)
{
    /// <summary>The unit to show the numbers in.</summary>
    public Unit? Unit { get; init; }

    /// <summary>The change in per cent; null unless both are numbers of one dimension and the first is not zero.</summary>
    public double? PerCent =>
        Before is { Kind: DatumKind.Number, SI: not 0 } && After.Kind == DatumKind.Number && Before.Dimension == After.Dimension
        && 100 * (After.SI - Before.SI) / Math.Abs(Before.SI) is var perCent && double.IsFinite(perCent) ? perCent : null;

    /// <summary>One line, with enough digits to tell the two apart: <c>input t_w: 10 mm -> 12 mm</c>.</summary>
    public override string ToString()
    {
        var (before, after) = Wording.Apart(Before, After, Unit);
        return $"{$"{Kind.ToWord()} {Name}".TrimEnd()}: {before} -> {after}";
    }
}
