namespace CodeRules.Catalogue;

/// <summary>Turns the names that older standards and analysis programs use into those of the catalogue.</summary>
internal static class SectionNames
{
    private static readonly (string Typed, string Meant)[] _synonyms =
    [
        ("IPBL", "HEA"), ("IPBV", "HEM"), ("IPB", "HEB"),
        ("QRO", "SHS"), ("RRO", "RHS"), ("RO", "CHS"),
        ("SHSCF", "CFSHS"), ("RHSCF", "CFRHS"), ("CHSCF", "CFCHS"),
    ];

    private static readonly string[] _standards = ["EN", "DIN", "BS", "NF", "UNI", "EU", "ISO"];

    /// <summary>The key of a name, which may be followed by its standard, as in <c>IPE 80 | DIN 1025-5</c>.</summary>
    public static string KeyOf(string name)
    {
        var parts = name.Split('|');
        var standard = parts.Length > 1 ? Spelling.Key(parts[1]) : "";
        var namesStandard = _standards.Any(known => standard.StartsWith(known, StringComparison.Ordinal));
        var key = WithoutSynonym(Spelling.Key(WithoutThousands(namesStandard ? parts[0] : name)));
        return HollowSections.IsNamed(key) ? key + FinishOf(standard) : key;
    }

    private static string FinishOf(string standard) => standard switch
    {
        _ when standard.Contains("10210") => "HOT",
        _ when standard.Contains("10219") => "COLD",
        _ => "",
    };

    private static string WithoutSynonym(string key)
    {
        var letters = string.Concat(key.TakeWhile(char.IsLetter));
        var meant = _synonyms.FirstOrDefault(synonym => synonym.Typed == letters).Meant;
        return meant is null ? key : meant + key.Substring(letters.Length);
    }

    /// <summary>The space in HEB 1 000 parts thousands: one digit stands before it, and three after it.</summary>
    private static string WithoutThousands(string name)
    {
        bool IsDigit(int at) => at >= 0 && at < name.Length && char.IsDigit(name[at]);

        var first = name.TakeWhile(c => !char.IsDigit(c)).Count();
        var isGrouped = IsDigit(first + 2) && IsDigit(first + 3) && IsDigit(first + 4) && !IsDigit(first + 5)
            && char.IsWhiteSpace(name[first + 1]);
        return isGrouped ? name.Remove(first + 1, 1) : name;
    }
}
