using CodeRules.Cases;

namespace CodeRules.Application;

/// <summary>How a <see cref="Job"/> reads and runs its cases.</summary>
public sealed record JobOptions
{
    /// <summary>What is settled for every case, such as its annex.</summary>
    public CaseOptions Cases { get; init; } = new();

    /// <summary>
    /// Whether a source that cannot be read is an error among the messages, so that the others still run.
    /// </summary>
    public bool SkipsUnreadable { get; init; }

    /// <summary>How many threads work. The results are the same for any number.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The most points that a study may have, over all its cases.</summary>
    public int MostPoints { get; init; } = 1_000_000;

    /// <summary>Told of each message about the input, and of why cases are invalid, as soon as it is known.</summary>
    public Action<Message>? OnMessage { get; init; }

    /// <summary>Told now and then how many cases are done, and of how many. Calls never overlap.</summary>
    public Action<long, long>? OnProgress { get; init; }

    /// <summary>Told how far a check of a whole structure has come, within its one case.</summary>
    public IProgress<RunProgress>? CaseProgress { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    internal void Tell(Severity severity, string text) => OnMessage?.Invoke(new(severity, text));

    /// <summary>Says why a case is invalid.</summary>
    internal void TellErrors(string id, IEnumerable<Message> messages)
    {
        foreach (var error in messages.Where(message => message.Severity == Severity.Error))
        {
            OnMessage?.Invoke(error with { Text = $"case {Names.Quote(id)}: {error.Text}" });
        }
    }

    /// <summary>Goes through items until the work is cancelled.</summary>
    internal IEnumerable<T> WhileWanted<T>(IEnumerable<T> items)
    {
        foreach (var item in items)
        {
            Cancellation.ThrowIfCancellationRequested();
            yield return item;
        }
    }
}

/// <summary>A job cannot be carried out as it is asked for. The message is for the user.</summary>
/// <param name="message">What is wrong, and what to do.</param>
public sealed class JobException(string message) : Exception(message);
