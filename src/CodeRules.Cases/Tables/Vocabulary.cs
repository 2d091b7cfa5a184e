namespace CodeRules.Cases.Tables;

/// <summary>The names that a table's columns may have: those of its checks' inputs and parameters, under each of its annexes.</summary>
/// <param name="checks">The checks that the rows name, with null for each that is not known.</param>
internal sealed class Vocabulary(IReadOnlyList<Check?> checks)
{
    private readonly Check[] _variants = [.. checks.OfType<Check>().Distinct()];

    public static string[] Keys { get; } = ["id", "check", "annex"];

    public Check[] Checks => field ??= [.. _variants.DistinctBy(check => check.Info.Id)];

    public bool IsComplete => Checks.Length > 0 && !checks.Contains(null);

    public IEnumerable<InputInfo> Inputs => _variants.SelectMany(InputsOf).DistinctBy(input => input.Name);

    public IEnumerable<string> All => Inputs.Select(input => input.Name);

    public static InputInfo? Find(Check check, string name)
    {
        InputInfo[] all = [.. InputsOf(check)];
        return all.FirstOrDefault(input => input.Name == name) ?? Among(check.Inputs) ?? Among(all[check.Inputs.Count..]);

        InputInfo? Among(IReadOnlyList<InputInfo> inputs) => inputs.ElementAtOrDefault(Names.IndexOf([.. inputs.Select(input => input.Name)], name));
    }

    public static bool IsNumber(InputInfo input) => input.Kind is InputKind.Number or InputKind.Count;

    /// <summary>A quick and loose test, for finding the row of headings.</summary>
    public Func<string, bool> Knows()
    {
        var keys = All.Concat(Keys).Select(Names.Normalise).ToHashSet();
        return name => keys.Contains(Names.Normalise(name));
    }

    public InputInfo[] Find(string name) => [.. _variants.Select(check => Find(check, name)).OfType<InputInfo>()];

    /// <summary>The name that a heading misses by a letter (by two if it is long) or begins with, as F_Ed,max does.</summary>
    public string? Nearly(string name)
    {
        string[] known = [.. All, "annex", "check"];
        return Names.Nearest(known, name, within: Names.Normalise(name).Length >= 8 ? 2 : 1)
            ?? BeginningOf(known, name);
    }

    public static string? BeginningOf(string[] known, string name) => known.FirstOrDefault(other =>
        other.Contains('_') && name.Length > other.Length && name.StartsWith(other, StringComparison.OrdinalIgnoreCase)
            && !char.IsLetter(name[other.Length]));

    private static IEnumerable<InputInfo> InputsOf(Check check) => check.Inputs.Concat(check.Parameters.Select(parameter => parameter.Input));
}
