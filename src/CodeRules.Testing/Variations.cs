namespace CodeRules.Testing;

/// <summary>Changes one or two inputs of a case at random.</summary>
internal static class Variations
{
    private static readonly double[] _factors = [0, -1, 1e-300, 1e-6, 0.01, 0.1, 0.3, 0.5, 0.8, 1.25, 2, 3, 10, 100, 1e6, 1e300];

    public static (Case Case, string Change) Of(Case @case, Random random)
    {
        var changes = new List<string>();
        var inputs = Vary(@case.Inputs, random, changes);
        return (@case with { Inputs = random.Next(2) == 0 ? inputs : Vary(inputs, random, changes) }, string.Join(", ", changes));
    }

    private static IReadOnlyList<Given> Vary(IReadOnlyList<Given> inputs, Random random, List<string> changes)
    {
        if (inputs.Count == 0)
        {
            return inputs;
        }

        var chosen = inputs[random.Next(inputs.Count)];
        var varied = chosen with { Datum = default, Items = null };
        if (chosen.Items is { Count: > 0 } rows && random.Next(8) > 0)
        {
            var index = random.Next(rows.Count);
            changes.Add($"in row {index + 1} of {chosen.Name}");
            varied = chosen with { Items = [.. rows.Select((row, i) => i == index ? Vary(row, random, changes) : row)] };
        }
        else
        {
            if (random.Next(8) > 0 && Quantities.TryParse(chosen.Datum.ToString(), chosen.Mark, out var number, out var unit, out _))
            {
                varied = chosen with { Datum = new Datum(number * unit.Size * _factors[random.Next(_factors.Length)], unit.Dimension) };
            }

            changes.Add($"{chosen.Name} = '{varied.Datum}'");
        }

        return [.. inputs.Select(input => ReferenceEquals(input, chosen) ? varied : input)];
    }
}
