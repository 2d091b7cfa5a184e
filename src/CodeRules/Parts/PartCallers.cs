namespace CodeRules;

/// <summary>The parts of one run: how they are called, which ids they have, and what they had to say.</summary>
internal sealed class PartCallers(Execution execution)
{
    // Deeper than any structure needs, and far short of the stack.
    private const int Deepest = 16;

    private readonly HashSet<string> _ids = [];
    private Tuple<PartOptions, Caller>? _last;

    public List<(string Part, Message Message)> Messages { get; } = [];

    /// <summary>Any thread may ask, since this reads only what a run does not change.</summary>
    public Caller CallerFor(PartOptions options)
    {
        if (_last is (var known, var caller)
            && Same(known.Parameters, options.Parameters)
            && Same(known.Covers, options.Covers)
            && known.Lacks == options.Lacks)
        {
            return caller;
        }

        var binding = execution.Binding;
        var context = execution.Context;
        if (context.Depth >= Deepest)
        {
            throw new InvalidOperationException($"its parts are nested more than {Deepest} deep");
        }

        RefuseMisspelt(options.Parameters);
        var partContext = context with
        {
            Catalogue = execution.Items.OfCase,
            LeftOut = [],
            Progress = null,
            Depth = context.Depth + 1,
            Covered = options.Covers,
            Lacks = options.Lacks,
        };
        var winning = options.Parameters.Where(one => one.Precedence == Precedence.Override).ToList();
        var inherited = Inherited().Where(one => !one.IsEmpty && !winning.Exists(other => other.Name == one.Name))
            .Concat(winning).ToList();
        var own = options.Parameters.Where(one => !inherited.Exists(other => other.Name == one.Name));
        Given[] given = [.. inherited, .. own.Select(one => one with { Precedence = Precedence.Fallback })];
        caller = new(binding.PartOf, partContext, given, binding.Info.Id);

        // The lists are copied, because the rule may change its own before the next call.
        _last = new(options with { Parameters = [.. options.Parameters], Covers = [.. options.Covers] }, caller);
        return caller;
    }

    public void Claim(string id)
    {
        if (!_ids.Add(id))
        {
            throw new InvalidOperationException($"it has two parts with the id '{id}'");
        }
    }

    private static bool Same<T>(IReadOnlyList<T> known, IReadOnlyList<T> asked) =>
        known.Count == asked.Count && (known.Count == 0 || known.SequenceEqual(asked));

    /// <summary>
    /// A part ignores a name that it does not take, as it must for another annex's input. A slip would go with it.
    /// </summary>
    private void RefuseMisspelt(IReadOnlyList<Given> parameters)
    {
        string[] known = [.. execution.Binding.Check!.Parameters.Select(parameter => parameter.Name)];
        foreach (var name in parameters.Select(given => given.Name))
        {
            if (Names.IndexOf(known, name) < 0 && Names.Nearest(known, name, within: 1) is { } meant)
            {
                throw new InvalidOperationException(
                    $"it sets '{name}' for a part, and no part takes that: did it mean {meant}");
            }
        }
    }

    /// <summary>
    /// What the user gave for parameters and for the annex's inputs. Each goes to every part that takes it.
    /// </summary>
    private IEnumerable<Given> Inherited()
    {
        var check = execution.Binding.Check!;
        var parameters = execution.Parameters;
        for (var i = 0; i < parameters.Given?.Length; i++)
        {
            var precedence = parameters.Givers?[i] is null ? Precedence.Override : Precedence.Fallback;
            yield return new(check.Parameters[i].Name, parameters.Given[i]) { Precedence = precedence };
        }

        var row = execution.Root.Inputs;
        for (var at = check.OwnSlots; at < row.Sizes.Length; at++)
        {
            if (row.IsGiven(at))
            {
                yield return new(row.InfoAt(at).Name, row.DatumAt(at)) { Precedence = Precedence.Override };
            }
        }
    }
}
