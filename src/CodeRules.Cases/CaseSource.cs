namespace CodeRules.Cases;

/// <summary>A case file, which is held whole, or a table, which streams. Its content tells which it is.</summary>
public sealed class CaseSource : IDisposable
{
    private const int RowsAtOnce = 64;

    private readonly Engine _engine;

    private CaseSource(Engine engine, CaseFile? file, CaseTable? table)
    {
        _engine = engine;
        File = file;
        Table = table;
    }

    /// <summary>The case file; null for a table.</summary>
    public CaseFile? File { get; private set; }

    /// <summary>The table; null for a case file.</summary>
    public CaseTable? Table { get; }

    /// <summary>What messages call it.</summary>
    public string Name => Table?.Name ?? File!.Name;

    /// <summary>The number of its cases.</summary>
    public long Count => Table?.Count ?? File!.Cases.Count;

    /// <summary>What the user should know about how it was read.</summary>
    public IReadOnlyList<string> Warnings => Table?.Warnings ?? File!.Warnings;

    /// <summary>Opens a file. A list that it names by file is looked for beside it.</summary>
    /// <exception cref="CaseFileException">It cannot be read as cases at all.</exception>
    public static CaseSource Open(string path, Engine engine, CaseOptions? options = null) =>
        Read(InputFile.OpenRewindable(path), ownsStream: true, path, engine, options, Path.GetDirectoryName(path));

    /// <summary>Opens a stream.</summary>
    /// <param name="stream">The bytes. The caller keeps it open while the source is, and closes it.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="engine">Knows the checks.</param>
    /// <param name="options">What the caller settles for every case.</param>
    /// <param name="folder">Where lists that it names by file are looked for. With null, no file is ever read.</param>
    /// <exception cref="CaseFileException">It cannot be read as cases at all.</exception>
    public static CaseSource Open(
        Stream stream, string name, Engine engine, CaseOptions? options = null, string? folder = null)
    {
        var needsCopy = stream is not { CanSeek: true, Position: 0 };
        return Read(needsCopy ? InputFile.Copy(stream, name) : stream, needsCopy, name, engine, options, folder);
    }

    /// <summary>Takes cases that a program has made, and applies the options to them.</summary>
    public static CaseSource Of(CaseFile file, Engine engine, CaseOptions? options = null) =>
        new(engine, options is null ? file : file with { Cases = [.. file.Cases.Select(options.Apply)] }, null);

    /// <summary>
    /// A value that is set for several sources may be meant for the checks of one. This takes it from the others,
    /// so that only a value that none knows is a mistake.
    /// </summary>
    public static void Share(IReadOnlyList<CaseSource> sources, IEnumerable<Given> set)
    {
        foreach (var name in set.Select(given => given.Name).Where(name => sources.Any(source => source.Knows(name))))
        {
            foreach (var source in sources.Where(source => !source.Knows(name)))
            {
                source.Forget(name);
            }
        }
    }

    /// <summary>The cases with every link replaced by its value, so that each can be run by itself.</summary>
    public IEnumerable<Case> Resolve() => Table?.Cases() ?? _engine.Resolve(File!.Cases);

    /// <summary>Runs the cases in order as they are asked for, and keeps none. Two passes must not overlap.</summary>
    /// <param name="withFigures">Whether the rows of a table get their sketches.</param>
    /// <param name="threads">How many threads run the rows of a table.</param>
    public IEnumerable<Calculation> Run(bool withFigures = true, int threads = 1)
    {
        if (Table is null)
        {
            return _engine.Run(File!.Cases);
        }

        return Table.Cases().Chunk(RowsAtOnce).SelectMany(cases => cases
            .AsParallel().AsOrdered().WithDegreeOfParallelism(Math.Clamp(threads, 1, RowsAtOnce))
            .Select(@case => _engine.Run(@case, withFigures)).ToList());
    }

    /// <inheritdoc/>
    public void Dispose() => Table?.Dispose();

    private static CaseSource Read(
        Stream stream, bool ownsStream, string name, Engine engine, CaseOptions? options, string? folder)
    {
        CaseTable? table = null;
        try
        {
            if (!CaseTable.IsTable(stream, name))
            {
                return new(engine, CaseFile.Read(stream, name, options, folder), null);
            }

            var export = Exports.CaseExports.Open(stream, name, engine, options ?? new());
            table = export is null ? CaseTable.Open(stream, name, engine, options, ownsStream) : null;
            return new(engine, export, table);
        }
        finally
        {
            if (ownsStream && table is null)
            {
                stream.Dispose();
            }
        }
    }

    private bool Knows(string name) => Table?.Accepts(name) ?? Shared.IsKnown(_engine, File!.Cases, name);

    private void Forget(string name)
    {
        if (Table is not null)
        {
            Table.Set = [.. Table.Set.Where(given => given.Name != name)];
            return;
        }

        File = File! with { Cases = [.. File.Cases.Select(Without)] };

        Case Without(Case @case) => @case with { Inputs = [.. @case.Inputs.Where(Stays)] };

        bool Stays(Given given) => given.Precedence != Precedence.Override || given.Name != name;
    }
}
