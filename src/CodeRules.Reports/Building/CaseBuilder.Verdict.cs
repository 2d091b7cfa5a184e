using CodeRules.Log;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Building;

// The head of a case, with its verdict and the cause of it.
internal sealed partial class CaseBuilder
{
    private static Banner BannerOf(Standing standing, string where) => standing == Standing.Research
        ? new("Research", where + "This is a research model. It is no part of a standard and has no calibrated safety.",
            Tone.Warning)
        : new(
            "Pre-normative", where + "These rules are proposed for a standard and are not part of one.", Tone.Warning);

    private static int UnmetIn(Calculation calculation) =>
        calculation.Entries.Count(entry => entry is RequirementEntry { Holds: false })
        + calculation.Parts.Where(part => !part.ValuesOnly).Sum(part => UnmetIn(part.Calculation));

    private void AddHead()
    {
        var check = _calculation.Check;
        string[] facts =
            [Wording.Standard(check), _calculation.Annex is { } annex ? $"annex {annex.Code}" : "", check.Id];
        AddHeading(1, Wording.Title(_calculation));
        _blocks.Add(new Paragraph(string.Join(" | ", facts.Where(fact => fact.Length > 0)), Tone.Muted));
        AddStandings();

        var (label, tone) = Verdicts.Of(_calculation);
        var lacked = Verdicts.Lacked(_calculation);
        tone = lacked.Length > 0 && tone == Tone.Good ? Tone.Warning : tone;
        _blocks.Add(new Banner(label, Verdicts.Join(Verdict(), lacked), tone, IsVerdict: true));
        foreach (var message in Verdicts.Messages(_calculation))
        {
            _blocks.Add(message.Severity == Severity.Error
                ? new Banner("Error", message.Text, Tone.Bad)
                : new Banner("Warning", _prose.Of(message.Text), Tone.Warning));
        }

        if (check.Summary.Length > 0 && _calculation.Status != Status.Invalid)
        {
            _blocks.Add(new Paragraph(_prose.OfCheck(check.Summary)));
        }
    }

    private void AddStandings()
    {
        var own = _calculation.Check.Standing;
        if (own != Standing.Standard)
        {
            _blocks.Add(BannerOf(own, ""));
        }

        foreach (var same in AllParts.GroupBy(place => place.Calculation.Check.Standing, place => place.Path))
        {
            if (same.Key != Standing.Standard && same.Key != own)
            {
                _blocks.Add(BannerOf(same.Key, $"In {Verdicts.Some(same)}: "));
            }
        }
    }

    private string Verdict()
    {
        if (_calculation.Status == Status.Invalid)
        {
            return "The case cannot be calculated. Nothing is verified.";
        }

        var isOutside = _calculation.Status == Status.OutsideRange;
        var range = isOutside ? "The rules do not apply to this case, so it cannot pass." : "";
        var gap = Verdicts.Gap(_calculation);
        var cause = Verdicts.FailsByRequirement(_calculation) ? RequirementAsCause() : UtilisationAsCause();
        var others = _calculation.NotChecked.Count(entry => !entry.IsGap);
        var noun = gap.Length == 0 ? "verification" : "other verification";
        var notChecked = others == 0 ? "" : $"{Wording.Count(others, noun)} not checked.";

        // What stands first is why the label is what it is.
        return Verdicts.Of(_calculation).Tone == Tone.Incomplete
            ? Verdicts.Join(gap, cause, notChecked)
            : Verdicts.Join(cause, range, gap, notChecked);
    }

    private string UtilisationAsCause()
    {
        var unmet = UnmetIn(_calculation);
        var requirements = unmet == 0 ? "" : $"{Wording.Count(unmet, "requirement")} not met.";
        if (_calculation.Governing is null)
        {
            return Verdicts.Join(
                _verified.Count + unmet == 0 ? "Nothing is verified." : "No resistance is verified.", requirements);
        }

        var governing = Verdicts.Governing(_calculation, _notation);
        var ratio = _calculation.Utilisation is { } utilisation
            ? $"Utilisation {_notation.Ratio(utilisation)}, governed by {governing}."
            : $"There is no resistance in {governing}.";
        return Verdicts.Join(ratio, requirements);
    }

    private string RequirementAsCause()
    {
        var more = UnmetIn(_calculation) - 1;
        var others = more == 0 ? "" : $", and {Numbers.Format(more)} more";
        var ratio = _calculation.Utilisation is { } utilisation
            ? $"The greatest utilisation is {_notation.Ratio(utilisation)}."
            : "No resistance is verified.";
        return $"Requirement not met: {Verdicts.Unmet(_calculation, _notation)}{others}. {ratio}";
    }

    /// <summary>The line under the tables of verifications and parts.</summary>
    private void AddGoverning()
    {
        if (_calculation.GoverningVerification() is not { } verification)
        {
            return;
        }

        var parts = _calculation.GoverningParts();
        var path = parts.Count == 0 ? "" : $" in part {new PartPlace(parts).Path}";
        var place = Verdicts.Place(parts, _notation) is { Length: > 0 } known ? ", " + known : "";
        var subject = Wording.Subject(verification) + path + place;
        var ratio = verification.Utilisation is { } utilisation
            ? "utilisation " + _notation.Ratio(utilisation)
            : Wording.NoResistance;
        var lead = Verdicts.FailsByRequirement(_calculation) ? "Most utilised" : "Governing";
        _blocks.Add(new Paragraph(_prose.Of($"{lead}: {subject}, with {ratio}.")));
    }
}
