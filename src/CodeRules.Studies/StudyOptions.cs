namespace CodeRules.Studies;

/// <summary>How a study runs.</summary>
public sealed record StudyOptions
{
    /// <summary>The most points that a grid may have. A larger one is refused before anything runs.</summary>
    public int MostPoints { get; init; } = 1_000_000;

    /// <summary>How many threads work. The answer is the same for any number.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Told now and then how many points are done, and of how many. Calls come from any thread, but never overlap.</summary>
    public Action<long, long>? OnProgress { get; init; }

    /// <summary>Stops a run with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}

/// <summary>A study cannot be carried out as it is asked for. The message is for the user.</summary>
/// <param name="message">What is wrong, and what to do.</param>
public sealed class StudyException(string message) : Exception(message);
