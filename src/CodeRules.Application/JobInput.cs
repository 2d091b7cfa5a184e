using CodeRules.Cases;

namespace CodeRules.Application;

/// <summary>The open sources of a job, and the messages about them.</summary>
internal sealed class JobInput(IReadOnlyList<Func<Calculation>> typed) : IDisposable
{
    /// <summary>The most rows of tables that are held in memory at once.</summary>
    public const int MostRowsHeld = 20_000;

    public List<CaseSource> Sources { get; } = [];

    public IReadOnlyList<Func<Calculation>> Typed => typed;

    public List<Message> Messages { get; } = [];

    public long Count => Sources.Sum(source => source.Count) + typed.Count;

    public long TableRows => Sources.Sum(source => source.Table?.Count ?? 0);

    /// <summary>The first case file gives the heading.</summary>
    public Heading Heading => Sources.Find(source => source.File is not null)?.File is { } file
        ? new(file.Title, file.Project, file.Author)
        : new(null, null, null);

    public static JobInput Open(
        IEnumerable<Func<CaseOptions, CaseSource>> openers, IReadOnlyList<Func<Calculation>> typed, JobOptions options)
    {
        var input = new JobInput(typed);
        try
        {
            foreach (var open in openers)
            {
                options.Cancellation.ThrowIfCancellationRequested();
                input.Add(open, options);
            }

            CaseSource.Share(input.Sources, options.Cases.Set);
            input.KeepWorstRows(options);
            return input;
        }
        catch
        {
            input.Dispose();
            throw;
        }
    }

    public void Dispose() => Sources.ForEach(source => source.Dispose());

    private void KeepWorstRows(JobOptions options)
    {
        if (options.Cases.By.Count > 0 && Sources.Count > 0 && TableRows == 0)
        {
            throw new JobException($"--by groups the rows of a table, and {Sources[0].Name} is read as no table.");
        }

        foreach (var table in Sources.Select(source => source.Table).OfType<CaseTable>())
        {
            var rows = table.Count;
            table.KeepWorstRows(options.Threads, done => options.OnProgress?.Invoke(done, rows), options.Cancellation);
        }
    }

    private void Add(Func<CaseOptions, CaseSource> open, JobOptions options)
    {
        try
        {
            Sources.Add(open(options.Cases));
        }
        catch (CaseFileException error) when (options.SkipsUnreadable)
        {
            Say(Severity.Error, error.Message);
            return;
        }

        foreach (var warning in Sources[^1].Warnings)
        {
            Say(Severity.Warning, warning);
        }

        void Say(Severity severity, string text)
        {
            Messages.Add(new(severity, text));
            options.Tell(severity, text);
        }
    }
}

/// <summary>What stands at the top of a report.</summary>
internal sealed record Heading(string? Title, string? Project, string? Author);
