namespace CodeRules.Cli;

/// <summary>The exit statuses. Of several, the greatest counts.</summary>
internal static class Exit
{
    public const int Passed = 0;
    public const int Failed = 1;
    public const int Invalid = 2;
}

/// <summary>The call is wrong, or cannot be carried out. The message is all that the user sees.</summary>
internal sealed class UsageException(string message) : Exception(message);
