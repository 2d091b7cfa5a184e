using System.Diagnostics;
using CodeRules.Cli;

namespace CodeRules.Workbench;

public sealed class ServeCommandTests
{
    [Fact]
    public async Task It_prints_its_address_answers_there_and_stops_cleanly()
    {
        var command = Path.Combine(AppContext.BaseDirectory, "CodeRules.Cli.dll");
        using var process =
            Process.Start(new ProcessStartInfo("dotnet", [command, "serve", "--port", "0"]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        try
        {
            var address = await process.StandardOutput.ReadLineAsync(patience.Token);
            Assert.Matches(@"^http://127\.0\.0\.1:\d+$", address);
            using var client = Server.NewClient(new(address!));
            Assert.Contains("<title>CodeRules</title>", await client.GetStringAsync("/"));
            if (!OperatingSystem.IsWindows())
            {
                using var signal = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
                await process.WaitForExitAsync(patience.Token);
                Assert.Equal(Exit.Passed, process.ExitCode);
            }
        }
        finally
        {
            process.Kill();
        }
    }

    [Fact]
    public void A_port_that_cannot_be_had_is_said_in_one_line()
    {
        var (taken, impossible) = (Call.Of("serve", "--port", $"{Server.Address.Port}"), Call.Of("serve", "--port", "70000"));
        Assert.Equal((Exit.Invalid, Exit.Invalid), (taken.Status, impossible.Status));
        Assert.Matches(@"^error: Port \d+ cannot be used: .* --port 0 for any free one\.\s*$", taken.Error);
        Assert.Contains("from 0 to 65535", impossible.Error);
    }
}
