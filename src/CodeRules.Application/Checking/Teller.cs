namespace CodeRules.Application;

/// <summary>Tells of the first cases that are invalid or incomplete, and counts the rest.</summary>
internal sealed class Teller(JobOptions options)
{
    private const int MostInvalid = 100;
    private const int MostIncomplete = 10;

    private long _invalid;
    private long _incomplete;
    private long _seen;
    private long _seenInPass;
    private bool _showsBarePass;
    private bool _isFinished;

    /// <summary>Starts at the first case again. What an earlier pass has told is not told twice.</summary>
    /// <param name="showsBarePass">Whether the output has the status <c>pass</c> for a case that is incomplete.</param>
    public void StartPass(bool showsBarePass)
    {
        _seenInPass = 0;
        _showsBarePass = showsBarePass;
    }

    /// <summary>Takes the next case that is not complete.</summary>
    public void Tell(string id, Status status, IReadOnlyList<Message> messages)
    {
        if (++_seenInPass <= _seen)
        {
            return;
        }

        _seen++;
        if (status == Status.Invalid && ++_invalid <= MostInvalid)
        {
            options.TellErrors(id, messages);
        }

        if (_showsBarePass && Tally.ReadsIncomplete(status, isComplete: false) && ++_incomplete <= MostIncomplete)
        {
            var gaps = messages.Select(message => message.Text)
                .Where(text => text.Contains("Incomplete: ", StringComparison.Ordinal));
            options.Tell(Severity.Warning, $"case {Names.Quote(id)}: {string.Join(" ", gaps)}");
        }
    }

    public void Finish()
    {
        if (_isFinished)
        {
            return;
        }

        _isFinished = true;
        if (_invalid > MostInvalid)
        {
            options.Tell(
                Severity.Error, $"{_invalid - MostInvalid} more cases are invalid. The output gives the reasons.");
        }

        if (_incomplete > MostIncomplete)
        {
            options.Tell(
                Severity.Warning, $"{_incomplete - MostIncomplete} more cases are incomplete. The output says why.");
        }
    }
}
