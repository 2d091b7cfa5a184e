using CodeRules.Log;
using CodeRules.Reports.Formulas;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Building;

/// <summary>The table with one line a part.</summary>
/// <param name="notation">How numbers are shown.</param>
/// <param name="isDoubtful">
/// Whether the whole is incomplete or outside its range, so that no part may look like its pass.
/// </param>
internal sealed class PartTable(Notation notation, bool isDoubtful)
{
    public const string ValuesOnly = "values only";

    private static readonly TableColumn[] _columns =
    [
        new("Part"), new("Description"), new("Check") { GivesWay = true }, new("Combination"),
        new("x", AlignsRight: true), new("Stage"), new("Utilisation", AlignsRight: true), new("Verdict"),
        new("Governing") { GivesWay = true },
    ];

    /// <param name="parts">The parts.</param>
    /// <param name="marked">The one that decides the verdict.</param>
    /// <param name="anchorOf">The anchor of a part's section, or null if it has none.</param>
    public Table Build(IReadOnlyList<PartEntry> parts, PartEntry? marked, Func<PartEntry, string?> anchorOf)
    {
        var cells = parts.Select(part => Cells(part, anchorOf(part))).ToList();
        var filled = Enumerable.Range(0, _columns.Length).Where(i => cells.Exists(row => row[i].Length > 0)).ToList();
        var rows = parts.Zip(cells, (part, row) =>
            new TableRow([.. filled.Select(i => row[i])]) { IsMarked = part == marked && parts.Count > 1 });
        return new([.. filled.Select(i => _columns[i])], [.. rows]);
    }

    private static string Cause(Calculation result)
    {
        if (Verdicts.FailsByRequirement(result))
        {
            return "requirement " + result.UnmetRequirement;
        }

        var clause = result.GoverningVerification() is { } verification ? Wording.Place(verification) : "";
        return clause.Length == 0 ? result.GoverningPath ?? "" : $"{result.GoverningPath}, {clause}";
    }

    private Inline[] Cells(PartEntry part, string? anchor)
    {
        var result = part.Calculation;
        var (label, tone) = Verdicts.Of(result);
        var verdict = new Words(label, isDoubtful && tone == Tone.Good ? Tone.Plain : tone);
        return
        [
            new Words(part.Id) { Link = anchor },
            Wording.Label(part.Description),
            result.Check.Id,
            part.Combination,
            Verdicts.Spell(part.X, notation),
            Verdicts.Spell(part.Stage, notation),
            part.ValuesOnly ? "" : Wording.Utilisation(result, notation),
            part.ValuesOnly ? ValuesOnly : verdict,
            part.ValuesOnly ? "" : Cause(result),
        ];
    }
}
