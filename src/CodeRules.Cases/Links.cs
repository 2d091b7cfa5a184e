namespace CodeRules.Cases;

/// <summary>Gives linked inputs their values. Of a calculation it keeps only the values that some link names.</summary>
internal sealed class Links(IReadOnlyList<Case> cases)
{
    private readonly ILookup<string, string> _wanted = cases
        .SelectMany(@case => In(@case.Inputs).Concat(In(@case.Parameters)))
        .ToLookup(link => link.From, link => link.Value);

    private readonly Dictionary<(string From, string Value), Found> _earlier = [];

    public bool IsWanted(string id) => _wanted.Contains(id);

    public Calculation Keep(Calculation calculation)
    {
        foreach (var name in _wanted[calculation.Id].Distinct())
        {
            _earlier[(calculation.Id, name)] = Find(calculation, name);
        }

        return calculation;
    }

    public Case Resolve(Case @case) => _wanted.Count == 0 ? @case : @case with { Inputs = Resolve(@case.Inputs), Parameters = Resolve(@case.Parameters) };

    private static IEnumerable<Link> In(IReadOnlyList<Given> values) =>
        values.Where(given => given.Items is not PackedRows)
            .SelectMany(given => given.Items?.Where(MayHoldLinks).SelectMany(In)
                ?? (given.Link is { } link ? [link] : []));

    private static bool MayHoldLinks(IReadOnlyList<Given> row) =>
        row.Any(field => field.Link is not null || field.Items is not null);

    private static Found Find(Calculation source, string name)
    {
        var from = $"case {Names.Quote(source.Id)}";
        if (source.Status == Status.Invalid)
        {
            return new(name, default, source.Status, $"comes from {from}, which is invalid");
        }

        if (source.Find(name) is { } exact)
        {
            return new(exact.Name, exact.Value, source.Status);
        }

        string[] names = [.. source.Values.Select(value => value.Name)];
        if (Names.IndexOf(names, name) is >= 0 and var index)
        {
            return new(names[index], source.Find(names[index])!.Value, source.Status);
        }

        var suggestion = Names.Suggest(names, name).TrimEnd('.');
        var error = $"takes {Names.Quote(name)} from {from}, which has no such value{suggestion}";
        return new(name, default, source.Status, error);
    }

    private static Given Take(Given given, Link link, Found found)
    {
        if (found.Error is not null)
        {
            return given with { Error = found.Error };
        }

        var value = found.Value;
        if (value.Kind != DatumKind.Number && link.Factor != 1)
        {
            var source = $"{found.Name} of case {Names.Quote(link.From)}";
            return given with { Error = $"has a factor, but {source} is no number" };
        }

        return given with
        {
            Datum = value.Kind == DatumKind.Number ? new Datum(value.SI * link.Factor, value.Dimension) : value,
            Link = link with { Value = found.Name },
            LinkIsOutsideRange = found.Status == Status.OutsideRange,
        };
    }

    private Given[] Resolve(IReadOnlyList<Given> values) => [.. values.Select(given => given switch
    {
        { Items: { } rows } when In([given]).Any() => given with { Items = [.. rows.Select(Resolve)] },
        { Link: { } link } when _earlier.TryGetValue((link.From, link.Value), out var found) =>
            Take(given, link, found),
        { Link: { } link } => given with
        {
            Error = cases.Any(other => other.Id == link.From)
                ? $"comes from case {Names.Quote(link.From)}, which must stand before this one"
                : $"comes from case {Names.Quote(link.From)}, which is not in this file{Names.Suggest(cases.Select(other => other.Id), link.From).TrimEnd('.')}",
        },
        _ => given,
    })];

    /// <summary>A value of an earlier case with that case's status, or why there is none.</summary>
    private sealed record Found(string Name, Datum Value, Status Status, string? Error = null);
}
