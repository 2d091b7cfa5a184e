using CodeRules.Log;
using CodeRules.Reports.Formulas;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Building;

/// <summary>
/// Builds the blocks of one case. This file has the order of the sections, and those that tell the outcome.
/// </summary>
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
    private readonly Calculation _calculation;
    private readonly ReportOptions _options;
    private readonly Notation _notation;
    private readonly EquationLayout _equations;
    private readonly Prose _prose;
    private readonly HashSet<Entry>? _tabulated;
    private readonly FigureEntry? _sketch;
    private readonly PrintedParts _printed;
    private readonly bool _isPart;

    // Where the case is incomplete or outside its range, nothing that is met may look like its pass.
    private readonly bool _isDoubtful;

    /// <param name="calculation">The case.</param>
    /// <param name="anchor">The anchor of its chapter.</param>
    /// <param name="options">What to show.</param>
    /// <param name="setting">How formulas are set.</param>
    public CaseBuilder(Calculation calculation, string anchor, ReportOptions options, Setting setting)
        : this(calculation, options, setting, PrintedParts.Of(calculation, anchor, options.Depth)) =>
        _isDoubtful = calculation.Status == Status.OutsideRange || !calculation.IsComplete;

    private CaseBuilder(CaseBuilder whole, PartPlace part)
        : this(part.Calculation, whole._options, whole._notation.Setting, whole._printed)
    {
        _isPart = true;
        _isDoubtful = whole._isDoubtful || !part.Counts;
    }

    private CaseBuilder(Calculation calculation, ReportOptions options, Setting setting, PrintedParts printed)
    {
        _calculation = calculation;
        _options = options;
        _printed = printed;
        _notation = new(options, setting);
        _equations = new(_notation, mostTerms: IsFull ? 60 : 16);
        _prose = new(calculation, setting);
        foreach (var entry in calculation.Entries)
        {
            _sketch ??= entry as FigureEntry;
            var mayBeTabulated = options.Depth == ReportDepth.Normal
                && entry is (SolvedEntry { Scope: not null } or PartEntry);
            _tabulated ??= mayBeTabulated ? TabulatedValues.In(calculation) : null;
            if (entry is VerificationEntry or RequirementEntry)
            {
                _verified.Add((TestEntry)entry);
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
            if (OpensWithParts)
            {
                AddPartTable();
            }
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
            AddList<Inline>("Not checked",
                [.. _calculation.NotChecked.Select(NotChecked), .. LeftOutInParts(gaps: true)], line => line);
            AddList("Not checked in the parts", LeftOutInParts(gaps: false), line => line);
            AddList("Not covered", _calculation.Check.NotCovered, _prose.OfCheck);
            AddList("Range of validity", IsFull || _calculation.Status == Status.OutsideRange ? _calculation.Check.Range : [], _prose.OfCheck);
            AddPartSections();
        }

        AddBasis();
        return _blocks;
    }

    /// <summary>In a part's section every heading stands one level lower.</summary>
    private void AddHeading(int level, Inline text) =>
        _blocks.Add(new Heading(_isPart ? Math.Min(level + 1, Heading.Lowest) : level, text));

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
        if (_verified.Count > 0)
        {
            var deciding = Verdicts.FailsByRequirement(_calculation)
                ? _verified.Find(entry => entry is RequirementEntry { Holds: false })
                : _calculation.GoverningVerification();
            var rows = _verified.Select(
                entry => VerificationRow(entry) with { IsMarked = entry == deciding && _verified.Count > 1 });
            AddHeading(2, "Verifications");
            _blocks.Add(new Table(_verificationColumns, [.. rows]));
        }

        if (!OpensWithParts)
        {
            AddPartTable();
        }

        AddGoverning();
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
        return new(subject, Wording.Place(entry), demand, resistance, ratio, outcome);
    }

    private Tone ToneOf(TestEntry entry) => entry switch
    {
        ConditionEntry => Tone.Plain,
        { Holds: true } => _isDoubtful ? Tone.Plain : Tone.Good,
        LimitEntry => Tone.Warning,
        _ => Tone.Bad,
    };

    private Inline NotChecked(NotCheckedEntry entry) =>
        new Phrase(_prose.Of(Wording.Subject(entry)), Wording.Lack(entry));

    private void AddList<T>(string heading, IReadOnlyList<T> items, Func<T, Inline> textOf)
    {
        if (items.Count > 0)
        {
            AddHeading(2, heading);
            _blocks.Add(new Bullets([.. items.Select(textOf)]));
        }
    }

    /// <summary>A value with no line of its own has nothing to link to.</summary>
    private Symbol SymbolOf(ValueEntry entry) =>
        IsSummary || _tabulated?.Contains(entry) == true ? EquationLayout.SymbolOf(entry).Unlinked : EquationLayout.SymbolOf(entry);
}
