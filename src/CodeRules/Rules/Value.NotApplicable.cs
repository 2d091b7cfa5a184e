namespace CodeRules;

public readonly partial struct Value
{
    /// <summary>A value that this case does not have, such as the net resistance of a section with no holes.</summary>
    public static Value? NotApplicable => null;
}
