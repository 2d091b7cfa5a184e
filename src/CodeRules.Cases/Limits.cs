namespace CodeRules.Cases;

/// <summary>What a reader refuses. Each is far above real use; docs/case-files.md states them.</summary>
internal static class Limits
{
    public const int DocumentBytes = 64 << 20;
    public const int Depth = 32;
    public const int AliasedValues = 5_000_000;
    public const int CellLength = 32_767;
    public const int IdLength = 200;
}
