using System.Diagnostics;
using System.Reflection;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Running;
using CodeRules.Benchmarks;

if (args.Length > 0)
{
    var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, new ShortRuns());
    return summaries.All(summary => !summary.HasCriticalValidationErrors && summary.Reports.All(report => report.Success)) ? 0 : 1;
}

// Each class gets a process of its own, so that none is compiled by the profile of another.
var classes = typeof(Program).Assembly.GetTypes().Where(type => type.GetMethods().Any(method => method.IsDefined(typeof(BenchmarkAttribute)))).ToList();
var failed = classes.FindAll(type =>
{
    using var process = Process.Start(Environment.ProcessPath!, ["--filter", type.FullName + ".*"]);
    process.WaitForExit();
    return process.ExitCode != 0;
});
foreach (var type in classes)
{
    Console.WriteLine($"\n## {type.Name}\n\n{(failed.Contains(type) ? "Failed: see above." : ShortRuns.TableOf(type))}");
}

return failed.Count == 0 ? 0 : 1;
