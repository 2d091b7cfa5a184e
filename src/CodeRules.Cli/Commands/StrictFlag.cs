using System.CommandLine;
using CodeRules.Application;

namespace CodeRules.Cli.Commands;

/// <summary>The option of every command that gives a verdict, and the exit status that follows from it.</summary>
internal sealed class StrictFlag
{
    private readonly Option<bool> _strict = new("--strict")
    {
        Description = "Exit with 1 also if a result is incomplete: something that is given is not verified.",
    };

    public StrictFlag(Command command) => command.Add(_strict);

    public int ExitStatus(Session session, Results results) => results.Conclusion switch
    {
        Conclusion.Invalid => Exit.Invalid,
        Conclusion.Failed => Exit.Failed,
        Conclusion.Incomplete when session.Get(_strict) => Exit.Failed,
        _ => Exit.Passed,
    };
}
