using System.Globalization;

namespace CodeRules.Studies;

/// <summary>A case with some of its values varied: a grid of points, numbered from 0, in which the last variable changes fastest.</summary>
public sealed class Study
{
    private const int MostSampled = 24;

    private readonly Dictionary<Variable, int> _strides = [];
    private readonly Lazy<Outcome[]> _samples;
    private readonly string? _tooLarge;

    /// <summary>Lays the grid out. Nothing is run yet.</summary>
    /// <param name="engine">The engine.</param>
    /// <param name="case">The case, with any links resolved.</param>
    /// <param name="vary">One text a variable: <c>t_w=4mm..20mm:1mm</c>, <c>grade=S235,S355</c>, <c>section=IPE</c>, <c>annex=none,DE</c>.</param>
    /// <param name="options">The cap on the grid, progress and cancellation.</param>
    /// <exception cref="StudyException">
    /// A text cannot be read, or the grid is too large. That of a structure's sections may have any size, for sizing.
    /// </exception>
    public Study(Engine engine, Case @case, IEnumerable<string> vary, StudyOptions? options = null)
    {
        (Engine, Options) = (engine, options ?? new());
        Check = engine.Find(@case.Check, @case.Annex, out _) ?? engine.Find(@case.Check, out var error)
            ?? throw new StudyException(@case.Errors is [var first, ..] ? first.Text : error!);
        var specs = vary.Select(text => Spec.Read(engine, Check, @case, text)).ToList();
        Refuse(specs);
        _tooLarge = TooLarge(specs);
        VariesStructure = MassSearch.Suits(Check, [.. specs.Select(spec => Target.Find(Check, @case, spec.Name))]);
        if (!VariesStructure)
        {
            RequireWholeGrid();
        }

        Variables = [.. specs.Select(spec => spec.Make())];
        Count = LayOut(Variables, _strides);
        Clearing = new(engine, Check, Variables);
        Case = Clearing.Clear(@case);
        _samples = new(Sample);
    }

    private Study(Study whole, IReadOnlyList<Variable> variables)
    {
        Engine = whole.Engine;
        Options = whole.Options;
        Check = whole.Check;
        Case = whole.Case;
        Clearing = whole.Clearing;
        Variables = variables;
        Count = LayOut(variables, _strides);
        _samples = new(Sample);
    }

    /// <summary>The check.</summary>
    public Check Check { get; }

    /// <summary>What all points share.</summary>
    public Case Case { get; }

    /// <summary>What varies.</summary>
    public IReadOnlyList<Variable> Variables { get; }

    /// <summary>The number of points; <see cref="int.MaxValue"/> if they are too many to be numbered.</summary>
    public int Count { get; }

    /// <summary>About the most points that sizing works out: all, unless they are the designs of a structure.</summary>
    public int MostTried =>
        VariesStructure ? Math.Min(Count, Math.Min(MassSearch.MostProven, Options.MostPoints)) : Count;

    /// <summary>What the user should know, such as which of the case's own inputs gave way to a varied section.</summary>
    public IReadOnlyList<string> Warnings => Clearing.Warnings;

    /// <summary>Whether it varies the sections of a check that has a mass, which can then be sized by that.</summary>
    internal bool VariesStructure { get; }

    internal Engine Engine { get; }

    internal StudyOptions Options { get; }

    internal Clearing Clearing { get; }

    /// <summary>Some valid points, with all their values. A check does not declare the names of its steps, so they are learnt from these.</summary>
    internal Outcome[] Samples => _samples.Value;

    /// <summary>Whether a check has the input or parameter that a text such as <c>t_w=8mm,10mm</c> varies.</summary>
    /// <exception cref="StudyException">The text names no values.</exception>
    public static bool CanVary(Check check, string spec) => Target.Exists(check, Spec.NameIn(spec));

    /// <summary>Which of its values a variable has at a point.</summary>
    public int IndexOf(Variable variable, int point) => point / _strides[variable] % variable.Count;

    /// <summary>The varied values of a point: <c>t_w = 8 mm, grade = S355</c>.</summary>
    public string Describe(int point) => string.Join(", ", Variables.Select(variable => $"{variable.Name} = {variable.Text(IndexOf(variable, point))}"));

    /// <summary>The case of a point, to run with its log.</summary>
    public Case CaseAt(int point)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)point, (uint)Count, nameof(point));
        return CaseOf([.. Variables.Select(variable => IndexOf(variable, point))]);
    }

    /// <summary>The case in which each variable takes the value of an index.</summary>
    internal Case CaseOf(IReadOnlyList<int> indices)
    {
        return Variables.Index().Aggregate(Case, (@case, variable) =>
        {
            var target = variable.Item.Target;
            var text = variable.Item.Text(indices[variable.Index]);
            var given = new Given(target.Input?.Name ?? "", text) { Mark = DecimalMark.Point };
            return target.IsAnnex ? @case with { Annex = text == "none" ? null : text }
                : target.IsPlain ? @case with { Inputs = [.. @case.Inputs, given] }
                : target.ChangeRows(Check, @case, row => [.. row.Where(field => !target.IsField(field)), given]);
        });
    }

    /// <summary>Works out every point.</summary>
    /// <param name="values">The inputs, parameters and steps to keep of each; the check's main results if there are none.</param>
    /// <exception cref="StudyException">The check has no such value.</exception>
    public Sweep Sweep(params IReadOnlyList<string> values)
    {
        RequireWholeGrid();
        return new(this, values);
    }

    /// <summary>Finds the best point that passes.</summary>
    /// <param name="objective">What is best; else the lightest sections, or the least values.</param>
    /// <exception cref="StudyException">The objective cannot be worked out.</exception>
    public Sizing Size(Objective? objective = null) => Sizing.Together([this], objective)[0];

    /// <summary>Refuses to work out every point of a grid that is too large.</summary>
    internal void RequireWholeGrid()
    {
        if (_tooLarge is not null)
        {
            throw new StudyException(_tooLarge);
        }
    }

    /// <summary>A study in which these designs have numbers: this one, or else one with only their values.</summary>
    internal Study Holding(IReadOnlyList<int[]> designs) => Count < int.MaxValue
        ? this
        : new(this, [.. Variables.Select((variable, v) => variable.Among(designs.Select(design => design[v])))]);

    /// <summary>The number that a design of another study has here.</summary>
    internal int PointOf(Study other, int[] design) => Variables
        .Select((variable, v) => _strides[variable] * variable.IndexOf(other.Variables[v].Text(design[v])))
        .Sum();

    /// <summary>The number of points between one value of a variable and its next.</summary>
    internal int StrideOf(Variable variable) => _strides[variable];

    /// <summary>The proper spelling of a value's name.</summary>
    internal string Spell(string typed)
    {
        string[] known = [.. Variables.Select(variable => variable.Name).Concat(Samples.SelectMany(sample => sample.Names))
            .Concat(Check.Info.MainResults).Distinct()];
        return Names.IndexOf(known, typed) is >= 0 and var index ? known[index]
            : Samples.Length == 0 ? typed
            : throw new StudyException($"{Names.Quote(typed)} is no value of this case{Names.Suggest(known, typed)}");
    }

    /// <returns>The number of points.</returns>
    private static int LayOut(IReadOnlyList<Variable> variables, Dictionary<Variable, int> strides)
    {
        var count = 1;
        foreach (var variable in variables.Reverse())
        {
            strides[variable] = count;
            count = (int)Math.Min(int.MaxValue, (long)count * variable.Count);
        }

        return count;
    }

    private Outcome[] Sample()
    {
        // The golden ratio spreads the points over every variable, whatever the strides.
        var points = Count <= MostSampled ? Enumerable.Range(0, Count) : Enumerable.Range(0, MostSampled).Select(i => (int)(i * 0.6180339887 % 1 * Count));
        return [.. points.TakeWhile(_ => !Options.Cancellation.IsCancellationRequested)
            .Select(point => Engine.Evaluate(CaseAt(point))).Where(outcome => outcome.Status != Status.Invalid)];
    }

    private static void Refuse(List<Spec> specs)
    {
        if (specs.Count == 0)
        {
            throw new StudyException("Nothing is varied.");
        }

        if (specs.GroupBy(spec => spec.Name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new StudyException($"{twice.Key} is varied twice. List its values together, parted by commas.");
        }
    }

    private string? TooLarge(List<Spec> specs)
    {
        var count = specs.Aggregate(1.0, (product, spec) => product * spec.Count);
        if (count <= Options.MostPoints)
        {
            return null;
        }

        var factors = string.Join(" × ", specs.Select(spec => $"{Whole(spec.Count)} of {spec.Name}"));
        return $"The grid has {Whole(count)} points ({factors}), more than the limit of {Options.MostPoints}. "
            + "Take larger steps or fewer variables.";

        static string Whole(double number) => number.ToString(number < 1e15 ? "F0" : "0.##e0", CultureInfo.InvariantCulture);
    }
}
