using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Documents;

/// <summary>Reads the values under <c>inputs</c> and <c>parameters</c>: texts, lists, links and lists in files.</summary>
/// <param name="file">The file's name, for places.</param>
/// <param name="mark">The decimal mark that the file states.</param>
/// <param name="showsComma">Whether some number of the file has a decimal comma.</param>
/// <param name="readList">Reads the rows of a list from the file that a case names.</param>
internal sealed class ValueReader(
    string file, DecimalMark mark, bool showsComma, Func<ListSource, IReadOnlyList<IReadOnlyList<Given>>> readList)
{
    private static readonly string[] _linkKeys = ["from", "value", "factor"];
    private static readonly string[] _listKeys = ["file", "columns"];

    public Given[] Read(Mapping? values, Precedence precedence = Precedence.Own) =>
    [
        .. (values?.Pairs ?? []).Select((pair, i) => Read(pair, values!.Pairs.ElementAtOrDefault(i + 1)) with { Precedence = precedence })
            .Where((_, i) => i == 0 || !IsRestOfNumber(values!.Pairs[i - 1], values.Pairs[i])),
    ];

    /// <summary>YAML reads <c>{t: 1,5 mm}</c> as <c>t: 1</c> and a key <c>5 mm</c> with no value.</summary>
    private static bool IsFragment(Pair? pair) => pair is { Key: [>= '0' and <= '9', ..], Value: Scalar { Text: null } };

    /// <summary>The number that was cut is refused, so its rest needs no error of its own.</summary>
    private static bool IsRestOfNumber(Pair before, Pair pair) => IsFragment(pair) && before.Value is Scalar { Text: [.., >= '0' and <= '9'] };

    private static Given Refuse(Given given, string error) => given with { Error = error };

    private Given Read(Pair pair, Pair? next)
    {
        var given = new Given(pair.Key, default) { Place = $"{file}:{pair.Line}", Mark = mark };
        return pair.Value switch
        {
            Scalar when IsFragment(next) => Refuse(given, "is cut at a comma: inside { }, put a number with a comma in quotes"),
            Scalar { IsNumber: true } number => given with { Datum = number.Text, Mark = DecimalMark.Point },
            Scalar { Text: { } text } when showsComma && mark == DecimalMark.Unknown && text.Contains('.') && Quantities.IsAmbiguous(text) =>
                Refuse(given, $"is ambiguous: {Names.Quote(text)} stands in a file with decimal commas. Add 'decimal: comma' or 'decimal: point' to the file"),
            Scalar { Text: { } text } when text.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) =>
                ReadFile(given, new(given.Name, text, [], mark)),
            Scalar scalar => given with { Datum = scalar.Text },
            Sequence rows => ReadRows(given, rows),
            Mapping list when list.Pairs.Exists(key => Names.Normalise(key.Key) == "file") => ReadList(given, list),
            _ => ReadLink(given, (Mapping)pair.Value),
        };
    }

    private Given ReadRows(Given given, Sequence rows) => rows.Items.Find(row => row is not Mapping) is { } stray
        ? Refuse(given, $"must be one value, or rows of named fields such as {{x: 1}}; the item in line {stray.Line} is neither")
        : given with { Items = [.. rows.Items.Select(row => Read((Mapping)row))] };

    private Given ReadList(Given given, Mapping list)
    {
        string? error = null;
        var fields = new Fields(list, _listKeys, "a list from a file", (_, text) => error ??= text.TrimEnd('.'));
        var path = fields.Text("file");
        var columns = new List<ColumnMap>();
        foreach (var (_, field, column) in fields.Mapping("columns")?.Pairs ?? [])
        {
            if (column is Scalar { Text: { Length: > 0 } text })
            {
                columns.Add(new(text, field));
            }
            else
            {
                error ??= $"the column of {Names.Quote(field)} must be a heading or a position";
            }
        }

        return error is not null || path is null
            ? Refuse(given, "cannot be read: " + (error ?? "'file' is empty"))
            : ReadFile(given, new(given.Name, path, columns, mark));
    }

    private Given ReadFile(Given given, ListSource source)
    {
        try
        {
            return given with { Items = readList(source) };
        }
        catch (CaseFileException error)
        {
            return Refuse(given, "cannot be read: " + error.Message.TrimEnd('.'));
        }
    }

    private Given ReadLink(Given given, Mapping link)
    {
        string? error = null;
        var fields = new Fields(link, _linkKeys, "a link", (_, text) => error ??= "is no valid link: " + text.TrimEnd('.'));
        var (from, value, factor) = (fields.Text("from"), fields.Text("value"), fields.Text("factor") ?? "1");
        var factorMark = fields["factor"] is Scalar { IsNumber: true } ? DecimalMark.Point : mark;
        return error is not null || from is null || value is null
            ? Refuse(given, error ?? "must be one value, or a link with 'from' and 'value'")
            : Quantities.TryParse(factor, factorMark, out var number, out var unit, out _) && unit.Dimension == Dimension.None && !unit.IsAngle
                ? given with { Link = new(from, value, number * unit.Size) }
                : Refuse(given, $"has the factor {Names.Quote(factor)}, which is no pure number");
    }
}
