using System.CommandLine;
using System.CommandLine.Invocation;

namespace CodeRules.Cli.Commands;

/// <summary>One command. It adds its arguments and options in its constructor.</summary>
internal abstract class Subcommand : Command
{
    protected Subcommand(string name, string description)
        : base(name, description) => Action = new Runner(this);

    /// <returns>The exit status.</returns>
    public abstract int Run(Session session);

    /// <summary>An option that takes one of some words, in any letter case.</summary>
    public static Option<string> Choice(string name, string description, params string[] words) => new(name)
    {
        Description = description,
        HelpName = string.Join("|", words),
        CustomParser = result =>
        {
            var index = Names.IndexOf(words, result.Tokens[0].Value);
            if (index < 0)
            {
                result.AddError($"{name} must be one of {string.Join(", ", words)}, not {Names.Quote(result.Tokens[0].Value)}.");
            }

            return words.ElementAtOrDefault(index);
        },
    };

    /// <summary>The <c>--format</c> of a command that prints text or JSON.</summary>
    protected static Option<string> TextOrJson() => Choice("--format", "What to print; text unless given.", "text", "json");

    internal sealed class Runner(Subcommand command) : SynchronousCommandLineAction
    {
        public Subcommand Command => command;

        public override int Invoke(ParseResult parseResult) => throw new InvalidOperationException("A command runs through CommandLine.Run");
    }
}
