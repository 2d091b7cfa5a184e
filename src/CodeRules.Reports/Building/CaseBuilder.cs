using CodeRules.Log;
using CodeRules.Reports.Formulas;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Building;

/// <summary>Builds the blocks of one case. This part has the order of the sections, and those that tell the outcome.</summary>
internal sealed partial class CaseBuilder
{
    private static readonly TableColumn[] _resultColumns = [new("Result"), new("Value"), new("Description")];
    private static readonly TableColumn[] _verificationColumns =
    [
        new("Verification"), new("Reference"), new("Demand", AlignsRight: true), new("Resistance", AlignsRight: true),
        new("Utilisation", AlignsRight: true), new("Outcome"),
    ];

    private readonly List<Block> _blocks = new(64);
    private readonly List<TestEntry> _verified = [];
    private readonly List<NotCheckedEntry> _notChecked = [];
    private readonly Calculation _calculation;
    private readonly ReportOptions _options;
    private readonly Notation _notation;
    private readonly EquationLayout _equations;
    private readonly Prose _prose;
    private readonly HashSet<Entry>? _tabulated;
    private readonly FigureEntry? _sketch;
    private readonly VerificationEntry? _governing;

    public CaseBuilder(Calculation calculation, ReportOptions options, Setting setting)
    {
        (_calculation, _options) = (calculation, options);
        _notation = new(options, setting);
        _equations = new(_notation, mostTerms: IsFull ? 60 : 16);
        _prose = new(calculation, setting);
        foreach (var entry in calculation.Entries)
        {
            _sketch ??= entry as FigureEntry;
            _tabulated ??= entry is SolvedEntry { Scope: not null } && options.Depth == ReportDepth.Normal ? TabulatedValues.In(calculation) : null;
            _governing = entry is VerificationEntry verification && Governs(verification) ? verification : _governing;
            if (entry is VerificationEntry or RequirementEntry)
            {
                _verified.Add((TestEntry)entry);
            }
            else if (entry is NotCheckedEntry omitted)
            {
                _notChecked.Add(omitted);
            }
        }
    }

    private bool IsFull => _options.Depth == ReportDepth.Full;

    private bool IsSummary => _options.Depth == ReportDepth.Summary;

    private int MostRows => IsFull ? 200 : 40;

    public List<Block> Build()
    {
        var isValid = _calculation.Status != Status.Invalid;
        AddHead();
        if (isValid)
        {
            AddMainResults();
            AddFigure(_sketch);
        }

        if (!IsSummary)
        {
            AddInputs();
            AddParameters();
        }

        // What an invalid case worked out before it stopped proves nothing, and would show verifications as met.
        if (isValid)
        {
            AddClauses();
            AddVerifications();
            AddList("Not checked", _notChecked, NotChecked);
            AddList("Not covered", _calculation.Check.NotCovered, _prose.OfCheck);
            AddList("Range of validity", IsFull || _calculation.Status == Status.OutsideRange ? _calculation.Check.Range : [], _prose.OfCheck);
        }

        AddBasis();
        return _blocks;
    }

    /// <summary>A rule may use an id twice, and then the greater ratio is the one that governs.</summary>
    private bool Governs(VerificationEntry entry) =>
        entry.Id == _calculation.Governing && (_governing is null || (entry.Utilisation ?? double.PositiveInfinity) > _governing.Utilisation);

    private void AddHead()
    {
        var check = _calculation.Check;
        var standard = Wording.Standard(check);
        _blocks.Add(new Heading(1, Wording.Title(_calculation)));
        _blocks.Add(new Paragraph(
            (standard.Length == 0 ? "" : standard + " | ") + (_calculation.Annex is { } annex ? $"annex {annex.Code} | " : "") + check.Id, Tone.Muted));
        if (check.Standing != Standing.Standard)
        {
            _blocks.Add(check.Standing == Standing.Research
                ? new Banner("Research", "This is a research model. It is no part of a standard and has no calibrated safety.", Tone.Warning)
                : new Banner("Pre-normative", "These rules are proposed for a standard and are not part of one.", Tone.Warning));
        }

        var (label, tone) = Wording.Of(_calculation.Status);
        var lacked = string.Join(", ", _calculation.LackedByAnnex);
        var caveat = lacked.Length == 0 ? "" : $" Annex {_calculation.Annex?.Code} lacks {lacked}: enter the true values.";
        tone = lacked.Length > 0 && tone == Tone.Good ? Tone.Warning : tone;
        _blocks.Add(new Banner(label, Verdict() + caveat, tone, IsVerdict: true));
        var messages = _calculation.Messages;
        for (var i = 0; i < messages.Count; i++)
        {
            _blocks.Add(messages[i].Severity == Severity.Error
                ? new Banner("Error", messages[i].Text, Tone.Bad)
                : new Banner("Warning", _prose.Of(messages[i].Text), Tone.Warning));
        }

        if (check.Summary.Length > 0 && _calculation.Status != Status.Invalid)
        {
            _blocks.Add(new Paragraph(_prose.OfCheck(check.Summary)));
        }
    }

    private string Verdict()
    {
        if (_calculation.Status == Status.Invalid)
        {
            return "The case cannot be calculated. Nothing is verified.";
        }

        var ratio = _governing is null ? _verified.Count == 0 ? "Nothing is verified." : "No resistance is verified."
            : _calculation.Utilisation is { } utilisation ? $"Utilisation {_notation.Ratio(utilisation)}, governed by {_governing.Id}."
            : $"There is no resistance in {_governing.Id}.";
        var unmet = _verified.Count(entry => entry is RequirementEntry { Holds: false });
        return ratio
            + (unmet == 0 ? "" : $" {Wording.Count(unmet, "requirement")} not met.")
            + (_calculation.Status == Status.OutsideRange ? " The rules do not apply to this case, so it cannot pass." : "")
            + (_notChecked.Count == 0 ? "" : $" {Wording.Count(_notChecked.Count, "verification")} not checked.");
    }

    private void AddMainResults()
    {
        var rows = new List<TableRow>();
        foreach (var name in _calculation.Check.MainResults)
        {
            for (var i = _calculation.Entries.Count - 1; i >= 0; i--)
            {
                if (_calculation.Entries[i] is ValueEntry entry && entry.Name == name)
                {
                    rows.Add(new(SymbolOf(entry), _equations.ValueOf(entry), _prose.Of(Wording.Label(entry.Description))));
                    break;
                }
            }
        }

        if (rows.Count > 0)
        {
            _blocks.Add(new Table(_resultColumns, rows));
        }
    }

    private void AddFigure(FigureEntry? entry)
    {
        if (entry is not null)
        {
            _blocks.Add(new Picture(FigureNumbers.Adapt(entry.Figure, _options, _notation)));
        }
    }

    private void AddVerifications()
    {
        if (_verified.Count == 0)
        {
            return;
        }

        _blocks.Add(new Heading(2, "Verifications"));
        _blocks.Add(new Table(_verificationColumns, _verified.ConvertAll(VerificationRow)));
        if (_governing is not null)
        {
            var ratio = _governing.Utilisation is { } utilisation ? "utilisation " + _notation.Ratio(utilisation) : Wording.NoResistance;
            _blocks.Add(new Paragraph(_prose.Of($"Governing: {Wording.Subject(_governing)}, with {ratio}.")));
        }
    }

    private TableRow VerificationRow(TestEntry entry)
    {
        var (subject, outcome) = (_prose.Of(Wording.Subject(entry)), new Words(Wording.Met(entry.Holds), ToneOf(entry)));
        if (entry is not VerificationEntry verification)
        {
            return new(subject, Wording.Place(entry), "", "", "", outcome);
        }

        var (demand, resistance) = _equations.Sides(verification);
        var ratio = verification.Utilisation is { } utilisation ? _notation.Ratio(utilisation) : Wording.NoResistance;
        return new(subject, Wording.Place(entry), demand, resistance, ratio, outcome) { IsMarked = entry == _governing && _verified.Count > 1 };
    }

    // Outside the range of validity nothing that is met may look like a pass.
    private Tone ToneOf(TestEntry entry) => entry switch
    {
        ConditionEntry => Tone.Plain,
        { Holds: true } => _calculation.Status == Status.OutsideRange ? Tone.Plain : Tone.Good,
        LimitEntry => Tone.Warning,
        _ => Tone.Bad,
    };

    private Inline NotChecked(NotCheckedEntry entry) => new Phrase(
        _prose.Of(Wording.Subject(entry)),
        entry.Needs.Count > 0 ? $": needs {string.Join(", ", entry.Needs)}" : $": {string.Join(", ", entry.Given)}");

    private void AddList<T>(string heading, IReadOnlyList<T> items, Func<T, Inline> textOf)
    {
        if (items.Count > 0)
        {
            _blocks.Add(new Heading(2, heading));
            _blocks.Add(new Bullets([.. items.Select(textOf)]));
        }
    }

    /// <summary>A value with no line of its own has nothing to link to.</summary>
    private Symbol SymbolOf(ValueEntry entry) =>
        IsSummary || _tabulated?.Contains(entry) == true ? EquationLayout.SymbolOf(entry).Unlinked : EquationLayout.SymbolOf(entry);
}
