using BenchmarkDotNet.Attributes;

namespace CodeRules.Benchmarks;

/// <summary>One YAML case, from the start of the published command to its end, may take at most 6 times as long as an empty program.</summary>
[WarmupCount(3), IterationCount(20), InvocationCount(1, unrollFactor: 1)]
public class ColdStart
{
    private readonly string _case = Path.Combine(ShortRuns.Folder, "girder.yaml");
    private string _empty = null!;

    [GlobalSetup(Target = nameof(EmptyProgram))]
    public void PublishEmpty() => _empty = Programs.PublishEmpty();

    [GlobalSetup(Target = nameof(OneCase))]
    public void WriteCase() => File.WriteAllText(_case, Programs.Run(Programs.Command, "new", "en1993-1-5/patch-loading"));

    [Benchmark(Baseline = true)]
    public string EmptyProgram() => Programs.Run(_empty);

    [Benchmark]
    public string OneCase() => Programs.Run(Programs.Command, "check", _case);
}
