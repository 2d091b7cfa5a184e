using System.Diagnostics.CodeAnalysis;

namespace CodeRules.Structures;

/// <summary>Tells what the name of each row of forces stands for, and counts the rows that are left out.</summary>
/// <param name="calc">Refuses a row.</param>
/// <param name="rows">The rows.</param>
/// <param name="cases">The listed load cases.</param>
/// <param name="types">The type of each listed combination.</param>
[SuppressMessage("CodeRules", "CR101", Justification = "It only sorts the rows; the log counts those left out.")]
internal sealed class ForceNames(Calc calc, PackedRows rows, RowIndex cases, Dictionary<string, CombinationType> types)
{
    private const string Modes = "mode shapes, which are no actions";
    private const string Serviceability = "combinations for serviceability";
    private const string Cases = "load cases, which are combined only if load_cases lists them";

    private readonly TextColumn _step = rows.Texts("step");
    private readonly Field _combination = new(rows.Texts("combination"));
    private readonly Field _case = new(rows.Texts("case"));
    private readonly Field _load = new(rows.Texts("load"));
    private readonly Dictionary<(string Id, bool IsCase), ForceName> _names = [];
    private readonly Dictionary<(string Reason, string Id), int> _leftOut = [];
    private readonly bool[] _isMode =
        [.. rows.Texts("step").Texts.Select(step => step.Equals("mode", StringComparison.OrdinalIgnoreCase))];

    /// <summary>The combinations that the rows name, with their types.</summary>
    public Dictionary<string, CombinationType> Combinations { get; } = [];

    /// <summary>The design combinations that some member has.</summary>
    public IEnumerable<ForceName> Design => _names.Values.Where(name => name.Case is null);

    /// <summary>The name of a row that was admitted.</summary>
    public ForceName At(int row) => FieldOf(row).At(row)!;

    /// <summary>Whether a row counts. Ask once for each.</summary>
    public bool Admit(int row)
    {
        var field = FieldOf(row);
        if (Math.Sign(_combination.Codes[row]) + Math.Sign(_case.Codes[row]) + Math.Sign(_load.Codes[row]) != 1)
        {
            throw calc.Invalid("forces", $"{Describe(row)} needs one of combination, case and load.");
        }

        var isMode = _isMode[_step[row]];
        if (!isMode && field.At(row) is not null)
        {
            return true;
        }

        var id = field.TextAt(row);
        var isCase = field == _case || (field == _load && cases.Find(id) is not null);
        if ((isMode ? Modes : WhyLeftOut(id, isCase)) is { } reason)
        {
            _leftOut.TryGetValue((reason, id), out var count);
            _leftOut[(reason, id)] = count + 1;
            return false;
        }

        field.Names[field.Codes[row]] = NameOf(id, isCase, row);
        return true;
    }

    public string Describe(int row)
    {
        var name = FieldOf(row).TextAt(row);
        var under = name.Length == 0 ? "" : $" under {Names.Quote(name)}";
        return $"In forces, a row of member {Names.Quote(rows.Texts("member").DatumAt(row).ToString())}{under}";
    }

    /// <summary>Logs <c>rows_left_out</c>, and says which rows these are.</summary>
    public void Log()
    {
        calc.Solved("rows_left_out", _leftOut.Values.Sum(), "counting", "Rows of forces that are left out");
        foreach (var same in _leftOut.GroupBy(each => each.Key.Reason))
        {
            var count = Numbers.Format(same.Sum(each => each.Value), 10);
            var ids = Lists.Named([.. same.Select(each => each.Key.Id)]);
            calc.Warn($"Left out of forces: {count} {(count == "1" ? "row" : "rows")} of {same.Key} ({ids}).");
        }

        string[] guessed = [.. _load.Names.Where(name => name is { Case: null }).Select(name => name!.Id)];
        if (guessed.Length > 0)
        {
            calc.Warn(
                "The forces do not tell load cases from combinations. These are not in load_cases, and are taken as "
                + $"design combinations: {Lists.Named(guessed)}.");
        }
    }

    private Field FieldOf(int row)
    {
        if (_combination.Codes[row] != 0)
        {
            return _combination;
        }

        return _case.Codes[row] != 0 ? _case : _load;
    }

    private string? WhyLeftOut(string id, bool isCase)
    {
        if (isCase)
        {
            return cases.Count == 0 ? Cases : null;
        }

        Combinations[id] = types.TryGetValue(id, out var type) ? type : CombinationType.Uls;
        if (Combinations.Count > Loading.MostCombinations)
        {
            throw calc.Invalid("forces", "forces name over 20,000 combinations. Check them in several cases.");
        }

        return Combination.IsDesignType(Combinations[id]) ? null : Serviceability;
    }

    private ForceName NameOf(string id, bool isCase, int row)
    {
        if (isCase && cases.Find(id) is null)
        {
            var unknown = cases.Unknown(id, "case in load_cases");
            throw calc.Invalid("forces", $"{Describe(row)} {unknown}{(unknown.Last() == '?' ? "" : ".")}");
        }

        if (!_names.TryGetValue((id, isCase), out var name))
        {
            name = _names[(id, isCase)] = new(id, isCase ? cases[id] : null);
        }

        return name;
    }

    /// <summary>A column of names, with what each stands for once a row has been admitted under it.</summary>
    private sealed class Field(TextColumn codes)
    {
        public TextColumn Codes => codes;

        public ForceName?[] Names { get; } = new ForceName?[codes.Texts.Count];

        public ForceName? At(int row) => Names[codes[row]];

        public string TextAt(int row) => codes.Texts[codes[row]];
    }
}
