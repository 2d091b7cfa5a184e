using System.CommandLine;
using CodeRules.Application;

namespace CodeRules.Cli.Studying;

/// <summary>The file of size and sweep, and which of its cases they take.</summary>
internal sealed class StudiedFile
{
    private readonly Argument<string> _file = new("FILE") { Description = "A case file or a table; - is standard input.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string[]> _case = new("--case")
    {
        Description = "The case to take; else each that has what varies. May be repeated.", HelpName = "ID",
    };

    public StudiedFile(Command command)
    {
        command.Add(_file);
        command.Add(_case);
    }

    public (string Path, StudyPlan Plan) Read(Session session, StudyFlags flags)
    {
        var (path, specs) = flags.Words(session, _file);
        return (path, new(specs) { Ids = session.Get(_case) ?? [] });
    }
}
