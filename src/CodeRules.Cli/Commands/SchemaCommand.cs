using System.CommandLine;
using CodeRules.Cases;
using CodeRules.Cli.Output;

namespace CodeRules.Cli.Commands;

internal sealed class SchemaCommand : Subcommand
{
    private const string About = """
        Print the JSON Schema of a case file for the loaded plugins, for completion in an editor.

          coderules schema --output coderules.schema.json

        Then begin a YAML case file with this line:

          # yaml-language-server: $schema=coderules.schema.json
        """;

    private readonly Option<string> _output = new("--output") { Description = "Write it to this file.", HelpName = "FILE" };

    public SchemaCommand()
        : base("schema", About)
    {
        Add(_output);
        Add(Choice("--format", "A schema is always JSON.", "json"));
    }

    public override int Run(Session session)
    {
        var schema = CaseSchema.Of(session.Engine);
        OutputFile.Write(session.Get(_output), [], session.Terminal, stream => (session.Terminal with { Output = stream }).Print(schema));
        return Exit.Passed;
    }
}
