using CodeRules.Catalogue;

namespace CodeRules.Studies;

/// <summary>
/// Takes from a case what would stand in the way of its variables. An input given by itself wins over the catalogue's,
/// so a case's own dimensions would make every section the same.
/// </summary>
internal sealed class Clearing(Engine engine, Check check, IReadOnlyList<Variable> variables)
{
    private const int MostProbed = 12;

    private static readonly string[] _everyShape = ["IPE 200", "RHS 200x100x8", "CHS 168.3x8"];

    private readonly Staleness _staleness = new(engine, check, variables);

    public List<string> Warnings { get; } = [];

    /// <summary>The variables whose catalogue values are in part replaced by the user's.</summary>
    public HashSet<Variable> Overridden { get; } = [];

    public Case Clear(Case @case)
    {
        foreach (var target in variables.Select(variable => variable.Target).Where(target => target.IsPlain))
        {
            if (@case.Inputs.Any(given => given.Precedence == Precedence.Override && NameOf(given) == target.Name))
            {
                throw new StudyException($"{target.Name} is both set and varied.");
            }

            @case = Without(@case, [target.Name]);
        }

        foreach (var variable in variables.Where(variable => variable.Target.Input?.Catalogue is not null))
        {
            @case = variable.Target.List is null ? ClearInputs(@case, variable) : ClearFields(@case, variable);
        }

        if (_staleness.OfDimensions(@case) is { } warning)
        {
            Warnings.Add(warning);
        }

        return @case;
    }

    private static IEnumerable<string> Probes(Variable variable) =>
        Enumerable.Range(0, variable.Count).Where(i => i % (1 + (variable.Count / MostProbed)) == 0).Select(variable.Text)
            .Concat(variable.Target.Input!.Catalogue == Catalogues.Section ? _everyShape : []);

    private string? NameOf(Given given) => Target.InputOf(check, given.Name)?.Name;

    private Case Without(Case @case, IReadOnlyCollection<string?> names) => @case with
    {
        Inputs = [.. @case.Inputs.Where(given => !names.Contains(NameOf(given)))],
        Parameters = [.. @case.Parameters.Where(given => !names.Contains(NameOf(given)))],
    };

    private Case ClearInputs(Case @case, Variable variable)
    {
        var filled = Probes(variable).SelectMany(item => FilledBy(@case, new(variable.Name, item))).ToHashSet();

        // The finish chooses among the catalogue's values, and overrides none.
        filled.Remove("finish");
        var standing = @case.Inputs.Where(given => NameOf(given) is { } name && filled.Contains(name))
            .ToLookup(given => given.Precedence == Precedence.Override, NameOf);
        string?[] kept = [.. standing[true].Concat(variables.Select(other => other.Name).Where(filled.Contains)).Distinct()];
        string?[] dropped = [.. standing[false].Except(kept)];
        WarnOfDropped(variable, dropped);
        if (kept.Length > 0)
        {
            Warnings.Add($"{string.Join(", ", kept)}, as set or varied, will replace the catalogue's value in every {variable.Name}.");
            Overridden.Add(variable);
        }

        @case = Without(@case, dropped);
        var isSection = variable.Target.Input!.Catalogue == Catalogues.Section;
        return isSection ? ClearStale(@case, variable, [.. _staleness.OfSection(@case, filled).Except(filled)]) : @case;
    }

    /// <summary>
    /// A property of the old section would give wrong numbers, so it goes. But a verification may go with it, as that
    /// of the net section does with A_net, so no result is complete. One that is set for the study is the user's
    /// decision.
    /// </summary>
    private Case ClearStale(Case @case, Variable variable, string[] stale)
    {
        string[] set = [.. stale.Where(name => @case.Inputs.Any(given => IsSet(given, name)))];
        string[] dropped = [.. stale.Except(set)];
        if (set.Length > 0)
        {
            Warnings.Add($"{string.Join(", ", set)}, as set, will stay the same in every {variable.Name}.");
        }

        if (dropped.Length == 0)
        {
            return @case;
        }

        Warnings.Add(
            $"{string.Join(", ", dropped)}: typed for the case's own {variable.Name}, and so left out. "
            + "No result is complete without it. Remove it from the case if the check can do without it, "
            + "or give a value that is safe for every candidate with --set.");
        return Without(@case, dropped) with { LeftOut = [.. @case.LeftOut, .. dropped] };
    }

    private bool IsSet(Given given, string name) => given.Precedence == Precedence.Override && NameOf(given) == name;

    /// <summary>What the item fills alone, and what it fills together with the case's other names, as a section's class needs the grade.</summary>
    private IEnumerable<string> FilledBy(Case @case, Given item)
    {
        var others = @case.Inputs.Where(given => Target.InputOf(check, given.Name) is { Catalogue: not null } or { Kind: InputKind.Choice, Name: not "shape" })
            .Concat(variables.Where(other => other.Target is { IsPlain: true, Input.Catalogue: not null } && other.Name != item.Name)
                .Select(other => new Given(other.Name, other[0])));
        var together = engine.FilledFromCatalogue(@case with { Inputs = [item, .. others] })
            .Where(filled => Names.Normalise(filled.Source).StartsWith(Names.Normalise(item.Datum.Word!), StringComparison.Ordinal));
        return engine.FilledFromCatalogue(@case with { Inputs = [item] }).Concat(together).Select(filled => filled.Input);
    }

    private Case ClearFields(Case @case, Variable variable)
    {
        var (list, field) = (variable.Target.List!, variable.Target.Input!);
        var filled = Probes(variable)
            .SelectMany(item => engine.FilledFromCatalogue(@case with { Inputs = [new(list.Name, default) { Items = [[new(field.Name, item)]] }] }))
            .Select(each => each.Input).ToHashSet();
        if (field.Catalogue == Catalogues.Section)
        {
            filled.UnionWith(list.Fields.Where(other => other.IsSectionProperty).Select(other => $"{list.Name}.{other.Name}"));
        }

        var dropped = new List<string?>();
        @case = variable.Target.ChangeRows(check, @case, row =>
        {
            var parts = row.ToLookup(given => filled.Contains($"{list.Name}.{Target.Among(list.Fields, given.Name)?.Name}"));
            dropped.AddRange(parts[true].Select(given => given.Name));
            return [.. parts[false]];
        });
        WarnOfDropped(variable, [.. dropped.Distinct()]);
        return @case;
    }

    private void WarnOfDropped(Variable variable, string?[] names)
    {
        if (names.Length > 0)
        {
            var verb = names.Length == 1 ? "is" : "are";
            Warnings.Add($"The case's own {string.Join(", ", names)} {verb} left out, so that each {variable.Name} brings the catalogue's.");
        }
    }
}
