using System.Diagnostics;

namespace CodeRules.Benchmarks;

/// <summary>Publishes and starts the programs that are measured from outside.</summary>
internal static class Programs
{
    private static readonly Lazy<string> _command = new(() => Publish(Repository.PathOf("src/CodeRules.Cli"), "coderules"));

    /// <summary>The command as a user publishes it, with all bundled plugins.</summary>
    public static string Command => _command.Value;

    /// <summary>A console program that does nothing, built outside the repository so that none of its settings apply.</summary>
    public static string PublishEmpty()
    {
        var folder = Directory.CreateTempSubdirectory("coderules").FullName;
        File.WriteAllText(Path.Combine(folder, "Program.cs"), "return 0;");
        File.WriteAllText(Path.Combine(folder, "empty.csproj"), """
            <Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework><OutputType>Exe</OutputType></PropertyGroup></Project>
            """);
        var program = Publish(folder, "empty");
        Directory.Delete(folder, recursive: true);
        return program;
    }

    /// <summary>Runs a program that must succeed, and gives its output.</summary>
    public static string Run(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} ended with {process.ExitCode}.\n{output}");
    }

    private static string Publish(string project, string name)
    {
        var folder = Path.Combine(ShortRuns.Folder, name);

        // A build process that is kept for reuse would outlive the publish and hold its output open.
        Run("dotnet", "publish", project, "-c", "Release", "-o", folder, "-nodeReuse:false");
        return Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name);
    }
}
