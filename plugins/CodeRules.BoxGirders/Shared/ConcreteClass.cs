namespace CodeRules.BoxGirders;

/// <summary>The strength classes of normal concrete that EN 1994-2 covers.</summary>
public enum ConcreteClass
{
    /// <summary>C20/25.</summary>
    [Word("C20/25")] C20,

    /// <summary>C25/30.</summary>
    [Word("C25/30")] C25,

    /// <summary>C30/37.</summary>
    [Word("C30/37")] C30,

    /// <summary>C35/45.</summary>
    [Word("C35/45")] C35,

    /// <summary>C40/50.</summary>
    [Word("C40/50")] C40,

    /// <summary>C45/55.</summary>
    [Word("C45/55")] C45,

    /// <summary>C50/60.</summary>
    [Word("C50/60")] C50,

    /// <summary>C55/67.</summary>
    [Word("C55/67")] C55,

    /// <summary>C60/75.</summary>
    [Word("C60/75")] C60,
}

/// <summary>Fills the deck and its short-term modular ratio from a strength class.</summary>
internal static class Concrete
{
    private static readonly Dictionary<string, double> _secantModulusInGPa = new()
    {
        ["C20/25"] = 30, ["C25/30"] = 31, ["C30/37"] = 33, ["C35/45"] = 34, ["C40/50"] = 35, ["C45/55"] = 36, ["C50/60"] = 37, ["C55/67"] = 38, ["C60/75"] = 39,
    };

    public static void Fill(InputFiller inputs)
    {
        if (inputs.Text("concrete") is { } name && inputs.Number("E") is { SI: > 0 } E)
        {
            var E_cm = _secantModulusInGPa[name] * GPa;
            inputs.Set("deck", "concrete", name);
            inputs.Set("n", E / E_cm, $"{name}: E/E_cm for short-term loads, with E_cm = {E_cm.ToString(GPa)} (EN 1992-1-1, Table 3.1)");
        }
    }
}
