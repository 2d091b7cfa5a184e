using CodeRules.Catalogue;

namespace CodeRules.Studies;

/// <summary>Puts the points of a grid in order of merit: by the objective, then by the lesser value of each variable, numbers before words.</summary>
internal sealed class Ranking
{
    private const string Mass = "mass", Utilisation = "utilisation";

    private static readonly Dimension _massPerLength = Units.kg.Dimension / Units.m.Dimension;

    private readonly Study _study;
    private readonly Variable[] _ties, _sections;
    private readonly Dictionary<Variable, double[]> _sizes;
    private readonly Expression _expression;
    private readonly Func<int, Outcome, Value>[] _sources;

    public Ranking(Study study, Objective? objective)
    {
        _study = study;
        _sections = [.. study.Variables.Where(variable => variable.Target.Input?.Catalogue == Catalogues.Section)];
        _ties = [.. study.Variables.OrderBy(variable =>
            !(variable.IsNumeric || _sections.Contains(variable) || variable.Target.Input?.Catalogue == Catalogues.Bolt))];
        _sizes = study.Variables.ToDictionary(variable => variable, SizesOf);
        Objective = objective ?? Objective.Least(DefaultExpression());

        // The name of a list's field may hold any character.
        var variable = study.Variables.FirstOrDefault(variable => variable.Name == Objective.Expression.Trim());
        _expression = new(variable is null ? Objective.Expression : "x");
        _sources = variable is null ? [.. _expression.Symbols.Select(SourceOf)] : [SourceOf(variable)];
    }

    public Objective Objective { get; }

    public List<string> Wanted { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>Whether the objective is no quantity but a place among words.</summary>
    public bool IsOrdinal { get; private set; }

    public Value ObjectiveAt(int point, Outcome outcome) => _expression.Evaluate(Array.ConvertAll(_sources, source => source(point, outcome)));

    /// <summary>Whether the first point comes before the second.</summary>
    public bool IsBetter(int point, double objective, int other, double otherObjective)
    {
        if (!Tolerance.Equal(objective, otherObjective))
        {
            return objective < otherObjective != Objective.IsGreatest;
        }

        foreach (var variable in _ties)
        {
            var (size, otherSize) = (SizeAt(variable, point), SizeAt(variable, other));
            if (!Tolerance.Equal(size, otherSize))
            {
                return size < otherSize;
            }
        }

        return point < other;
    }

    private double SizeAt(Variable variable, int point) => _sizes[variable][_study.IndexOf(variable, point)];

    /// <summary>Words that have no size rank as they are listed.</summary>
    private double[] SizesOf(Variable variable)
    {
        var indices = Enumerable.Range(0, variable.Count);
        return CatalogueSizes(variable) is { } sizes && !sizes.Any(double.IsNaN) ? sizes : [.. indices.Select(variable.Position)];
    }

    private double[]? CatalogueSizes(Variable variable, Finish? finish = null) =>
        variable.Target.Input?.Catalogue is { } catalogue && new Shelf(_study.Engine, _study.Case, catalogue) is var shelf
            ? [.. Enumerable.Range(0, variable.Count).Select(i => shelf.SizeOf(variable.Text(i), finish))]
            : null;

    private string DefaultExpression()
    {
        if (_sections.Length > 0)
        {
            return Mass;
        }

        var numbers = _study.Variables.Where(variable => variable.IsNumeric).ToList();
        var areas = _study.Samples.Select(sample => sample.Find("A")?.Value).Where(area => area?.Dimension == Units.m2.Dimension).Distinct();
        if (numbers.Count > 1 && areas.Count() > 1)
        {
            return "A";
        }

        if (numbers.Count > 1)
        {
            Warnings.Add($"With no objective, the least {string.Join(" is taken, and then the least ", numbers.Select(variable => variable.Name))}.");
        }

        return _ties[0].Name;
    }

    private Func<int, Outcome, Value> SourceOf(string typed)
    {
        var isOwn = _study.Samples.Any(sample => sample.Find(typed) is not null);
        if (!isOwn && Names.Normalise(typed) is Mass or Utilisation or "utilization")
        {
            return Names.Normalise(typed) == Mass ? MassSource() : (_, outcome) => outcome.Utilisation ?? double.NaN;
        }

        var name = _study.Spell(typed);
        if (_study.Variables.FirstOrDefault(variable => variable.Name == name) is { } varied)
        {
            return SourceOf(varied);
        }

        Wanted.Add(name);
        return (_, outcome) => outcome.Find(name)?.Value is { Kind: DatumKind.Number } number ? Value.FromSI(number.SI, number.Dimension) : double.NaN;
    }

    private Func<int, Outcome, Value> SourceOf(Variable variable)
    {
        IsOrdinal |= !variable.IsNumeric;
        return (point, _) => Value.FromSI(SizeAt(variable, point) * variable.Unit.Size, variable.Unit.Dimension);
    }

    /// <summary>The sum of the varied sections' masses per length.</summary>
    private Func<int, Outcome, Value> MassSource()
    {
        const string Advice = "Give an objective, such as the area h_w*t_w+2*b_f*t_f.";
        if (_sections.Length == 0 || _sections.Any(_study.Clearing.Overridden.Contains))
        {
            throw new StudyException($"The mass is known only of sections that are varied and keep the catalogue's dimensions. {Advice}");
        }

        // The finish sets the corners of a hollow section, and so its mass.
        var finish = _study.Variables.FirstOrDefault(variable => variable.Name == "finish");
        var masses = Enumerable.Range(0, finish?.Count ?? 1)
            .Select(i => Enum.TryParse<Finish>(finish?.Text(i), ignoreCase: true, out var made) ? made : default(Finish?))
            .Select(made => Array.ConvertAll(_sections, section => CatalogueSizes(section, made)!)).ToArray();
        return (point, _) => Value.FromSI(
            masses[finish is null ? 0 : _study.IndexOf(finish, point)].Select((mass, i) => mass[_study.IndexOf(_sections[i], point)]).Sum(), _massPerLength);
    }
}
