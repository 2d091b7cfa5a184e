using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>One line of the tree of what a value depends on.</summary>
/// <param name="Depth">1 for what the value's own formula names, 2 for what those name, and so on.</param>
/// <param name="Entry">The value.</param>
/// <param name="IsRepeat">Whether it stands earlier in the tree too, where its own dependencies are.</param>
public sealed record Dependency(int Depth, ValueEntry Entry, bool IsRepeat);

/// <summary>How strongly a value that has no formula acts on the one explained, within the branches taken.</summary>
/// <param name="Entry">An input, a parameter, or a value that was looked up or solved.</param>
/// <param name="PerCent">By how many per cent the result changes for one per cent more of it; null if the result is zero or has no slope here.</param>
/// <param name="Derivative">The derivative in coherent SI units; null if there is none here.</param>
public sealed record Influence(ValueEntry Entry, double? PerCent, double? Derivative);

/// <summary>Why one value of a calculation is what it is.</summary>
public sealed class Explanation
{
    private const string Utilisation = "utilisation";

    private Explanation(Calculation whole, IReadOnlyList<PartEntry> parts, ValueEntry subject, Entry logged)
    {
        var calculation = parts.Count == 0 ? whole : parts[^1].Calculation;
        Calculation = whole;
        Parts = parts;
        Subject = subject;
        Tree = [.. Walk(subject)];
        ValueEntry[] used = [.. calculation.Values.Intersect(Tree.Select(line => line.Entry)), subject];
        Cuts = [.. used.Where(entry => entry is SolvedEntry or LookupEntry)];
        Influences = subject.Value.Kind == DatumKind.Number ? InfluencesOf(used) : [];
        var names = used.ToHashSet();
        Branches = [.. calculation.Entries.TakeWhile(entry => entry != logged).OfType<ConditionEntry>()
            .Where(test => test.Formula.Names().Any(names.Contains))];
    }

    /// <summary>The calculation.</summary>
    public Calculation Calculation { get; }

    /// <summary>The parts on the way to the value, the outermost first. Empty if it is the calculation's own.</summary>
    public IReadOnlyList<PartEntry> Parts { get; }

    /// <summary>The value's name, after the path of its part: <c>D9/N_b_Rd</c>.</summary>
    public string Path => string.Join('/', Parts.Select(part => part.Id).Append(Subject.Name));

    /// <summary>The value explained. For a verification it is the ratio of demand to resistance, and for a limit or requirement a flag.</summary>
    public ValueEntry Subject { get; }

    /// <summary>What it depends on, depth first, down to inputs and parameters.</summary>
    public IReadOnlyList<Dependency> Tree { get; }

    /// <summary>The influence of each number at the ends of the tree, the strongest first. Empty for a word or a flag.</summary>
    public IReadOnlyList<Influence> Influences { get; }

    /// <summary>The solved and looked-up values in the tree. The chain ends at each: the influences leave out whatever acts through it.</summary>
    public IReadOnlyList<ValueEntry> Cuts { get; }

    /// <summary>The earlier branches that ask about a value in the tree. The influences hold only while these stay as they are.</summary>
    public IReadOnlyList<ConditionEntry> Branches { get; }

    /// <summary>Explains a value of a calculation.</summary>
    /// <param name="calculation">The calculation.</param>
    /// <param name="name">
    /// The name of a value, the id of a verification, limit, requirement or part, or <c>utilisation</c> for the
    /// governing
    /// verification. A path, such as <c>D9/N_b_Rd</c>, goes into a part.
    /// </param>
    /// <exception cref="TraceException">The calculation has nothing of that name.</exception>
    public static Explanation Of(Calculation calculation, string name) => Find(calculation, name) ?? throw new TraceException(
        $"Case {Names.Quote(calculation.Id)} has no value {Names.Quote(name)}"
        + Names.Suggest(Known(calculation, name), name));

    /// <summary>Like <see cref="Of"/>, but null if the calculation has nothing of that name.</summary>
    public static Explanation? Find(Calculation calculation, string name) => Find(calculation, [], name);

    /// <summary>Explains a value in each of the calculations that has it.</summary>
    /// <exception cref="TraceException">None has anything of that name.</exception>
    public static IReadOnlyList<Explanation> InEach(IReadOnlyList<Calculation> calculations, string name)
    {
        if (calculations.Count == 0)
        {
            throw new TraceException("The trace holds no calculation.");
        }

        List<Explanation> found = [.. calculations.Select(calculation => Find(calculation, name)).OfType<Explanation>()];
        return found.Count > 0 ? found : [Of(calculations[0], name)];
    }

    /// <summary>Where a value comes from, in a few words: <c>input</c>, <c>looked up in Table 6.1</c>.</summary>
    public static string OriginOf(ValueEntry entry) => entry switch
    {
        InputEntry { Link: { } link } => $"input, from {link.Value} of case {link.From}",
        InputEntry { Origin: Origin.User } => "input",
        InputEntry input => $"input, {input.Origin.ToWord()}{(input.Source is null ? "" : ": " + input.Source)}",
        ParameterEntry parameter => $"parameter: {parameter.Source}",
        SolvedEntry solved => $"solved by {solved.Method}",
        LookupEntry { Part: { } source } => $"taken from {source.From}/{source.Value.Trim('(', ')')}",
        LookupEntry => $"looked up{(entry.Reference is null ? "" : " in " + entry.Reference)}",
        _ => "step",
    };

    private static IEnumerable<(string Name, Entry Entry)> Subjects(Calculation calculation) =>
    [
        .. calculation.Values.Select(value => (value.Name, value)),
        .. calculation.Entries.Where(entry => entry.TestId is not null).Select(test => (test.TestId!, test)),
        .. calculation.Parts.Select(part => (part.Id, part)),
        .. Governing(calculation) is { } governing ? [(Utilisation, governing)] : Array.Empty<(string, Entry)>(),
    ];

    private static Entry? Governing(Calculation calculation) =>
        calculation.GoverningParts() is [var part, ..] ? part : calculation.GoverningVerification();

    /// <summary>The parts that a path may begin with. An id can itself hold a slash.</summary>
    private static IEnumerable<(PartEntry Part, string Within)> Entered(Calculation calculation, string path) =>
        from part in calculation.Parts
        where path.StartsWith(part.Id + "/", StringComparison.Ordinal)
        select (part, path[(part.Id.Length + 1)..]);

    /// <summary>
    /// The names to suggest: those of the part that the path goes into, or else the calculation's own.
    /// </summary>
    private static IEnumerable<string> Known(Calculation calculation, string path) =>
        Entered(calculation, path).FirstOrDefault() is ({ } part, var within)
            ? Known(part.Calculation, within).Select(name => $"{part.Id}/{name}")
            : Subjects(calculation).Select(subject => subject.Name);

    private static Explanation? Find(Calculation whole, PartEntry[] parts, string name)
    {
        var calculation = parts.Length == 0 ? whole : parts[^1].Calculation;
        foreach (var (part, within) in Entered(calculation, name))
        {
            if (Find(whole, [.. parts, part], within) is { } inner)
            {
                return inner;
            }
        }

        var subjects = Subjects(calculation).DistinctBy(subject => subject.Name).ToList();
        var at = Names.IndexOf([.. subjects.Select(subject => subject.Name)], name);
        return (at < 0 ? null : subjects[at].Entry) switch
        {
            PartEntry part => Find(whole, [.. parts, part], Utilisation),
            ValueEntry value => new(whole, parts, value, value),
            TestEntry test => new(whole, parts, AsStep(test), test),
            _ => null,
        };
    }

    private static StepEntry AsStep(TestEntry test)
    {
        var (formula, value) = test is VerificationEntry { Utilisation: { } ratio } verification
            ? (new OperationFormula(Operator.Divide, [verification.Demand, verification.Resistance]), ratio)
            : (test.Formula, new Datum(test.Holds));
        return new()
        {
            Name = test.TestId!, Formula = formula, Value = value, Unit = Unit.One,
            Clause = test.Clause, Reference = test.Reference, Description = test.Description,
        };
    }

    /// <summary>A chain of steps may be thousands long, so this keeps its own stack.</summary>
    private static IEnumerable<Dependency> Walk(ValueEntry subject)
    {
        var (seen, pending) = (new HashSet<ValueEntry>(), new Stack<(int Depth, ValueEntry Entry)>([(0, subject)]));
        while (pending.TryPop(out var next))
        {
            var isRepeat = !seen.Add(next.Entry);
            if (next.Depth > 0)
            {
                yield return new(next.Depth, next.Entry, isRepeat);
            }

            foreach (var used in isRepeat ? [] : next.Entry.AnyFormula?.Names().Distinct().Reverse() ?? [])
            {
                pending.Push((next.Depth + 1, used));
            }
        }
    }

    private static double? Finite(double number) => double.IsFinite(number) ? number + 0.0 : null;

    private Influence[] InfluencesOf(ValueEntry[] used)
    {
        var slopes = Slopes.OfLast(used);
        return
        [
            .. used.SkipLast(1).Where(entry => entry is not StepEntry && entry.Value.Kind == DatumKind.Number)
                .Select(entry => new Influence(entry, Finite(slopes[entry] * entry.Value.SI / Subject.Value.SI), Finite(slopes[entry])))
                .OrderByDescending(influence => Math.Round(Math.Abs(influence.PerCent ?? 0), 9)),
        ];
    }
}
