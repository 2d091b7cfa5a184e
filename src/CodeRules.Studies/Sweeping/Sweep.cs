using CodeRules.Drawings;

namespace CodeRules.Studies;

/// <summary>The outcomes of all the points of a grid.</summary>
public sealed class Sweep
{
    private const string ModeName = "mode";

    private readonly Outcome[] _outcomes;
    private readonly bool _hasOwnValues;

    internal Sweep(Study study, IReadOnlyList<string> values)
    {
        (Study, _hasOwnValues) = (study, values.Count > 0);
        string[] wanted = [.. (_hasOwnValues ? values.Select(study.Spell) : study.Check.Info.MainResults).Distinct()];
        _outcomes = Runner.Run(study, [.. wanted.Union([ModeName])], (_, outcome) => outcome);
        Values = [.. wanted.Select(name => (name, _outcomes.Select(outcome => outcome.Find(name)?.Unit).FirstOrDefault(unit => unit is not null)))
            .Where(value => value.Item2 is not null).Select(value => (value.name, value.Item2!))];
    }

    /// <summary>The grid.</summary>
    public Study Study { get; }

    /// <summary>One outcome a point, in order. Each holds the <see cref="Values"/> that its point has.</summary>
    public IReadOnlyList<Outcome> Outcomes => _outcomes;

    /// <summary>The values that were kept and that some point has, each with the unit to show it in.</summary>
    public IReadOnlyList<(string Name, Unit Unit)> Values { get; }

    /// <summary>What governs at a point: the verification, and the value <c>mode</c> if the check has one. Empty if there is neither.</summary>
    public string ModeAt(int point) =>
        (_outcomes[point].GoverningPath, _outcomes[point].Find(ModeName)?.Value.Word) switch
        {
            ({ } governing, { } mode) when governing != mode => $"{governing}: {mode}",
            var (governing, mode) => governing ?? mode ?? "",
        };

    /// <summary>
    /// Lines for one variable, a map for two, and several of them for more. They show the first number that was asked for, else the
    /// utilisation, else the first main result. Null if there is no number to show, or too many variables to draw.
    /// </summary>
    /// <param name="width">The greatest width, in points.</param>
    public Figure? ToFigure(double width = 480)
    {
        var (name, unit) = Values.FirstOrDefault(value => _outcomes.Any(outcome => outcome.Find(value.Name)?.Value.Kind == DatumKind.Number));
        var showsUtilisation = !(_hasOwnValues && name is not null) && _outcomes.Any(outcome => outcome.Utilisation is not null);
        var shown = showsUtilisation ? new Ordinate(this, null, Unit.One) : name is null ? null : new Ordinate(this, name, unit);
        return shown is null ? null : Panels.Draw(this, shown)?.ToFigure(width);
    }
}
