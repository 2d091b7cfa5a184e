using System.Runtime.InteropServices;
using CodeRules.Application;

namespace CodeRules.Cli.Output;

/// <summary>Where the results of a call go, and in which format.</summary>
/// <param name="Format">The format.</param>
/// <param name="Path">The file; null or <c>-</c> for standard output.</param>
internal sealed record Destination(Format Format, string? Path)
{
    public bool IsFile => Path is not (null or "-");

    /// <summary>The format is the one that is named, else that of the file's extension, else text.</summary>
    public static Destination Of(Session session, Formats formats, string? name, string? path)
    {
        var format = name is null ? formats.OfFile(path ?? "") ?? formats["text"] : formats[name];
        var destination = new Destination(format, path);
        if (format.IsBinary && !destination.IsFile && session.Terminal.IsOutputShown)
        {
            throw new UsageException(
                $"A terminal cannot show {format.Name}. "
                + $"Give --output report{format.Extension}, or redirect the output.");
        }

        return destination;
    }

    /// <summary>Writes the results, and their trace if a file is named for it.</summary>
    /// <param name="session">The call.</param>
    /// <param name="results">The results.</param>
    /// <param name="options">How to write them.</param>
    /// <param name="inputs">The files that must not be overwritten.</param>
    /// <param name="tracePath">The file of the trace.</param>
    public void Write(
        Session session, Results results, OutputOptions options, IReadOnlyList<string> inputs, string? tracePath = null)
    {
        using var trace = tracePath is null ? null : OutputFile.Create(tracePath, [.. inputs, Path]);
        options = options with { MarksEncoding = IsFile, Trace = trace?.Stream };
        OutputFile.Write(Path, inputs, session.Terminal, stream =>
        {
            if (Format.IsBinary)
            {
                Interruptibly(session, () => results.Write(Format, stream, options));
            }
            else
            {
                results.Write(Format, stream, options);
            }
        });
        trace?.Commit();
    }

    /// <summary>
    /// When the program is told to end, the work gets a moment to end its browser and remove its files.
    /// </summary>
    private static void Interruptibly(Session session, Action work)
    {
        var ended = new TaskCompletionSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        try
        {
            work();
        }
        catch (OperationCanceledException)
        {
            throw new IOException("The report was interrupted.");
        }
        finally
        {
            ended.SetResult();
        }

        void Stop(PosixSignalContext _)
        {
            session.Stop.Cancel();
            ended.Task.Wait(TimeSpan.FromSeconds(3));
        }
    }
}
