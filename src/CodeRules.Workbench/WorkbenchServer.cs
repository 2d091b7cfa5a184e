using System.Net;
using CodeRules.Application;
using CodeRules.Workbench.Api;
using CodeRules.Workbench.Http;
using CodeRules.Workbench.Page;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CodeRules.Workbench;

/// <summary>The workbench page and its JSON API, on loopback. It keeps nothing between requests, and touches no file that one names.</summary>
public sealed class WorkbenchServer : IAsyncDisposable
{
    private readonly WebApplication _app;
    private readonly Dispatcher _dispatcher;

    private WorkbenchServer(Engine engine, Formats formats, int port)
    {
        // The empty builder reads no settings, so no file or environment variable can add an address.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime, CallersLifetime>().Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2));
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            // The dispatcher counts the bytes, and answers a client that is still sending; Kestrel would cut it off.
            (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, null);
            if (port == 0)
            {
                kestrel.Listen(IPAddress.Loopback, 0);
            }
            else
            {
                kestrel.ListenLocalhost(port);
            }
        });
        _dispatcher = new(engine, [.. ApiRoutes.With(formats), .. PageRoutes.All]);
        _app = builder.Build();
        _app.Run(_dispatcher.ServeAsync);
    }

    /// <summary>Where the page is, such as <c>http://127.0.0.1:5170/</c>.</summary>
    public Uri Address => new UriBuilder(_app.Urls.First()) { Host = "127.0.0.1" }.Uri;

    /// <summary>Starts a server. It runs until it is disposed.</summary>
    /// <param name="engine">The checks and annexes to offer.</param>
    /// <param name="port">The port; 0 for any free one.</param>
    /// <exception cref="IOException">The port cannot be had.</exception>
    public static Task<WorkbenchServer> StartAsync(Engine engine, int port = 0) =>
        StartAsync(engine, Formats.Standard, port);

    /// <summary>Starts a server whose API also offers formats of your own.</summary>
    /// <param name="engine">The checks and annexes to offer.</param>
    /// <param name="formats">The formats of its reports.</param>
    /// <param name="port">The port; 0 for any free one.</param>
    /// <exception cref="IOException">The port cannot be had.</exception>
    public static async Task<WorkbenchServer> StartAsync(Engine engine, Formats formats, int port = 0)
    {
        var server = new WorkbenchServer(engine, formats, port);
        try
        {
            await server._app.StartAsync().ConfigureAwait(false);
            return server;
        }
        catch
        {
            await server.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    /// <summary>Stops the server, after a short wait for the requests that it is answering.</summary>
    public async ValueTask DisposeAsync()
    {
        await _app.StopAsync().ConfigureAwait(false);
        await _app.DisposeAsync().ConfigureAwait(false);
        _dispatcher.Dispose();
    }

    /// <summary>Leaves Ctrl+C to the program that starts the server.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
