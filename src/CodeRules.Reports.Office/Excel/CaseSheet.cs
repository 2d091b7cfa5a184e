using CodeRules.Log;
using CodeRules.Reports.Building;
using CodeRules.Reports.Formulas;
using CodeRules.Reports.Model;
using CodeRules.Reports.Text;
using static CodeRules.Reports.Excel.CellFormulas;

namespace CodeRules.Reports.Excel;

/// <summary>
/// The live sheet of one case. A row that can no longer be trusted says why in the last column, and any such objection voids the verdict.
/// This part has the order of the sections, and the head.
/// </summary>
internal sealed partial class CaseSheet
{
    public const string Void = "NO LONGER HOLDS";

    private const string Verdict = "B3", Utilisation = "B4", Governing = "D4", Changes = "$B$5", Objections = "$B$6";
    private const string NothingGoverns = "nothing governs";
    private const string GovernedBy = "governed by ";
    private const string Unmet = "requirement not met: ";
    private const int HeadRows = 7;

    private static readonly int[] _widths = [24, 15, 12, 44, 48, 26, 16, 12, 46];
    private static readonly string[] _columns = ["Name", "Value", "Unit", "Description", "Formula", "Reference or origin", "As calculated", "Changed", "Objection"];

    private readonly Dictionary<ValueEntry, int> _rows = [];
    private readonly Calculation _calculation;
    private readonly Notation _notation;
    private readonly FormulaLayout _layout;
    private readonly CellFormulas _formulas;
    private readonly Dependence _dependence;

    /// <param name="calculation">The case.</param>
    /// <param name="name">The sheet's name.</param>
    /// <param name="options">The units and the decimal mark.</param>
    /// <param name="earlier">The sheets of earlier cases, by their ids.</param>
    public CaseSheet(Calculation calculation, string name, ReportOptions options, IReadOnlyDictionary<string, CaseSheet> earlier)
    {
        (_calculation, _notation, _dependence) = (calculation, new(options, Setting.Linear), new(calculation));
        _layout = new(_notation, mostTerms: 16,
            leaf => leaf is QuantityFormula constant ? _notation.Constant(constant.Number, constant.Unit) : EquationLayout.SymbolOf(((NameFormula)leaf).Entry));
        _formulas = new(entry => (CellOf(entry), UnitOf(entry)), AddPart);
        Sheet = new(name, _widths) { HeadRows = HeadRows, Verdicts = Verdict };

        var blocks = DocumentBuilder.Chapter(calculation, options with { Depth = ReportDepth.Full }, Setting.Linear).Blocks;
        AddHead(blocks);
        if (calculation.Status != Status.Invalid)
        {
            var inputs = AddInputs(earlier);
            AddClauses();
            var (ratios, requirements) = AddVerifications();
            AddPremises();
            EnlivenHead(inputs, ratios, requirements, new(HeadRows + 1, Math.Max(Sheet.Rows.Count, HeadRows + 1)));
            Sheet.Add();
            AddTables(blocks);
        }

        AddClosing(blocks);
    }

    public Sheet Sheet { get; }

    /// <summary>The verdict, the utilisation and what governs, for another sheet.</summary>
    public Cell[] Outcome =>
    [
        Sheet.Rows[2][1] with { Formula = Sheet.Prefix + Verdict, Look = Look.LiveText, Span = 0 },
        Sheet.Rows[3][1] with { Formula = Sheet.Prefix + Utilisation },
        Sheet.Rows[3][3] with { Formula = Sheet.Prefix + Governing, Span = 0 },
    ];

    private string CellOf(ValueEntry entry) => Sheet.Address(1, _rows[entry]);

    private Unit UnitOf(ValueEntry entry) => _notation.Shown(entry.Unit.Dimension == entry.Value.Dimension ? entry.Unit : Unit.DisplayFor(entry.Value.Dimension));

    private string Spelt(Formula formula) => PlainText.Of(_layout.Lay(formula, Setting.Linear.Room));

    private void AddHead(List<Block> blocks)
    {
        var (ratio, governing) = (_calculation.Utilisation, _calculation.Governing);
        Sheet.AddLine(((Heading)blocks[0]).Text, Look.Title);
        Sheet.AddLine(((Paragraph)blocks[1]).Text, Look.Muted);
        var label = Verdicts.Of(_calculation).Label;
        Sheet.Add("Verdict", Cell.Of(label, Look.Verdict, 2), default, Cell.Of(Caveat(), Look.Objection, 6));
        Sheet.Add(
            "Utilisation", new(ratio ?? new Datum(governing is null ? "none" : Wording.NoResistance), Look.Ratio), default,
            Cell.Of(Cause(), Look.LiveText, 6));
        var advice = _dependence.HasParts
            ? "The values of the parts are constants and follow no change. To try other numbers, run the check again."
            : "Try other numbers in the yellow cells. Run the check again before you sign them.";
        Sheet.Add("Changed values", new(0, Look.General), default, Cell.Of(advice, Look.Muted, 6));
        Sheet.Add("Objections", new(0, Look.General), default, Cell.Of("The last column says where the sheet no longer follows the rules.", Look.Muted, 6));
        Sheet.Add([.. _columns.Select(column => Cell.Of(column, Look.Band))]);
        foreach (var banner in blocks.TakeWhile(block => block is not Heading { Level: > 1 }).OfType<Banner>().Where(banner => !banner.IsVerdict))
        {
            Sheet.Add(Cell.Of(banner.Label, Look.Objection), Cell.Of(banner.Text, span: _columns.Length - 1));
        }
    }

    private string Cause()
    {
        if (Verdicts.FailsByRequirement(_calculation))
        {
            return Unmet + Verdicts.Unmet(_calculation, _notation);
        }

        return _calculation.Governing is null
            ? NothingGoverns
            : GovernedBy + Verdicts.Governing(_calculation, _notation);
    }

    private string Caveat()
    {
        if (_calculation.Status == Status.Invalid)
        {
            return "The case cannot be calculated. Nothing is verified.";
        }

        var open = Verdicts.NotChecked(_calculation);
        return Verdicts.Join(
            _calculation.Status == Status.OutsideRange ? "The rules do not apply to this case, so it cannot pass." : "",
            Verdicts.Gap(_calculation),
            open == 0 ? "" : $"{Wording.Count(open, "verification")} not checked.",
            Verdicts.Lacked(_calculation));
    }

    private void EnlivenHead(Stretch inputs, Stretch ratios, Stretch requirements, Stretch all)
    {
        var objector = $"MATCH(\"?*\",{all.In('I')},0)";
        var good = _calculation.IsComplete
            ? Label(ratios.IsEmpty ? Status.Computed : Status.Pass)
            : Quote(Verdicts.Incomplete);
        var status = _calculation.Status == Status.OutsideRange ? Label(Status.OutsideRange)
            : $"IF(COUNTIF({all.In('C')},{Quote(Wording.Met(false))})>0,{Label(Status.Fail)},{good})";
        Set(2, 1, Unless(Quote(Void), status));
        Set(2, 3, Unless(
            $"\"Row \"&({objector}+{Spell(HeadRows)})&\", \"&INDEX({all.In('A')},{objector})&\": \"&INDEX({all.In('I')},{objector})&\". Run the check again.\"",
            Quote(Caveat())));
        if (!ratios.IsEmpty)
        {
            var (range, none) = (ratios.In('B'), Quote(Wording.NoResistance));
            Set(3, 1, Unless("\"void\"", $"IF(COUNTIF({range},{none})>0,{none},MAX({range}))"));
        }

        Set(3, 3, ratios.IsEmpty && requirements.IsEmpty ? null : Unless("\"\"", LiveCause(ratios, requirements)));
        Set(4, 1, inputs.IsEmpty ? null : $"SUM({inputs.In('H')})");
        Set(5, 1, $"COUNTIF({all.In('I')},\"?*\")");

        void Set(int row, int column, string? formula) => Sheet.Rows[row][column] = Sheet.Rows[row][column] with { Formula = formula };
        static string Label(Status status) => Quote(Wording.Of(status).Label);
    }

    private string LiveCause(Stretch ratios, Stretch requirements)
    {
        var governing = ratios.IsEmpty
            ? Quote(NothingGoverns)
            : $"{Quote(GovernedBy)}&INDEX({ratios.In('A')},MATCH({Utilisation},{ratios.In('B')},0))";
        if (requirements.IsEmpty || _calculation.Status == Status.OutsideRange)
        {
            return governing;
        }

        var notMet = Quote(Wording.Met(false));
        var areRatiosMet = ratios.IsEmpty ? "TRUE" : IsAtMostOne(Utilisation);
        var unmet = $"{Quote(Unmet)}&INDEX({requirements.In('A')},MATCH({notMet},{requirements.In('C')},0))";
        return $"IF(AND({areRatiosMet},COUNTIF({requirements.In('C')},{notMet})>0),{unmet},{governing})";
    }

    private static string Unless(string voided, string holding) => $"IF({Objections}>0,{voided},{holding})";

    private void AddTables(List<Block> blocks)
    {
        foreach (var table in blocks.OfType<Table>().Where(table => table.Caption.Length > 0))
        {
            Sheet.AddLine(new Phrase(table.Caption, " (as calculated; this table follows no change)"), Look.Heading);
            Sheet.Add([.. table.Columns.Select(column => Cell.Of(column.Heading, Look.Band))]);
            foreach (var row in table.Rows)
            {
                Sheet.Add([.. row.Cells.Select(cell => Cell.Of(cell, span: row.IsGap ? _columns.Length : 0))]);
            }
        }
    }

    /// <summary>What is not checked or not covered, and the basis, as in every report.</summary>
    private void AddClosing(List<Block> blocks)
    {
        foreach (var (first, second) in blocks.Zip(blocks.Skip(1)))
        {
            if (first is Heading heading && second is Bullets or Facts)
            {
                Sheet.AddLine(heading.Text, Look.Band);
                Sheet.AddFacts(second as Facts ?? new([("", ((Bullets)second).Items)]));
            }
        }
    }

    /// <summary>Rows that follow each other.</summary>
    private readonly record struct Stretch(int First, int Last)
    {
        public bool IsEmpty => Last < First;

        public string In(char column) => $"{column}{Spell(First)}:{column}{Spell(Last)}";
    }
}
