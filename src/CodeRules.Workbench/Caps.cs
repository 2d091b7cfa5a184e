namespace CodeRules.Workbench;

/// <summary>What one request may ask for. docs/workbench.md states these.</summary>
internal static class Caps
{
    public const int BodyBytes = 16 << 20;

    /// <summary>The values of a case file once its aliases are expanded and its shared values are given to each case.</summary>
    public const int Values = 1_000_000;

    public const int Cases = 20_000;

    /// <summary>The cases of a report or a trace, whose logs are all held at once.</summary>
    public const int ReportedCases = 1_000;

    /// <summary>The points of a study.</summary>
    public const int Points = 10_000;

    /// <summary>Few cases can ask for much: a sweep of a large frame gives megabytes a point.</summary>
    public const int AnswerBytes = 256 << 20;
}
