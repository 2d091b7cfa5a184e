using CodeRules.Log;

namespace CodeRules;

/// <summary>For tests that change a few inputs of a case and look at one limit.</summary>
internal static class Changes
{
    /// <summary>A case from texts such as <c>h_w: 1 m; t_w: 8 mm</c>. The last value of an input counts, and an empty one leaves it out.</summary>
    public static Case Case(string check, string inputs) => new(
        check,
        [
            .. inputs.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Select(pair => pair.Split(':', StringSplitOptions.TrimEntries))
                .GroupBy(pair => pair[0], pair => pair[1])
                .Where(values => values.Last() != "")
                .Select(values => new Given(values.Key, values.Last())),
        ]);

    /// <summary>Whether all limits and requirements with this id hold. There must be one.</summary>
    public static bool Meets(Calculation calculation, string id)
    {
        var tests = calculation.Entries.OfType<TestEntry>().Where(test => ((test as LimitEntry)?.Id ?? (test as RequirementEntry)?.Id) == id).ToList();
        Assert.NotEmpty(tests);
        return tests.TrueForAll(test => test.Holds);
    }
}
