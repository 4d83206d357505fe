using System.Collections.Concurrent;

namespace Credence.Report.Tests;

/// <summary>
/// Opens reports from the disk, as a user does. Every test also fails on a script error, on anything that the page's
/// content security policy has to refuse, and on any request that the test does not answer itself.
/// </summary>
[Collection(nameof(Chromium))]
public abstract class PageTest(Chromium chromium) : IAsyncLifetime
{
    private readonly string path = Path.Combine(Path.GetTempPath(), $"credence-{Guid.NewGuid():N}.html");

    protected IPage Page => chromium.Page;

    protected ConcurrentQueue<string> Faults { get; } = new();

    protected virtual int ScreenWidth => 1280;

    public async Task InitializeAsync()
    {
        Page.PageError += OnError;
        Page.Console += OnMessage;
        await Page.SetViewportSizeAsync(ScreenWidth, 900);
        await Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Light });
        await Page.RouteAsync(address => !address.StartsWith("file:", StringComparison.Ordinal), request =>
        {
            Faults.Enqueue($"Asked for {request.Request.Url}");
            return request.AbortAsync();
        });
    }

    public async Task DisposeAsync()
    {
        // Left open, the page might ask for something during the next test.
        await Page.GotoAsync("about:blank");
        await Page.UnrouteAllAsync();
        Page.PageError -= OnError;
        Page.Console -= OnMessage;
        File.Delete(path);
        Assert.Empty(Faults);
    }

    protected async Task Open(CheckedPlan plan, WriteOptions options = null)
    {
        PlanFile.Write(plan, path, options);
        await Page.GotoAsync(new Uri(path).AbsoluteUri);
    }

    protected Task OpenSimulated(CheckedPlan plan) =>
        Open(plan, new() { Simulation = Simulator.Simulate(plan, new() { Runs = 2_000 }) });

    protected ILocator Find(string selector, string withText = null) =>
        Page.Locator(selector, new() { HasText = withText });

    protected Task Press(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button }).ClickAsync();

    protected Task ChooseRoute(int number) => Find($"[data-route='{number}']").ClickAsync();

    /// <summary>Each element's text as it is shown, with single spaces between the words.</summary>
    protected Task<string[]> Texts(string selector) => Find(selector).EvaluateAllAsync<string[]>(
        @"all => all.map(element => element.innerText.replace(/\s+/g, ' ').trim())");

    /// <summary>Waits until the map has drawn what is due.</summary>
    protected Task NextFrame() =>
        Page.EvaluateAsync("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");

    /// <summary>How many pixels the scale bar gives to one of the units that it names.</summary>
    protected async Task<double> MapScale()
    {
        await NextFrame();
        return await Find("#scale").EvaluateAsync<double>(
            "bar => bar.getBoundingClientRect().width / parseFloat(bar.textContent)");
    }

    private void OnError(object page, string error) => Faults.Enqueue(error);

    private void OnMessage(object page, IConsoleMessage message)
    {
        if (message.Type == "error")
        {
            Faults.Enqueue(message.Text);
        }
    }
}
