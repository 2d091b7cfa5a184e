using Microsoft.Playwright;

namespace CodeRules.Workbench.Browser;

/// <summary>The installed Chromium, started once for the tests of a class. None is ever downloaded.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright? _playwright;

    public static string? Program { get; } =
        new[] { Environment.GetEnvironmentVariable("CODERULES_BROWSER"), "/usr/bin/chromium" }.FirstOrDefault(File.Exists);

    public IBrowser Browser { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        if (Program is not null)
        {
            // Long enough for a busy machine. A test that passes never waits for it.
            Assertions.SetDefaultExpectTimeout(30_000);
            _playwright = await Playwright.CreateAsync();
            Browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Program, Args = ["--disable-gpu", "--no-proxy-server"] });
        }
    }

    public async Task DisposeAsync()
    {
        await (Browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
    }
}

/// <summary>A test that is skipped where there is no Chromium.</summary>
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Chromium.Program is null ? "There is no /usr/bin/chromium, and CODERULES_BROWSER names no other." : null;
}
