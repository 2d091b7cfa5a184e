using System.Diagnostics;

namespace CodeRules;

/// <summary>A test that needs an installed program. Where none of these names is on the path, it is skipped and says so.</summary>
internal sealed class NeedsAttribute : FactAttribute
{
    public const string LibreOffice = "soffice", TeX = "pdflatex", Browser = "chromium|chromium-browser|google-chrome|microsoft-edge";

    /// <param name="program">Its command, or several parted by bars.</param>
    public NeedsAttribute(string program) => Skip = Find(Program = program) is null ? $"{program.Replace("|", " or ")} is not installed" : null;

    public string Program { get; }

    /// <summary>Runs the program in a folder, and gives what it prints.</summary>
    public static async Task<string> Run(string program, string folder, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(Find(program)!, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true })!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(5));
        using var ending = patience.Token.Register(() => process.Kill(entireProcessTree: true));
        var log = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, $"{program} ended with {process.ExitCode}: {log[Math.Max(0, log.Length - 2000)..]}");
        return log;
    }

    private static string? Find(string program) => (
        from name in program.Split('|')
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        select Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name)).FirstOrDefault(File.Exists);
}
