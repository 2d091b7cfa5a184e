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
}
