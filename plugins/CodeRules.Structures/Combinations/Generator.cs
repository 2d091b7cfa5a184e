namespace CodeRules.Structures;

/// <summary>Forms every combination that the expressions allow.</summary>
internal sealed class Generator(IReadOnlyList<CaseFactors> cases, IReadOnlyList<string> caseIds)
{
    // A factor that the id would print as 0.
    private const double NoFactor = 5e-7;

    private readonly CaseFactors[] _variable = [.. cases.Where(one => one.IsVariable)];

    /// <summary>
    /// The combinations one at a time, so that a caller can stop at a limit. No id comes twice in a type.
    /// </summary>
    public IEnumerable<Combination> Under(IEnumerable<Expression> expressions)
    {
        var known = new HashSet<(CombinationType, string)>();
        foreach (var expression in expressions)
        {
            foreach (var terms in Sums(expression).Where(terms => terms.Length > 0))
            {
                var id = SumText.Of(terms, caseIds);
                if (known.Add((expression.Type, id)))
                {
                    yield return new(id, expression.Type, terms);
                }
            }
        }
    }

    /// <summary>The given selection, and each that grows from it by the candidates from one place on.</summary>
    private static IEnumerable<Selection> Grown(
        Selection start, (CaseFactors Case, double Factor)[] candidates, int from)
    {
        yield return start;
        for (var i = from; i < candidates.Length; i++)
        {
            var (next, factor) = candidates[i];
            if (Array.Exists(start.Cases, next.Excludes))
            {
                continue;
            }

            foreach (var selection in start.With(next, factor).SelectMany(one => Grown(one, candidates, i + 1)))
            {
                yield return selection;
            }
        }
    }

    private IEnumerable<Term[]> Sums(Expression expression) =>
        from start in Events(expression)
        from variable in Variable(expression, start)
        from permanent in Permanent(expression)
        select permanent.Concat(variable.Terms)
            .Where(term => Math.Abs(term.Factor) >= NoFactor)
            .OrderBy(term => term.Case)
            .ToArray();

    private IEnumerable<Selection> Events(Expression expression) => expression.Event is { } action
        ? cases.Where(one => one.Action == action).SelectMany(one => Selection.Empty.With(one, 1))
        : [Selection.Empty];

    private IEnumerable<Selection> Variable(Expression expression, Selection start)
    {
        if (expression.Leading is not { } leadingFactor)
        {
            return Accompanied(expression, start, source: null);
        }

        var led =
            from source in _variable.GroupBy(one => one.Source)
            from leading in Grown(start, [.. source.Select(one => (one, leadingFactor(one)))], 0).Skip(1)
            from selection in Accompanied(expression, leading, source.Key)
            select selection;
        return led.Prepend(start);
    }

    /// <summary>A case whose factor is 0 changes no sum, and so is not tried.</summary>
    private IEnumerable<Selection> Accompanied(Expression expression, Selection leading, string? source)
    {
        var others =
            from one in _variable
            let factor = expression.Other(one, leading.Cases)
            where one.Source != source && factor >= NoFactor
            select (one, factor);
        return Grown(leading, [.. others], 0);
    }

    /// <summary>At the ultimate limit state, each source is taken as unfavourable and as favourable.</summary>
    private IEnumerable<IEnumerable<Term>> Permanent(Expression expression)
    {
        IEnumerable<IEnumerable<Term>> choices = [[]];
        foreach (var source in cases.Where(one => one.IsPermanent).GroupBy(one => one.Source))
        {
            Term[] sup = [.. source.Select(G => new Term(G.Index, expression.Permanent(G)))];
            Term[] inf = [.. source.Select(G => new Term(G.Index, G.gamma_inf))];
            var differs = sup.Where((term, i) => Math.Abs(term.Factor - inf[i].Factor) >= NoFactor).Any();
            Term[][] both = expression.Type == CombinationType.Uls && differs ? [sup, inf] : [sup];
            choices = choices.SelectMany(_ => both, (earlier, terms) => earlier.Concat(terms));
        }

        return choices;
    }

    /// <summary>Cases that act together, with their factors.</summary>
    private sealed record Selection(CaseFactors[] Cases, Term[] Terms)
    {
        public static Selection Empty { get; } = new([], []);

        /// <summary>With one more case, in each sign that it can have.</summary>
        public IEnumerable<Selection> With(CaseFactors next, double factor)
        {
            double[] factors = next.IsReversible ? [factor, -factor] : [factor];
            return factors.Select(signed => new Selection([.. Cases, next], [.. Terms, new(next.Index, signed)]));
        }
    }
}
