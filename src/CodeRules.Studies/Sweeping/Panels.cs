using CodeRules.Drawings;

namespace CodeRules.Studies;

/// <summary>What a plot shows of each point: a value, or without a name the utilisation.</summary>
internal sealed record Ordinate(Sweep Sweep, string? Name, Unit Unit)
{
    public string Title => Name is null ? "Utilisation" : Unit.Text.Length == 0 ? Name : $"{Name} [{Unit}]";

    public double At(int point) => Sweep.Outcomes[point] switch
    {
        { Status: Status.Invalid } => double.NaN,
        var outcome when Name is null => outcome.Utilisation ?? double.NaN,
        var outcome => outcome.Find(Name)?.Value is { Kind: DatumKind.Number } number ? number.SI / Unit.Size : double.NaN,
    };
}

/// <summary>Chooses the axes of a sweep's plot, and makes one curve or map for each combination of the other variables.</summary>
internal static class Panels
{
    public const string Outside = "outside the range";

    private const int MostCurves = 4, MostMaps = 6;

    public static Drawing? Draw(Sweep sweep, Ordinate shown)
    {
        var study = sweep.Study;
        var axes = study.Variables.OrderBy(variable => variable.Count == 1).ThenBy(variable => !variable.IsNumeric && variable.Count <= MostCurves)
            .ThenByDescending(variable => study.Variables.Count > 2 ? variable.Count : 0).ToList();
        var caption = $"{shown.Name ?? shown.Title} of case {study.Case.Id} over {string.Join(" and ", study.Variables.Select(variable => variable.Name))}";
        var others = axes.Skip(1).Where(variable => variable.Count > 1).ToList();
        if (study.Count / axes[0].Count <= MostCurves && !(others is [{ IsNumeric: true }] && axes[0].IsNumeric))
        {
            return new Curves(sweep, shown, axes[0]).Draw(caption, Slices(study, others));
        }

        var maps = new Maps(sweep, shown, axes[0], axes[1]);
        return study.Count / axes[0].Count / axes[1].Count > MostMaps
            ? null
            : Drawing.Stacked(caption, [.. Slices(study, others[1..]).Select(slice => maps.Draw(slice.Label, slice.Start))]);
    }

    /// <summary>The indices of a variable's values from the least to the greatest, and the edges of the cell of each.</summary>
    public static (int[] Order, double[] Edges) Cells(Variable variable)
    {
        int[] order = [.. Enumerable.Range(0, variable.Count).OrderBy(variable.Position)];
        var at = Array.ConvertAll(order, variable.Position);
        var (before, after) = at.Length == 1 ? (1, 1) : (at[1] - at[0], at[^1] - at[^2]);
        return (order, [at[0] - (before / 2), .. at.Zip(at.Skip(1), (a, b) => (a + b) / 2), at[^1] + (after / 2)]);
    }

    /// <summary>The stretches, each from its first place to before its last, in which a key stays the same.</summary>
    public static IEnumerable<(int From, int To, T Key)> Runs<T>(int count, Func<int, T> keyOf)
    {
        var (from, key) = (0, keyOf(0));
        for (var i = 1; i < count; i++)
        {
            var next = keyOf(i);
            if (!EqualityComparer<T>.Default.Equals(key, next))
            {
                yield return (from, i, key);
                (from, key) = (i, next);
            }
        }

        yield return (from, count, key);
    }

    /// <summary>The names of a variable's words, no more of them than an axis has room for.</summary>
    public static IEnumerable<(double At, LabelText Label)> Ticks(Variable variable, int most) => variable.IsNumeric ? []
        : Enumerable.Range(0, variable.Count).Where(i => i % (((variable.Count - 1) / most) + 1) == 0)
        .Select(i => (variable.Position(i), LabelText.Literal(variable.Text(i))));

    public static LabelText Title(Variable variable) => variable.Target.List is null ? variable.Heading : LabelText.Literal(variable.Heading);

    private static List<(string Label, int Start)> Slices(Study study, List<Variable> variables) => variables.Aggregate(
        new List<(string Label, int Start)> { ("", 0) },
        (slices, variable) => [.. slices.SelectMany(slice => Enumerable.Range(0, variable.Count).Select(i => (
            $"{slice.Label}, {(variable.IsNumeric || variable.Target.Input?.Catalogue is null ? variable.Name + " = " : "")}{variable.Text(i)}".TrimStart(
                ',', ' '),
            slice.Start + (i * study.StrideOf(variable)))))]);
}
