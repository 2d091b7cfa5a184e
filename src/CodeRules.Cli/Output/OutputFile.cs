using System.Runtime.InteropServices;

namespace CodeRules.Cli.Output;

/// <summary>A file that is replaced whole or not at all: it is written beside its place, and renamed once it is complete.</summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string _path;
    private readonly string? _draft;
    private readonly PosixSignalRegistration[] _signals = [];

    private OutputFile(string path)
    {
        _path = Resolve(path);

        // A device or a pipe cannot be replaced, only written to.
        if (IsSpecial(_path))
        {
            Stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            return;
        }

        _draft = Path.Combine(Path.GetDirectoryName(_path)!, $".{Path.GetRandomFileName()}.part");
        _signals = [.. new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP }.Select(signal => PosixSignalRegistration.Create(signal, _ => File.Delete(_draft)))];
        Stream = new FileStream(_draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, 1 << 16);
    }

    public FileStream Stream { get; }

    /// <summary>Starts a file, or refuses if it is one of the others that the call names.</summary>
    public static OutputFile Create(string path, IEnumerable<string?> others)
    {
        if (path.Length == 0 || Directory.Exists(path))
        {
            throw new UsageException($"{Names.Quote(path)} is no name for a file to write.");
        }

        RefuseToOverwrite(path, others);
        try
        {
            return new OutputFile(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"{path} cannot be written: {(error is DirectoryNotFoundException ? "its folder does not exist." : error.Message)}");
        }
    }

    /// <summary>Writes to the file if there is one, else to standard output.</summary>
    public static void Write(string? path, IEnumerable<string?> others, Terminal terminal, Action<Stream> write)
    {
        using var file = path is null or "-" ? null : Create(path, others);
        write(file?.Stream ?? terminal.Output);
        file?.Commit();
    }

    public static void RefuseToOverwrite(string path, IEnumerable<string?> others)
    {
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        if (others.FirstOrDefault(other => other is { Length: > 0 } and not "-" && Resolve(other).Equals(Resolve(path), comparison)) is { } same)
        {
            throw new UsageException($"{path} is not written: that would overwrite {same}, which this call also uses.");
        }
    }

    public void Commit()
    {
        Stream.Flush(flushToDisk: _draft is not null);
        Stream.Dispose();
        if (_draft is null)
        {
            return;
        }

        if (!OperatingSystem.IsWindows() && File.Exists(_path))
        {
            File.SetUnixFileMode(_draft, File.GetUnixFileMode(_path));
        }

        File.Move(_draft, _path, overwrite: true);
    }

    public void Dispose()
    {
        try
        {
            Stream.Dispose();
        }
        catch (IOException)
        {
            // The disk is full, which the write has already reported.
        }

        if (_draft is not null)
        {
            File.Delete(_draft);
        }

        Array.ForEach(_signals, signal => signal.Dispose());
    }

    private static bool IsSpecial(string path)
    {
        if (path.StartsWith("/proc/", StringComparison.Ordinal) || (Path.GetDirectoryName(path) is "/dev" or "/dev/pts" or "/dev/fd" && File.Exists(path)))
        {
            return true;
        }

        if (OperatingSystem.IsWindows() || new FileInfo(path) is not { Exists: true, Length: 0 })
        {
            return false;
        }

        using var probe = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        return !probe.CanSeek;
    }

    /// <summary>The full path, with every symbolic link in it followed.</summary>
    private static string Resolve(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        var file = new FileInfo(Path.Combine(Resolve(folder), Path.GetFileName(full)));
        return file.LinkTarget is not null && file.ResolveLinkTarget(returnFinalTarget: true) is { } target ? Resolve(target.FullName) : file.FullName;
    }
}
