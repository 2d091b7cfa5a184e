using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Exporters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace CodeRules.Benchmarks;

/// <summary>A few seconds for each benchmark, with no build of its own. The warm-up is long enough for the last tier of the compiler.</summary>
internal sealed class ShortRuns : ManualConfig
{
    public ShortRuns()
    {
        var toolchain = new InProcessEmitToolchain(TimeSpan.FromMinutes(20), logOutput: true);
        var job = Job.Default.WithToolchain(toolchain).WithIterationTime(TimeInterval.FromMilliseconds(150));
        AddJob(job.WithWarmupCount(10).WithIterationCount(10).AsDefault());
        AddLogger(ConsoleLogger.Default);
        AddExporter(MarkdownExporter.GitHub);
        AddColumnProvider(DefaultColumnProviders.Instance);
        HideColumns(Column.Error, Column.Gen0, Column.Gen1, Column.Gen2);
        ArtifactsPath = Folder;
    }

    /// <summary>Where the results and the published programs go.</summary>
    public static string Folder { get; } = Repository.PathOf("artifacts/benchmarks");

    /// <summary>The table of a class's latest run.</summary>
    public static string TableOf(Type benchmarks) =>
        string.Join('\n', File.ReadLines(Path.Combine(Folder, "results", $"{benchmarks.FullName}-report-github.md")).Where(line => line.StartsWith('|')));
}
