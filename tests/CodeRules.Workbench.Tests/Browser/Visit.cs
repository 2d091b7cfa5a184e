using System.Text;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CodeRules.Workbench.Browser;

/// <summary>A new user on the page. At the end there must have been no script error, no breach of the content policy, and no request to elsewhere.</summary>
internal sealed class Visit(IPage page) : IAsyncDisposable
{
    private readonly List<string> _faults = [];

    public IPage Page => page;

    public ILocator Verdict => this["#result .verdict-bar"];

    public ILocator this[string selector] => page.Locator(selector);

    public static async Task<Visit> Start(Chromium chromium)
    {
        var visit = new Visit(await chromium.Browser.NewPageAsync(new() { ViewportSize = new() { Width = 1366, Height = 768 } }));
        visit.Watch();
        await visit.Page.GotoAsync(Server.Address.ToString());
        await Expect(visit["#search"]).ToBeFocusedAsync();
        return visit;
    }

    public ILocator Input(string name) => this[$"[id='input-{name}']"];

    public Task Press(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).ClickAsync();

    public Task Reads(string selector, string text) => Expect(this[selector]).ToContainTextAsync(text);

    public Task Shows(string verdict) => Expect(Verdict).ToContainTextAsync(verdict);

    public async Task Choose(string check)
    {
        await page.Keyboard.PressAsync("Control+k");
        await this["#search"].FillAsync(check);
        await page.Keyboard.PressAsync("Enter");
        await Expect(this["#result .coderules"]).ToContainTextAsync(check);
    }

    public Task Open(string name, string text) =>
        this["#picker"].SetInputFilesAsync(new FilePayload { Name = name, MimeType = "text/plain", Buffer = Encoding.UTF8.GetBytes(text) });

    public Task Drop(string name, string text) => page.EvaluateAsync(
        """
        ([name, text]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], name));
          document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
        }
        """,
        new[] { name, text });

    public async Task<string> Download(Func<Task> action) => await File.ReadAllTextAsync(await (await page.RunAndWaitForDownloadAsync(action)).PathAsync());

    public async ValueTask DisposeAsync()
    {
        await page.CloseAsync();
        Assert.Empty(_faults);
    }

    private void Watch()
    {
        page.PageError += (_, error) => _faults.Add(error);
        page.Console += (_, message) =>
            _faults.AddRange(message.Type == "error" && !message.Text.StartsWith("Failed to load", StringComparison.Ordinal) ? [message.Text] : []);
        page.Request += (_, request) => _faults.AddRange(request.Url.Contains(Server.Address.ToString()) ? [] : [request.Url]);
    }
}
