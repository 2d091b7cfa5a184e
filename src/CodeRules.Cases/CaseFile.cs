using CodeRules.Cases.Documents;
using CodeRules.Cases.Exports;
using CodeRules.Cases.Tables;

namespace CodeRules.Cases;

/// <summary>The cases of a YAML or JSON file. Run them with <see cref="Chain.Run"/>.</summary>
/// <param name="Name">What messages call the file.</param>
/// <param name="Cases">The cases, in order. An input that comes from an earlier case has only its <see cref="Given.Link"/> so far.</param>
public sealed record CaseFile(string Name, IReadOnlyList<Case> Cases)
{
    /// <summary>The format that this version writes.</summary>
    public const string Schema = "coderules.cases/1";

    /// <summary>The title of the report.</summary>
    public string? Title { get; init; }

    /// <summary>The project.</summary>
    public string? Project { get; init; }

    /// <summary>The author.</summary>
    public string? Author { get; init; }

    /// <summary>What the user should know about how the file was read.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The other files that its lists were read from.</summary>
    public IReadOnlyList<string> ListFiles { get; init; } = [];

    /// <summary>Reads a file. A list that it names by file is looked for beside it.</summary>
    /// <exception cref="CaseFileException">It cannot be read as cases at all.</exception>
    public static CaseFile Read(string path, CaseOptions? options = null)
    {
        using var stream = InputFile.Open(path);
        return Read(stream, path, options, Path.GetDirectoryName(path));
    }

    /// <summary>Reads a stream.</summary>
    /// <param name="stream">The bytes, in any usual encoding.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="options">What the caller settles for every case.</param>
    /// <param name="folder">Where lists that it names by file are looked for. With null, no file is ever read.</param>
    /// <exception cref="CaseFileException">It cannot be read as cases at all.</exception>
    public static CaseFile Read(Stream stream, string name, CaseOptions? options = null, string? folder = null)
    {
        options ??= new();
        var (warnings, listFiles) = (new List<string>(), new List<string>());
        var text = TextEncoding.Decode(InputFile.ReadAll(stream, name, Limits.DocumentBytes), name, options.Encoding, warnings);
        var exports = new CaseExports(options, warnings);
        var file = new CaseDocument(name, options, ReadList).Read(text);
        Case[] cases = [.. file.Cases.Select(exports.Complete)];
        return file with { Cases = cases, Warnings = warnings, ListFiles = listFiles };

        IReadOnlyList<IReadOnlyList<Given>> ReadList(ListSource source)
        {
            var path = source.Path;
            listFiles.Add(Path.Combine(folder ?? throw new CaseFileException(path, "no file is read here; give the rows themselves."), path));
            source = source with { Path = listFiles[^1] };
            return exports.Read(source) ?? ListTable.Read(source, options, warnings);
        }
    }

    /// <summary>Reads a text. No file that it names is read.</summary>
    /// <exception cref="CaseFileException">It cannot be read as cases at all.</exception>
    public static CaseFile Parse(string text, string name = "text", CaseOptions? options = null) =>
        Read(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text)), name, options);

    /// <summary>The example of a check, as a case.</summary>
    public static Case ExampleOf(Check check) => Parse(CaseTemplate.Of(check), "example").Cases[0];
}
