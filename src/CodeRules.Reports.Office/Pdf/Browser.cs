namespace CodeRules.Reports.Pdf;

/// <summary>Finds an installed Chromium, Chrome or Edge.</summary>
internal static class Browser
{
    public const string Variable = "CODERULES_BROWSER";

    private static readonly string[] _commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge", "chrome", "msedge"];
    private static readonly string[] _windowsRoots = ["ProgramFiles", "ProgramFiles(x86)", "LocalAppData"];
    private static readonly string[] _windowsPrograms = [@"Google\Chrome\Application\chrome.exe", @"Microsoft\Edge\Application\msedge.exe", @"Chromium\Application\chrome.exe"];
    private static readonly string[] _macPrograms = ["Google Chrome", "Chromium", "Microsoft Edge"];

    /// <summary>The program's full path, or null. One that the user names is never replaced by another.</summary>
    public static string? Find(Func<string, string?> environment)
    {
        var candidates = environment(Variable) is { Length: > 0 } named
            ? Path.GetFileName(named) == named ? OnPath(named, environment) : [Path.GetFullPath(named)]
            : _commands.SelectMany(command => OnPath(command, environment)).Concat(Installed(environment));
        return candidates.FirstOrDefault(File.Exists);
    }

    public static string Require(Func<string, string?> environment) => Find(environment) ?? throw new IOException(
        environment(Variable) is { Length: > 0 } named
            ? $"No PDF can be printed: {Variable} names {Names.Quote(named)}, and there is no such program."
            : $"No PDF can be printed: that needs Chromium, Chrome or Edge, and none was found. Install one, or set {Variable} to its program, "
                + "or write the report as HTML and print that from any browser.");

    // A relative folder would run a program from the working directory.
    private static IEnumerable<string> OnPath(string command, Func<string, string?> environment) =>
        (environment("PATH") ?? "").Split(Path.PathSeparator).Where(Path.IsPathFullyQualified)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? Path.ChangeExtension(command, "exe") : command));

    private static IEnumerable<string> Installed(Func<string, string?> environment) =>
        OperatingSystem.IsWindows() ? _windowsRoots.Select(environment).OfType<string>().SelectMany(root => _windowsPrograms.Select(program => Path.Combine(root, program)))
        : OperatingSystem.IsMacOS() ? _macPrograms.Select(name => $"/Applications/{name}.app/Contents/MacOS/{name}")
        : [];
}
