using CodeRules.Log;
using CodeRules.Reports.Building;

namespace CodeRules.Reports.Excel;

// The results of parts. They are constants, so any change of an input or of these cells voids the verdict.
internal sealed partial class CaseSheet
{
    private IEnumerable<PartEntry> CountedParts => _calculation.Parts.Where(part => !part.ValuesOnly);

    private void AddPartRatios()
    {
        foreach (var part in CountedParts.Where(part => part.Verifies()))
        {
            var result = part.Calculation;
            var name =
                Verdicts.Located($"{part.Id}/{result.GoverningPath}", [part, .. result.GoverningParts()], _notation);
            var holds = result.Utilisation is { } ratio && Tolerance.AtMost(ratio, 1);
            var value = new Cell(result.Utilisation ?? new Datum(Wording.NoResistance), Look.Ratio);
            AddPartRow(
                part, name, value, OutcomeOf(holds, IsAtMostOne(Here)), Wording.Place(result.GoverningVerification()!));
        }
    }

    private void AddPartRequirements()
    {
        foreach (var part in CountedParts.Where(part => part.Calculation.UnmetRequirement is not null))
        {
            var result = part.Calculation;
            var name = Verdicts.Located(
                $"{part.Id}/{result.UnmetRequirement}", [part, .. Verdicts.UnmetParts(result)], _notation);
            AddPartRow(part, name, new(new(false), Look.General), OutcomeOf(held: false, Here), "");
        }
    }

    private void AddPartRow(PartEntry part, string name, Cell value, Cell outcome, string clause)
    {
        var result = part.Calculation;
        var gap = Verdicts.Gap(result);
        var range = result.Status == Status.OutsideRange ? "Outside its range." : "";
        var description =
            Verdicts.Join(Wording.Label(part.Description) is { Length: > 0 } text ? text + "." : "", range, gap);
        var overwritten = new Objection($"NOT(EXACT({Here},{Sheet.Address(6, Sheet.Next)}))", "is overwritten");
        Sheet.Add(
            name, value, outcome, description, $"constant, from {result.Check.Id}", Cell.Of(clause, Look.Muted), value,
            default,
            Objecting([overwritten]));
    }
}
