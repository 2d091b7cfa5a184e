using System.Diagnostics.CodeAnalysis;
using static CodeRules.Structures.AnnexA1;

namespace CodeRules.Structures;

/// <summary>A load case with the factors that hold for it.</summary>
internal sealed record CaseFactors(int Index, ActionKind Action, string Source)
{
    public string? Exclusive { get; init; }

    public bool IsReversible { get; init; }

    /// <summary>gamma_G_sup or gamma_Q.</summary>
    public double gamma { get; init; }

    public double gamma_inf { get; init; }

    public double psi_0 { get; init; }

    public double psi_1 { get; init; }

    public double psi_2 { get; init; }

    public IReadOnlyList<(ActionKind Leading, double psi_0)> PsiByLeading { get; init; } = [];

    public bool IsPermanent => Action == ActionKind.Permanent;

    public bool IsVariable => Action is not (ActionKind.Permanent or ActionKind.Accidental or ActionKind.Seismic);

    /// <summary>Takes from the annex only what the case does not give, so the report lists only what counts.</summary>
    [SuppressMessage("CodeRules", "CR101", Justification = "The table of combinations shows every factor.")]
    public static CaseFactors Of(Calc calc, int index, LoadCaseInput.Symbols row, HashSet<ActionKind> present)
    {
        var action = row.action.Value;
        var factors = new CaseFactors(index, action, row.source ?? SourceOf(row.id, action))
        {
            Exclusive = row.exclusive,
            IsReversible = Reverses(row),
        };
        if (factors.IsPermanent)
        {
            return factors with
            {
                gamma = (row.gamma ?? calc.Parameter(gamma_G_sup)).SI,
                gamma_inf = (row.gamma_inf ?? calc.Parameter(gamma_G_inf)).SI,
            };
        }

        if (!factors.IsVariable)
        {
            return factors;
        }

        return factors with
        {
            gamma = (row.gamma ?? calc.Parameter(gamma_Q)).SI,
            psi_0 = (row.psi_0 ?? calc.Parameter(Psi(action, 0))).SI,
            psi_1 = (row.psi_1 ?? calc.Parameter(Psi(action, 1))).SI,
            psi_2 = (row.psi_2 ?? calc.Parameter(Psi(action, 2))).SI,
            PsiByLeading = row.psi_0 is null ? NationalPsi(calc, action, present) : [],
        };
    }

    /// <summary>Whether a case acts with either sign.</summary>
    [SuppressMessage("CodeRules", "CR101", Justification = "The table of combinations shows every sign.")]
    public static bool Reverses(LoadCaseInput.Symbols row) =>
        row.reversible.Unlogged || row.action.Value == ActionKind.Seismic;

    /// <summary>psi_0 beside the leading cases.</summary>
    public double Accompanying(IReadOnlyList<CaseFactors> leading)
    {
        foreach (var (action, psi) in PsiByLeading)
        {
            if (leading.Any(other => other.Action == action))
            {
                return psi;
            }
        }

        return psi_0;
    }

    /// <summary>A roof's imposed load does not act with snow or wind: EN 1991-1-1, 3.3.2(1).</summary>
    public bool Excludes(CaseFactors other) =>
        (Exclusive is not null && Exclusive == other.Exclusive)
        || (Action == ActionKind.ImposedH && IsWeather(other.Action))
        || (other.Action == ActionKind.ImposedH && IsWeather(Action));

    private static bool IsWeather(ActionKind action) =>
        action is ActionKind.Snow or ActionKind.SnowHigh or ActionKind.Wind;

    private static string SourceOf(string id, ActionKind action) => action switch
    {
        ActionKind.Permanent or ActionKind.Variable => id,
        ActionKind.SnowHigh => ActionKind.Snow.ToWord(),
        _ => action.ToWord(),
    };

    private static (ActionKind, double)[] NationalPsi(Calc calc, ActionKind action, HashSet<ActionKind> present) =>
    [
        .. from row in ByLeading
           where row.Action == action && present.Contains(row.Leading)
           where calc.OriginOf(row.psi_0) != Origin.Recommended
           select (row.Leading, calc.Parameter(row.psi_0).SI),
    ];
}
