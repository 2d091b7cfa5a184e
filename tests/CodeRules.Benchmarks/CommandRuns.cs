using System.Diagnostics;
using System.Globalization;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;

namespace CodeRules.Benchmarks;

/// <summary>One long run of the published command for each benchmark, with its peak memory and its CPU time.</summary>
internal sealed class CommandRuns : ManualConfig
{
    private static readonly Dictionary<string, (long Peak, TimeSpan Cpu)> _runs = [];

    public CommandRuns()
    {
        AddJob(new Job().WithStrategy(RunStrategy.Monitoring).WithWarmupCount(0).WithIterationCount(1).AsMutator());
        AddColumn(Tag("Peak memory", run => $"{run.Peak / 1_000_000} MB"));
        AddColumn(Tag("CPU", run => run.Cpu.TotalSeconds.ToString("0.0 s", CultureInfo.InvariantCulture)));
    }

    /// <param name="benchmark">The name of the benchmark's method.</param>
    /// <param name="arguments">The call.</param>
    /// <param name="cores">How many cores the command sees; all if null.</param>
    /// <param name="program">Another build of the command.</param>
    public static void Run(string benchmark, string[] arguments, int? cores = null, string? program = null)
    {
        var start = new ProcessStartInfo(program ?? Programs.Command, arguments);
        if (cores is { } count)
        {
            start.Environment["DOTNET_PROCESSOR_COUNT"] = count.ToString(CultureInfo.InvariantCulture);
        }

        using var process = Process.Start(start)!;
        _runs[benchmark] = Watch(process);

        // Some members fail, which is status 1.
        if (process.ExitCode is not (0 or 1))
        {
            throw new InvalidOperationException($"The command ended with {process.ExitCode}.");
        }
    }

    private static TagColumn Tag(string heading, Func<(long Peak, TimeSpan Cpu), string> text) =>
        new(heading, method => _runs.TryGetValue(method, out var run) ? text(run) : "");

    /// <summary>The system keeps these only while the process lives, so it is asked until the end.</summary>
    private static (long Peak, TimeSpan Cpu) Watch(Process process)
    {
        var peak = 0L;
        var cpu = TimeSpan.Zero;
        try
        {
            for (; !process.WaitForExit(20); process.Refresh())
            {
                peak = Math.Max(peak, process.PeakWorkingSet64);
                cpu = process.TotalProcessorTime;
            }
        }
        catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            process.WaitForExit();
        }

        return (peak, cpu);
    }
}
