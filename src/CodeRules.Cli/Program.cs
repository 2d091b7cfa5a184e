using CodeRules.Cli;

using var rehearsal = Rehearsal.For(args);
using var input = Console.OpenStandardInput();
using var output = Console.OpenStandardOutput();
return CommandLine.Run(args, new Terminal(input, output, Console.Error) { ShowsProgress = !Console.IsErrorRedirected, IsOutputShown = !Console.IsOutputRedirected });
