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
            && known.Parameters == options.Parameters
            && known.Covers == options.Covers)
        {
            return caller;
        }

        var binding = execution.Binding;
        var context = execution.Context;
        if (context.Depth >= Deepest)
        {
            throw new InvalidOperationException($"its parts are nested more than {Deepest} deep");
        }

        var partContext = context with
        {
            Catalogue = execution.Items.OfCase, LeftOut = [], Progress = null, Depth = context.Depth + 1,
            Covered = options.Covers,
        };
        var winning = options.Parameters.Where(one => one.Precedence == Precedence.Override).ToList();
        var inherited = Inherited().Where(one => !one.IsEmpty && !winning.Exists(other => other.Name == one.Name))
            .Concat(winning).ToList();
        var own = options.Parameters.Where(one => !inherited.Exists(other => other.Name == one.Name));
        Given[] given = [.. inherited, .. own.Select(one => one with { Precedence = Precedence.Fallback })];
        _last = new(options, new(binding.PartOf, partContext, given, binding.Info.Id));
        return _last.Item2;
    }

    public void Claim(string id)
    {
        if (!_ids.Add(id))
        {
            throw new InvalidOperationException($"it has two parts with the id '{id}'");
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
