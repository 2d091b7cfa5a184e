namespace CodeRules.Testing;

/// <summary>
/// Makes each action of a case absurdly large, in both senses, and finds those under which it still passes.
/// </summary>
internal static class GrowingActions
{
    // In the input's own unit: a billion kN, kN*m, MPa or mm.
    private static readonly double[] _sizes = [1e9, -1e9];

    /// <summary>One line for each such action, as in <c>acme/tie: N_Ed (negative)</c>.</summary>
    public static IEnumerable<string> Unbounded(Engine engine, Case @case)
    {
        if (engine.Find(@case.Check, @case.Annex, out _) is not { } check)
        {
            return [];
        }

        return
            from size in _sizes
            from grown in Grow(check.Inputs, @case.Inputs, size)
            where engine.Evaluate(@case with { Inputs = grown.Inputs }) is { Status: Status.Pass, IsComplete: true }
            select $"{check.Info.Id}: {grown.Name}{(size < 0 ? " (negative)" : "")}";
    }

    /// <summary>
    /// The inputs with one action set to the size, for each action in turn. In a list, it is that of the first row.
    /// </summary>
    private static IEnumerable<(string Name, IReadOnlyList<Given> Inputs)> Grow(
        IReadOnlyList<InputInfo> declared, IReadOnlyList<Given> inputs, double size)
    {
        string[] names = [.. declared.Select(input => input.Name)];
        for (var i = 0; i < declared.Count; i++)
        {
            var input = declared[i];
            var given = inputs.FirstOrDefault(one => Names.IndexOf(names, one.Name) == i);
            Given[] others = [.. inputs.Where(one => !ReferenceEquals(one, given))];
            if (input.IsAction)
            {
                var grown = new Datum(size * input.Unit.Size, input.Unit.Dimension);
                yield return (input.Name, [.. others, new(input.Name, grown)]);
            }
            else if (given?.Items is [var first, ..] rows)
            {
                foreach (var (field, row) in Grow(input.Fields, first, size))
                {
                    yield return ($"{input.Name}.{field}", [.. others, given with { Items = [row, .. rows.Skip(1)] }]);
                }
            }
        }
    }
}
