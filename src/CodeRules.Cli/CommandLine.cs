using System.CommandLine;
using System.CommandLine.Help;
using CodeRules.Application;
using CodeRules.Audit;
using CodeRules.Cases;
using CodeRules.Cli.Commands;

namespace CodeRules.Cli;

/// <summary>Parses a call and runs its command. Whatever goes wrong ends in a message and an exit status.</summary>
internal static class CommandLine
{
    private const string About = """
        Structural design-code checks with clause-by-clause reports.

          coderules list                                         find a check
          coderules new en1993-1-5/patch-loading > girder.yaml   start from its example
          coderules check girder.yaml --output girder.html       run it, and read the report
          coderules check --help                                 a command's options and examples

        Exit status: 0 if every case passes or is only computed; 1 if one fails or is outside
        its range of validity, or with --strict is incomplete; 2 if one is invalid or the call
        is wrong.
        """;

    /// <param name="args">The call.</param>
    /// <param name="terminal">The standard streams.</param>
    /// <param name="bundled">An engine with the bundled plugins that is loaded already.</param>
    public static int Run(string[] args, Terminal terminal, Engine? bundled = null)
    {
        var root = new Command("coderules", About) { new HelpOption(), new VersionOption(), Session.Plugins };

        // The usual call does not wait for the other commands to be made.
        foreach (var command in args is ["check", ..] ? [new CheckCommand()] : Commands())
        {
            root.Add(command);
        }

        var call = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (call.Errors.Count > 0)
        {
            return Refuse(call, terminal);
        }

        using var session = new Session(call, terminal, bundled);
        return call.Action is Subcommand.Runner runner ? Guard(runner.Command, session) : Help(call, terminal);
    }

    private static Subcommand[] Commands() =>
    [
        new CheckCommand(),
        new SizeCommand(),
        new SweepCommand(),
        new CompareCommand(),
        new ListCommand(),
        new DescribeCommand(),
        new NewCommand(),
        new SchemaCommand(),
        new PluginsCommand(),
        new AnnexesCommand(),
        new AuditCommand(),
        new DiffCommand(),
        new ExplainCommand(),
        new ReportCommand(),
        new SignCommand(),
        new KeygenCommand(),
        new ServeCommand(),
    ];

    private static int Help(ParseResult call, Terminal terminal)
    {
        // A list of commands shows the first line of each; the examples belong to a command's own help.
        foreach (var listed in call.CommandResult.Command.Subcommands)
        {
            listed.Description = listed.Description?.Split('\n')[0].TrimEnd();
        }

        using var output = Terminal.Text(terminal.Output);
        return call.Invoke(new() { Output = output, Error = terminal.Error });
    }

    private static int Refuse(ParseResult call, Terminal terminal)
    {
        var command = call.CommandResult.Command;
        var known = command.Subcommands.Select(other => other.Name).Concat(command.Options.Select(option => option.Name));
        terminal.Fail(call.UnmatchedTokens is [var typed, ..] ? $"{Names.Quote(typed)} is no command or option here{Names.Suggest(known, typed)}" : call.Errors[0].Message);
        terminal.Error.WriteLine($"See 'coderules {PathTo(command)}--help'.");
        return Exit.Invalid;
    }

    private static string PathTo(Command command) => command.Parents.FirstOrDefault() is Command parent ? $"{PathTo(parent)}{command.Name} " : "";

    private static bool IsForTheUser(Exception error) =>
        error is UsageException or JobException or CaseFileException or TraceException or PluginException
            or IOException or UnauthorizedAccessException;

    private static int Guard(Subcommand command, Session session)
    {
        try
        {
            return command.Run(session);
        }
        catch (Exception error) when (IsForTheUser(error))
        {
            session.Terminal.Fail(error.Message);
            return Exit.Invalid;
        }
        catch (Exception error)
        {
            session.Terminal.Fail($"CodeRules broke down, which is a fault of the program: {error.Message} ({error.GetType().Name})");
            return Exit.Invalid;
        }
        finally
        {
            foreach (var problem in session.Problems)
            {
                session.Terminal.Warn(problem);
            }
        }
    }
}
