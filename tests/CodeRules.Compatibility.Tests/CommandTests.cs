using System.Text.RegularExpressions;
using CodeRules.Cli;

namespace CodeRules.Compatibility;

/// <summary>
/// A script that called the released command still runs. Both sides are read from the command's help.
/// </summary>
public partial class CommandTests
{
    private static readonly Dictionary<string, string> _released =
        Release.Read("help.txt").Split("Usage:", StringSplitOptions.RemoveEmptyEntries).ToDictionary(CommandOf);

    public static TheoryData<string> Commands => [.. _released.Keys];

    [Theory, MemberData(nameof(Commands))]
    public void A_released_command_keeps_its_arguments_flags_and_choices(string command)
    {
        var help = Call.Of([.. command.Split(' ').Skip(1), "--help"]).Output.Split("Usage:")[^1];

        Assert.Equal(command, CommandOf(help));
        Release.AssertNone(Breaks(_released[command], help));
    }

    [Theory]
    [InlineData("--keep <COLUMN>", "--carry <COLUMN>", "--keep with a value is gone")]
    [InlineData("-o, --output", "--output", "-o with a value is gone")]
    [InlineData("|latex", "", "--format latex is gone")]
    [InlineData("--decimal-comma", "--decimal-comma <WHEN>", "--decimal-comma is gone")]
    [InlineData("--annex <CODE>", "--annex <CODE> (REQUIRED)", "--annex is required")]
    [InlineData("check <FILE>...", "check <FILE>", "argument 1, repeated is gone")]
    [InlineData("check <FILE>...", "check <FILE>... <ANNEX>", "argument 2 is required")]
    public void A_break_is_found(string before, string after, string fault)
    {
        var help = _released["coderules check"];

        Assert.Contains(fault, Breaks(help, help.Replace(before, after)));
    }

    private static IEnumerable<string> Breaks(string released, string current) =>
    [
        .. Offers(released).Except(Offers(current)).Select(offer => offer + " is gone"),
        .. Demands(current).Except(Demands(released)).Select(demand => demand + " is required"),
    ];

    private static IEnumerable<string> Offers(string help)
    {
        foreach (var (index, argument) in ArgumentsOf(help).Index())
        {
            yield return $"argument {index + 1}";
            if (argument.Contains("..."))
            {
                yield return $"argument {index + 1}, repeated";
            }
        }

        foreach (Match option in Option().Matches(help))
        {
            var value = option.Groups["value"].Value;
            foreach (var flag in option.Groups["flags"].Value.Split(", "))
            {
                yield return value.Length == 0 ? flag : $"{flag} with a value";
                foreach (var choice in value.Contains('|') ? value.Split('|') : [])
                {
                    yield return $"{flag} {choice}";
                }
            }
        }
    }

    private static IEnumerable<string> Demands(string help) =>
    [
        .. ArgumentsOf(help).Index().Where(argument => argument.Item[0] == '<')
            .Select(argument => $"argument {argument.Index + 1}"),
        .. Option().Matches(help).Where(option => option.Groups["required"].Success)
            .Select(option => option.Groups["flags"].Value),
    ];

    private static string CommandOf(string help) =>
        string.Join(' ', UsageOf(help).TakeWhile(word => char.IsLetter(word[0])));

    private static IEnumerable<string> ArgumentsOf(string help) => UsageOf(help).Where(word => word.Contains('<'));

    private static string[] UsageOf(string help) => help.Trim().Split('\n')[0].Trim().Split(' ');

    [GeneratedRegex(
        @"^  (?<flags>-[^\s,]+(, -[^\s,]+)*)( <(?<value>[^>]+)>)?(?<required> \(REQUIRED\))?",
        RegexOptions.Multiline)]
    private static partial Regex Option();
}
