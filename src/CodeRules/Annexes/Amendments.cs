using CodeRules.Contracts;

namespace CodeRules;

/// <summary>What one annex does to one check, worked out once.</summary>
internal sealed class Amendments
{
    /// <exception cref="InvalidOperationException">A value does not fit its parameter, or two parts of the annex claim one thing.</exception>
    public Amendments(Check check, IReadOnlyList<Annex> parts)
    {
        Info = new(parts[0].Code, string.Join("; ", parts.Select(part => part.Document).Distinct()));
        Values = [.. check.Parameters.Select(parameter => ValueOf(parameter, parts))];
        Replacements = parts.SelectMany(part => part.Replacements).GroupBy(replacement => replacement.Id).ToDictionary(
            same => same.Key,
            same => same.Count() == 1 ? (same.First().Formula, same.First().Source) : throw Twice(same.Key));
        Additions = [.. parts.SelectMany(part => part.Additions).Where(added => added.Check == check.Info.Id).Select(added => added.Clauses)];
    }

    public AnnexInfo Info { get; }

    /// <summary>For each of the check's parameters.</summary>
    public (Datum Value, string Source)?[] Values { get; }

    public Dictionary<string, (Func<Calc, Value?> Formula, string Source)> Replacements { get; }

    public Action<Calc>[] Additions { get; }

    private (Datum, string)? ValueOf(Parameter parameter, IReadOnlyList<Annex> parts)
    {
        var rows = parts.SelectMany(part => part.Values).Where(row => row.Id == parameter.Id).ToList();
        if (rows.Count != 1)
        {
            return rows.Count == 0 ? null : throw Twice(parameter.Id);
        }

        var input = parameter.Input;
        return (InputReader.Read(input, new Given(input.Name, rows[0].Value), out var size, out _) ?? input.Refuse(size)) is { } error
            ? throw new InvalidOperationException($"In annex {Info.Code}, {parameter.Id} {error}")
            : (input.Words is { } words ? words.WordOf(size) : new Datum(size, input.Unit.Dimension), rows[0].Source);
    }

    private InvalidOperationException Twice(string id) => new($"Annex {Info.Code} claims {id} twice");
}
