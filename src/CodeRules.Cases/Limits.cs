namespace CodeRules.Cases;

/// <summary>What a reader refuses. Each is far above real use; docs/case-files.md and docs/tables.md state them.</summary>
internal static class Limits
{
    public const int DocumentBytes = 64 << 20;
    public const int Depth = 32;
    public const int AliasedValues = 5_000_000;
    public const int CellLength = 32_767;
    public const int IdLength = 200;
    public const int Columns = 16_384;
    public const int LineLength = 1 << 20;
    public const int ListCells = 10_000_000;
    public const int Groups = 1_000_000;
    public const int ForceRows = 25_000_000;
    public const long TableBytes = 4L << 30;
    public const long UnpackedBytes = 1L << 30;
    public const long UnpackedTextBytes = 128 << 20;
    public const long UnpackedCellBytes = 16 << 20;
    public const long SheetCells = 100_000_000;
}
