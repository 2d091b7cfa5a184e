using CodeRules.Catalogue;

namespace CodeRules.Studies;

/// <summary>
/// The designs of a structure, and their mass before any analysis. A design holds an index for each variable. Its mass
/// is a constant plus, for each varied section, the length of the members that take it times its mass per length.
/// </summary>
internal sealed class DesignSpace : IComparer<int[]>
{
    public const string Mass = "mass";

    private readonly double[][] _sizes;
    private readonly double[] _lengths;
    private readonly double _constant;

    private DesignSpace(double[][] sizes, double[] lengths, double constant)
    {
        _sizes = sizes;
        _lengths = lengths;
        _constant = constant;
        Rising = Array.ConvertAll(sizes, size => Enumerable.Range(0, size.Length).OrderBy(i => size[i]).ToArray());
    }

    /// <summary>For each variable, its indices from the lightest section or the weakest grade on.</summary>
    public int[][] Rising { get; }

    public int Variables => _sizes.Length;

    public double Count => _sizes.Aggregate(1.0, (product, sizes) => product * sizes.Length);

    /// <summary>
    /// Learns the lengths by changing one section at a time. Null if the check gives no mass for that.
    /// </summary>
    public static DesignSpace? Of(Study study)
    {
        double[][] sizes = [.. study.Variables.Select(variable => SizesOf(study, variable))];
        if (sizes.Any(size => size.Any(double.IsNaN)))
        {
            return null;
        }

        var lightest = Array.ConvertAll(sizes, size => Array.IndexOf(size, size.Min()));
        var least = Weigh(study, lightest);
        var lengths = new double[sizes.Length];
        for (var v = 0; v < sizes.Length; v++)
        {
            var range = sizes[v].Max() - sizes[v].Min();
            if (range > 0 && study.Variables[v].Target.Input!.Catalogue == Catalogues.Section)
            {
                lengths[v] = (Weigh(study, With(lightest, v, Array.IndexOf(sizes[v], sizes[v].Max()))) - least) / range;
            }
        }

        var constant = least - lengths.Select((length, v) => length * sizes[v].Min()).Sum();
        return double.IsNaN(constant) ? null : new(sizes, lengths, constant);
    }

    public static int[] With(int[] design, int variable, int index)
    {
        int[] changed = [.. design];
        changed[variable] = index;
        return changed;
    }

    /// <summary>In kg.</summary>
    public double MassOf(int[] design)
    {
        var mass = _constant;
        for (var v = 0; v < design.Length; v++)
        {
            mass += _lengths[v] * _sizes[v][design[v]];
        }

        return mass;
    }

    /// <summary>Whether a variable changes the mass at all.</summary>
    public bool Weighs(int variable) => _lengths[variable] != 0;

    public bool IsLighter(int[] one, int[] other) => !Tolerance.AtMost(MassOf(other), MassOf(one));

    /// <summary>By mass, and then by the lesser value of each variable in turn.</summary>
    public int Compare(int[]? x, int[]? y)
    {
        const int Decimals = 6;
        var order = Math.Round(MassOf(x!), Decimals).CompareTo(Math.Round(MassOf(y!), Decimals));
        for (var v = 0; order == 0 && v < Variables; v++)
        {
            order = (_sizes[v][x![v]], x[v]).CompareTo((_sizes[v][y![v]], y[v]));
        }

        return order;
    }

    public IEnumerable<int[]> All() => Rising.Aggregate(
        (IEnumerable<int[]>)[[]], (designs, indices) =>
            designs.SelectMany(_ => indices, (design, i) => (int[])[.. design, i]));

    private static double[] SizesOf(Study study, Variable variable)
    {
        var shelf = new Shelf(study.Engine, study.Case, variable.Target.Input!.Catalogue!);
        return [.. Enumerable.Range(0, variable.Count).Select(i => shelf.SizeOf(variable.Text(i)))];
    }

    private static double Weigh(Study study, int[] design) =>
        study.Engine.Screen(study.CaseOf(design), Mass).Find(Mass)?.Value.SI ?? double.NaN;
}
