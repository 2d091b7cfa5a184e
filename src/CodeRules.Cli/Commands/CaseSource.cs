using CodeRules.Cases;

namespace CodeRules.Cli.Commands;

/// <summary>One file of a call: a case file, which is held whole, or a table, which streams.</summary>
internal sealed class CaseSource(Engine engine, CaseFile? file, CaseTable? table) : IDisposable
{
    /// <summary>The most rows that are held in memory with their logs.</summary>
    public const int MostRowsHeld = 20_000;

    private IReadOnlyList<Calculation>? _calculations;

    public CaseFile? File { get; private set; } = file;

    public CaseTable? Table => table;

    public long Count => table?.Count ?? File!.Cases.Count;

    /// <summary>A value that is set for the whole call may be meant for the checks of another file. Only one that none knows is a mistake.</summary>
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

    /// <summary>A case file runs once; a table runs again on each pass.</summary>
    public IEnumerable<Calculation> Run(bool withFigures = true) =>
        table?.Cases().Chunk(64).SelectMany(cases => cases.AsParallel().AsOrdered().Select(@case => engine.Run(@case, withFigures)).ToList())
        ?? (_calculations ??= [.. engine.Run(File!.Cases)]);

    public void AddTo(Summary summary) => _ = table is null ? summary.Add([.. Run()], File!.Name) : summary.Add(table);

    public void Dispose() => table?.Dispose();

    private bool Knows(string name) => table?.Accepts(name) ?? Shared.IsKnown(engine, File!.Cases, name);

    private void Forget(string name)
    {
        if (table is not null)
        {
            table.Set = [.. table.Set.Where(given => given.Name != name)];
            return;
        }

        bool Stays(Given given) => given.Precedence != Precedence.Override || given.Name != name;
        File = File! with { Cases = [.. File.Cases.Select(@case => @case with { Inputs = [.. @case.Inputs.Where(Stays)] })] };
    }
}
