namespace CodeRules.Cases.Documents;

/// <summary>A part of a YAML or JSON document, with its line.</summary>
internal abstract record Node(int Line)
{
    /// <summary>How many values it holds once aliases are expanded.</summary>
    public virtual long Size => 1;
}

/// <param name="Line">Its line.</param>
/// <param name="Text">Null for an empty value.</param>
/// <param name="IsNumber">A JSON number, whose decimal mark is a point whatever the file says.</param>
internal sealed record Scalar(int Line, string? Text, bool IsNumber = false) : Node(Line);

internal sealed record Sequence(int Line, List<Node> Items) : Node(Line)
{
    public override long Size { get; } = 1 + Items.Sum(item => item.Size);
}

internal sealed record Pair(int Line, string Key, Node Value);

/// <summary>Keys that stand twice are kept, so that their case can be refused.</summary>
internal sealed record Mapping(int Line, List<Pair> Pairs) : Node(Line)
{
    public override long Size { get; } = 1 + Pairs.Sum(pair => pair.Value.Size);
}
