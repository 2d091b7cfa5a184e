namespace CodeRules.En1998.Seismic;

/// <summary>Inputs that a choice or another input demands or rules out.</summary>
internal static class InputRules
{
    /// <summary>Refuses each of the inputs that the user did not give. The message ends in <paramref name="when"/>.</summary>
    public static void Need(this InputErrors errors, string when, params string[] inputs)
    {
        foreach (var input in inputs)
        {
            if (!errors.IsGiven(input))
            {
                errors.Add(input, "is missing: it is needed " + when);
            }
        }
    }

    /// <summary>Refuses each of the inputs that the user gave.</summary>
    public static void RefuseIfGiven(this InputErrors errors, string text, params string[] inputs)
    {
        foreach (var input in inputs)
        {
            if (errors.IsGiven(input))
            {
                errors.Add(input, text);
            }
        }
    }
}
