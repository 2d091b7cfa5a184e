namespace CodeRules.Catalogue;

/// <summary>The name of a rolled section, in its parts: UB and 457, 191, 67.</summary>
internal sealed record RolledName(string Series, double[] Sizes)
{
    // The series as makers and analysis programs write them.
    private static readonly (string Typed, string Meant)[] _synonyms =
    [
        ("UKB", "UB"), ("UKC", "UC"), ("UKBP", "UBP"), ("UKPFC", "PFC"),
        ("UKA", "L"), ("RSA", "L"), ("EA", "L"), ("UA", "L"), ("UEA", "L"), ("LNP", "L"),
        ("CAE", "L"), ("CAI", "L"), ("HFLEQ", "L"), ("HFLUE", "L"), ("∟", "L"), ("∠", "L"),
    ];

    public static string SeriesOf(string letters) =>
        Array.Find(_synonyms, synonym => synonym.Typed == letters).Meant ?? letters;

    /// <summary>
    /// The letters before and after the sizes make the series, so that HE200B is HEB 200. The letters may also stand
    /// before the mass, as in 457X191UB67. An equal angle may name its leg once.
    /// </summary>
    public static RolledName Read(string key)
    {
        var before = string.Concat(key.TakeWhile(c => !char.IsDigit(c)));
        var numbers = string.Concat(key.Skip(before.Length).TakeWhile(c => char.IsDigit(c) || c is '.' or 'X'));
        var after = key.Substring(before.Length + numbers.Length);
        var letters = string.Concat(after.TakeWhile(char.IsLetter));
        if (before.Length == 0 && letters.Length < after.Length && SeriesOf(letters) is "UB" or "UC" or "UBP" or "PFC")
        {
            numbers += "X" + after.Substring(letters.Length);
            after = letters;
        }

        var series = SeriesOf(before + after);
        var sizes = Array.ConvertAll(numbers.Split('X'), Spelling.Number);
        return new(series, series == "L" && sizes.Length == 2 ? [sizes[0], sizes[0], sizes[1]] : sizes);
    }

    /// <summary>The name as the table writes it.</summary>
    public override string ToString() => $"{Series} {string.Join("x", Sizes.Select(Spelling.Text))}";
}
