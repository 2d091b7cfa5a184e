namespace CodeRules.Structures;

/// <summary>Which expressions give the combinations of the ultimate limit state.</summary>
internal enum UlsRule
{
    /// <summary>(6.10).</summary>
    Single,

    /// <summary>(6.10a) and (6.10b).</summary>
    Pair,

    /// <summary>The same, with the permanent actions alone in (6.10a).</summary>
    PairG,
}

/// <summary>The value of the leading variable action in an accidental situation.</summary>
internal enum AccidentalLead
{
    Frequent,
    QuasiPermanent,
}

/// <summary>The values that EN 1990, annex A1, leaves to each country.</summary>
internal static class AnnexA1
{
    private const string TableB = "Table A1.2(B)";
    private const string PsiTable = "Table A1.1";

    public static readonly Parameter uls_rule = Parameter.OfWords(
        "en1990/uls_rule", UlsRule.Single, TableB,
        "Expressions for the ultimate limit state. single: (6.10); pair: (6.10a) and (6.10b); pair-g: the same, "
        + "with permanent actions alone in (6.10a)");

    public static readonly Parameter gamma_G_sup =
        new("en1990/gamma_G_sup", 1.35, TableB, "Partial factor for unfavourable permanent actions");

    public static readonly Parameter gamma_G_inf =
        new("en1990/gamma_G_inf", 1, TableB, "Partial factor for favourable permanent actions");

    public static readonly Parameter gamma_Q =
        new("en1990/gamma_Q", 1.5, TableB, "Partial factor for variable actions");

    public static readonly Parameter xi =
        new("en1990/xi", 0.85, TableB, "Reduction of unfavourable permanent actions in (6.10b)");

    public static readonly Parameter K_FI =
        new("en1990/K_FI", 1, "Table B3", "Factor on unfavourable actions for the reliability class");

    public static readonly Parameter accidental_lead = Parameter.OfWords(
        "en1990/accidental_lead", AccidentalLead.Frequent, "Table A1.3",
        "Value of the leading variable action in an accidental situation");

    private static readonly Dictionary<ActionKind, Parameter[]> _psi = new[]
    {
        Row(ActionKind.ImposedA, "imposed loads in homes", 0.7, 0.5, 0.3),
        Row(ActionKind.ImposedB, "imposed loads in offices", 0.7, 0.5, 0.3),
        Row(ActionKind.ImposedC, "imposed loads where people gather", 0.7, 0.7, 0.6),
        Row(ActionKind.ImposedD, "imposed loads in shops", 0.7, 0.7, 0.6),
        Row(ActionKind.ImposedE, "imposed loads in storage areas", 1, 0.9, 0.8),
        Row(ActionKind.ImposedF, "vehicles of up to 30 kN", 0.7, 0.7, 0.6),
        Row(ActionKind.ImposedG, "vehicles of 30 to 160 kN", 0.7, 0.5, 0.3),
        Row(ActionKind.ImposedH, "imposed loads on roofs", 0, 0, 0),
        Row(ActionKind.Snow, "snow", 0.5, 0.2, 0),
        Row(ActionKind.SnowHigh, "snow above 1000 m", 0.7, 0.5, 0.2),
        Row(ActionKind.Wind, "wind", 0.6, 0.2, 0),
        Row(ActionKind.Temperature, "temperature", 0.6, 0.5, 0),
    }.ToDictionary(row => row.Action, row => row.Psi);

    /// <summary>The psi_0 that a country may set by what leads. Of those that apply, the first counts.</summary>
    public static IReadOnlyList<(ActionKind Action, ActionKind Leading, Parameter psi_0)> ByLeading { get; } =
    [
        Under(ActionKind.Snow, ActionKind.ImposedE),
        Under(ActionKind.Snow, ActionKind.Temperature),
        Under(ActionKind.Snow, ActionKind.Wind),
        Under(ActionKind.Wind, ActionKind.ImposedE),
    ];

    public static IReadOnlyList<Parameter> Parameters { get; } =
    [
        uls_rule, gamma_G_sup, gamma_G_inf, gamma_Q, xi, K_FI, accidental_lead,
        .. _psi.Values.SelectMany(row => row),
        .. ByLeading.Select(row => row.psi_0),
    ];

    /// <summary>psi_0, psi_1 or psi_2 of an action of Table A1.1.</summary>
    public static Parameter Psi(ActionKind action, int index) => _psi[action][index];

    private static (ActionKind Action, Parameter[] Psi) Row(
        ActionKind action, string what, double psi_0, double psi_1, double psi_2)
    {
        return (action, [Of("0", psi_0, "combination"), Of("1", psi_1, "frequent"), Of("2", psi_2, "quasi-permanent")]);

        Parameter Of(string index, double psi, string value) => new(
            $"en1990/psi_{index}_{NameOf(action)}", psi, PsiTable, $"Factor for the {value} value of {what}",
            mayBeZero: true);
    }

    private static (ActionKind, ActionKind, Parameter) Under(ActionKind action, ActionKind leading)
    {
        var id = $"en1990/psi_0_{NameOf(action)}_under_{NameOf(leading)}";
        var description = $"Factor for the combination value of {action.ToWord()} where {leading.ToWord()} leads";
        return (action, leading, new(id, null, PsiTable, description, mayBeZero: true));
    }

    private static string NameOf(ActionKind action) => action.ToWord().Replace('-', '_');
}
