using System.CommandLine;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using CodeRules.Workbench;

namespace CodeRules.Cli.Commands;

internal sealed class ServeCommand : Subcommand
{
    private const int UsualPort = 5170;
    private const string About = """
        Start the workbench: a page for the browser and a JSON API, for this computer only.

          coderules serve
          coderules serve --port 0 --plugins office-rules

        It prints its address, and runs until Ctrl+C.
        """;

    private readonly Option<int?> _port = new("--port") { Description = $"The port; {UsualPort} unless given, 0 for any free one.", HelpName = "N" };

    public ServeCommand()
        : base("serve", About) => Add(_port);

    public override int Run(Session session)
    {
        var stopped = new TaskCompletionSource();
        void Stop(PosixSignalContext signal) => signal.Cancel = stopped.TrySetResult();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);

        var server = Start(session.Engine, session.Get(_port) ?? UsualPort);
        session.Terminal.Print($"{server.Address.GetLeftPart(UriPartial.Authority)}\n");
        session.Terminal.Error.WriteLine(
            $"The workbench is ready, with {session.Engine.Checks.Count} checks. Open that address in a browser; Ctrl+C stops it.");
        foreach (var problem in session.Problems)
        {
            session.Terminal.Warn(problem);
        }

        stopped.Task.Wait();
        server.DisposeAsync().AsTask().Wait();
        return Exit.Passed;
    }

    private static WorkbenchServer Start(Engine engine, int port)
    {
        try
        {
            return port is >= 0 and <= ushort.MaxValue
                ? WorkbenchServer.StartAsync(engine, port).GetAwaiter().GetResult()
                : throw new UsageException($"--port must be from 0 to {ushort.MaxValue}, not {port}.");
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw new UsageException(
                $"Port {port} cannot be used: {error.GetBaseException().Message.TrimEnd('.')}. Give another with --port, or --port 0 for any free one.");
        }
    }
}
