namespace CodeRules.Cases;

/// <summary>Gives linked inputs their values. It keeps only the calculations that some link names.</summary>
internal sealed class Links(IReadOnlyList<Case> cases)
{
    private readonly HashSet<string> _wanted = [.. cases.SelectMany(@case => In(@case.Inputs).Concat(In(@case.Parameters))).Select(link => link.From)];
    private readonly Dictionary<string, Calculation> _earlier = [];

    public bool IsWanted(string id) => _wanted.Contains(id);

    public Calculation Keep(Calculation calculation)
    {
        if (IsWanted(calculation.Id))
        {
            _earlier[calculation.Id] = calculation;
        }

        return calculation;
    }

    public Case Resolve(Case @case) => _wanted.Count == 0 ? @case : @case with { Inputs = Resolve(@case.Inputs), Parameters = Resolve(@case.Parameters) };

    private static IEnumerable<Link> In(IReadOnlyList<Given> values) =>
        values.SelectMany(given => given.Items?.Where(row => row.Any(field => field.Link is not null || field.Items is not null)).SelectMany(In)
            ?? (given.Link is { } link ? [link] : []));

    private static Given Take(Given given, Link link, Calculation source)
    {
        var from = $"case {Names.Quote(link.From)}";
        if (source.Status == Status.Invalid)
        {
            return given with { Error = $"comes from {from}, which is invalid" };
        }

        var entry = source.Find(link.Value);
        if (entry is null)
        {
            string[] names = [.. source.Values.Select(value => value.Name)];
            if (Names.IndexOf(names, link.Value) is >= 0 and var index)
            {
                entry = source.Find(names[index])!;
            }
            else
            {
                return given with { Error = $"takes {Names.Quote(link.Value)} from {from}, which has no such value{Names.Suggest(names, link.Value).TrimEnd('.')}" };
            }
        }

        return entry.Value.Kind != DatumKind.Number && link.Factor != 1
            ? given with { Error = $"has a factor, but {entry.Name} of {from} is no number" }
            : given with
            {
                Datum = entry.Value.Kind == DatumKind.Number ? new Datum(entry.Value.SI * link.Factor, entry.Value.Dimension) : entry.Value,
                Link = link with { Value = entry.Name },
                LinkIsOutsideRange = source.Status == Status.OutsideRange,
            };
    }

    private Given[] Resolve(IReadOnlyList<Given> values) => [.. values.Select(given => given switch
    {
        { Items: { } rows } when In([given]).Any() => given with { Items = [.. rows.Select(Resolve)] },
        { Link: { } link } when _earlier.TryGetValue(link.From, out var source) => Take(given, link, source),
        { Link: { } link } => given with
        {
            Error = cases.Any(other => other.Id == link.From)
                ? $"comes from case {Names.Quote(link.From)}, which must stand before this one"
                : $"comes from case {Names.Quote(link.From)}, which is not in this file{Names.Suggest(cases.Select(other => other.Id), link.From).TrimEnd('.')}",
        },
        _ => given,
    })];
}
