namespace CodeRules.Catalogue;

/// <summary>Checks a section that a user has defined, and adds the properties that follow from its dimensions.</summary>
internal static class OwnSections
{
    private static readonly string[] _finishes = ["cold", "hot"];

    private static readonly Dictionary<string, Unit> _units = new (IEnumerable<string> Symbols, string Unit)[]
    {
        ([.. SectionDimensions.Symbols, "h_w", "t_max", "i_y", "i_z"], "mm"),
        (["A", "A_v"], "mm^2"),
        (["W_el_y", "W_el_z", "W_pl_y", "W_pl_z"], "cm^3"),
        (["I_y", "I_z", "I_min", "I_t"], "cm^4"),
        (["I_w"], "cm^6"),
        (["m"], "kg/m"),
    }.SelectMany(group => group.Symbols, (group, symbol) => (symbol, Unit: Unit.Parse(group.Unit))).ToDictionary(each => each.symbol, each => each.Unit);

    private static readonly string[] _symbols = ["shape", "finish", .. _units.Keys];

    public static CatalogueItem? Complete(CatalogueItem own, Finish? finish, out string? error)
    {
        var given = new Dictionary<string, Datum>();
        var fault = own.Values.Where(value => value.Value.Kind != DatumKind.None).Select(value => Read(value.Key, value.Value, given))
            .FirstOrDefault(text => text is not null);
        if (finish is { } made)
        {
            given["finish"] = _finishes[(int)made];
        }

        var section = own with { Values = given };
        fault ??= given.ContainsKey("shape") ? Fault(section) : null;
        error = fault is null ? null : $"{Names.Quote(own.Name)} is not defined soundly: {fault}";
        return fault is null ? WithProperties(section) : null;
    }

    /// <summary>What the user gives wins over what follows from the dimensions.</summary>
    private static CatalogueItem WithProperties(CatalogueItem given)
    {
        var values = given.Values.ToDictionary(value => value.Key, value => value.Value);
        if (values.ContainsKey("shape"))
        {
            SectionTable.WithProperties(given.Name, given.Source, values);
        }

        foreach (var value in given.Values)
        {
            values[value.Key] = value.Value;
        }

        var section = given with { Values = values };
        var isAngle = given["shape"].Word == "angle";
        if (!isAngle && given.Number("I_min") is null
            && (section.Number("I_y"), section.Number("I_z")) is ({ } I_y, { } I_z))
        {
            values["I_min"] = Min(I_y, I_z);
        }

        return section;
    }

    private static string? Fault(CatalogueItem section)
    {
        var (shape, word) = (SectionTable.ShapeOf(section), section["shape"].Word);
        if (SectionDimensions.NeededBy(shape).FirstOrDefault(symbol => section.Number(symbol) is null) is { } missing)
        {
            return $"{missing} is missing, which the shape {word} needs";
        }

        if (SectionDimensions.Symbols.FirstOrDefault(symbol => section.Number(symbol) is not null && !SectionDimensions.Has(shape, symbol)) is { } stray)
        {
            return $"the shape {word} has no dimension {stray}";
        }

        var size = SectionTable.DimensionsOf(section);
        return size.Fault() is var (symbol, text) ? $"{symbol} {text}"
            : size is { r_o: not null } && !new SectionProperties(default, size).CornersFit.Unlogged ? "its corner radii do not fit b and t"
            : size is { r_o: null, r_i: not null } ? "r_o is missing, which is needed with r_i"
            : null;
    }

    /// <returns>What is wrong with the value, or null once it is stored under its proper symbol.</returns>
    private static string? Read(string name, Datum value, Dictionary<string, Datum> into)
    {
        if (Names.IndexOf(_symbols, name) is not (>= 0 and var index))
        {
            return $"{Names.Quote(name)} is no value of a section{Names.Suggest(_symbols, name).TrimEnd('.')}";
        }

        var symbol = _symbols[index];
        if (into.ContainsKey(symbol))
        {
            return $"{symbol} is given twice";
        }

        if (!_units.TryGetValue(symbol, out var unit))
        {
            var words = symbol == "shape" ? SectionTable.Shapes : _finishes;
            into[symbol] = Names.IndexOf(words, value.ToString()) is >= 0 and var word ? words[word] : null;
            return into[symbol].Word is null ? $"{symbol} must be one of {string.Join(", ", words)}, not {Names.Quote(value.ToString())}" : null;
        }

        var number = into[symbol] = value.Word is { } text && Quantities.TryParse(text, DecimalMark.Unknown, out var size, out var typed, out _)
            ? new Datum(size * typed.Size, typed.Dimension)
            : value;
        var mayBeZero = symbol is "r" or "r_o" or "r_i" or "r_toe" or "a_weld" or "I_w";
        return number.Kind != DatumKind.Number || number.Dimension != unit.Dimension
            ? $"{symbol} must be {unit.Dimension} with its unit, such as {unit}, not {Names.Quote(value.ToString())}"
            : (number.SI > 0 || (mayBeZero && number.SI == 0)) && number.SI < 1e9 ? null
            : $"{symbol} cannot be {Names.Quote(value.ToString())}";
    }
}
