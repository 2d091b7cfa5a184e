using System.Diagnostics;

namespace CodeRules.Cli.Output;

/// <summary>A bar on the terminal, which appears only if the work takes a while and leaves nothing behind.</summary>
/// <param name="terminal">The terminal.</param>
/// <param name="total">How many there are to do, unless a call says otherwise.</param>
/// <param name="isQuiet">Whether to show none, as when results go to the same terminal.</param>
internal sealed class Progress(Terminal terminal, long total = 0, bool isQuiet = false)
    : IProgress<RunProgress>, IDisposable
{
    private const int Width = 30;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private int _shown;

    public TimeSpan Interval { get; init; } = TimeSpan.FromMilliseconds(250);

    public void Show(long done) => Show(done, total);

    /// <summary>The work within one case. No result is being written, so it shows even if the bar is quiet.</summary>
    public void Report(RunProgress value)
    {
        lock (_clock)
        {
            Show(value.Done, value.Total ?? 0, $" {Terminal.Printable(value.Work)}", value.Total is null);
        }
    }

    public void Show(long done, long all) => Show(done, all, "", isQuiet);

    private void Show(long done, long all, string work, bool isHidden)
    {
        if (done == all)
        {
            Clear();
            return;
        }

        if (!terminal.ShowsProgress || isHidden || _clock.Elapsed < Interval)
        {
            return;
        }

        var filled = (int)(Width * Math.Min(done, all) / Math.Max(all, 1));
        var line = $"[{new string('#', filled)}{new string('.', Width - filled)}] {done} of {all}{work}";
        _shown = Math.Max(_shown, line.Length);
        terminal.Error.Write("\r" + line.PadRight(_shown));
        _clock.Restart();
    }

    /// <summary>Makes room for a message.</summary>
    public void Clear()
    {
        if (_shown > 0)
        {
            terminal.Error.Write($"\r{new string(' ', _shown)}\r");
            _shown = 0;
        }
    }

    public void Dispose() => Clear();
}
