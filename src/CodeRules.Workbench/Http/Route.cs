namespace CodeRules.Workbench.Http;

/// <summary>One thing that the server answers. Dispatch, the check of a query and the OpenAPI description all read this.</summary>
/// <param name="Method">GET or POST.</param>
/// <param name="Path">The path. A last part in braces takes all the rest, slashes too.</param>
/// <param name="Answer">Does the work.</param>
/// <param name="Parameters">The query parameters that it takes. Any other is refused.</param>
internal sealed record Route(string Method, string Path, Func<Request, Answer> Answer, params QueryParameter[] Parameters)
{
    public string Summary { get; init; } = "";

    /// <summary>The schema of the body, by its name in schemas.json.</summary>
    public string? Takes { get; init; }

    /// <summary>The schema of the answer; null for a file.</summary>
    public string? Gives { get; init; }

    /// <summary>The name in braces, if the path has one.</summary>
    public string? Variable => Path.Split('{', '}').ElementAtOrDefault(1);

    /// <returns>What stands for the braces, or an empty text; null if the path is another route's.</returns>
    public string? Match(string path) => Path.IndexOf('{') is >= 0 and var at
        ? path.Length > at && path.AsSpan().StartsWith(Path.AsSpan(0, at)) ? Uri.UnescapeDataString(path[at..]) : null
        : path == Path ? "" : null;
}

internal sealed record QueryParameter(string Name, string Description, params string[] Choices)
{
    public bool IsRequired { get; init; }

    public bool Repeats { get; init; }

    public static QueryParameter Flag(string name, string description) => new(name, description, "true", "false");
}
