namespace CodeRules.Application;

/// <summary>Writes results in one format. This is all that a format of your own needs.</summary>
public interface IFormatWriter
{
    /// <summary>Writes the results, with their <see cref="Results.Messages"/>, and leaves the stream open.</summary>
    void Write(Results results, Stream stream, OutputOptions options);
}

/// <summary>A way to write results.</summary>
/// <param name="Name">The word that chooses it, such as <c>markdown</c>.</param>
/// <param name="Extension">That of its files, such as <c>.md</c>.</param>
/// <param name="Writer">Writes it.</param>
public sealed record Format(string Name, string Extension, IFormatWriter Writer)
{
    internal const string Utf8 = "; charset=utf-8";

    /// <summary>The trace, from which anyone can replay the calculations.</summary>
    public static Format Trace =>
        new("trace", ".trace.json", new TraceFormat()) { MediaType = "application/json" + Utf8 };

    /// <summary>The plot of a sweep or a comparison.</summary>
    public static Format Svg => new("svg", ".svg", new PlotFormat()) { MediaType = "image/svg+xml" + Utf8 };

    /// <summary>What an answer over HTTP calls it.</summary>
    public string MediaType { get; init; } = "text/plain" + Utf8;

    /// <summary>Whether it is no text, so that a terminal cannot show it.</summary>
    public bool IsBinary { get; init; }

    /// <summary>One table of the calculations, such as <c>backbone</c>, as CSV for an analysis program.</summary>
    public static Format Points(string table) =>
        new("points", ".csv", new PointsFormat(table)) { MediaType = "text/csv" + Utf8 };
}
