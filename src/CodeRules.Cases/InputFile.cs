namespace CodeRules.Cases;

/// <summary>Opens what a user names, with the cause in plain words when that fails.</summary>
internal static class InputFile
{
    public static FileStream Open(string path)
    {
        try
        {
            // Excel keeps a workbook open for writing while the user works on it.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CaseFileException(path, error switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file.",
                _ when Directory.Exists(path) => "this is a folder, not a file.",
                _ => "the file cannot be read. " + error.Message,
            });
        }
    }

    /// <summary>Opens a file so that it can be read many times, even if it is a pipe.</summary>
    public static Stream OpenRewindable(string path)
    {
        var file = Open(path);
        var isRewindable = file is { CanSeek: true, Length: > 0 and <= Limits.TableBytes };
        using var spent = isRewindable ? null : file;
        return isRewindable ? file : file is { CanSeek: true, Length: > 0 } ? throw TooLarge(path) : Copy(file, path);
    }

    /// <summary>A copy that can seek: in memory while it is small, then in a temporary file.</summary>
    public static Stream Copy(Stream stream, string name)
    {
        var (copy, buffer) = ((Stream)new MemoryStream(), new byte[1 << 16]);
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            copy.Write(buffer, 0, count);
            if (copy is MemoryStream { Length: > 1 << 22 } memory)
            {
                copy = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, 1 << 16, FileOptions.DeleteOnClose);
                if (!OperatingSystem.IsWindows())
                {
                    // Unlinked at once, it is gone even if the process is killed.
                    File.Delete(((FileStream)copy).Name);
                }

                memory.WriteTo(copy);
            }
            else if (copy.Position > Limits.TableBytes)
            {
                copy.Dispose();
                throw TooLarge(name);
            }
        }

        copy.Position = 0;
        return copy;
    }

    /// <summary>The first bytes of a stream, which is then at its start again.</summary>
    public static byte[] Start(Stream stream, int count)
    {
        var bytes = new byte[count];
        stream.Position = 0;
        Array.Resize(ref bytes, stream.ReadAtLeast(bytes, count, throwOnEndOfStream: false));
        stream.Position = 0;
        return bytes;
    }

    public static byte[] ReadAll(Stream stream, string name, int limit)
    {
        var (bytes, buffer) = (new MemoryStream(), new byte[1 << 16]);
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            if (bytes.Length + count > limit)
            {
                throw new CaseFileException(name, $"the file is larger than {limit >> 20} MB.");
            }

            bytes.Write(buffer, 0, count);
        }

        return bytes.ToArray();
    }

    private static CaseFileException TooLarge(string name) => new(name, $"the file is larger than {Limits.TableBytes >> 30} GB.");
}
