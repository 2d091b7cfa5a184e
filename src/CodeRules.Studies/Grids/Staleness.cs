using CodeRules.Catalogue;

namespace CodeRules.Studies;

/// <summary>
/// Finds the properties that a user has worked out for the case's own section, and that do not follow when it varies.
/// </summary>
internal sealed class Staleness(Engine engine, Check check, IReadOnlyList<Variable> variables)
{
    /// <summary>Subscripts that name a kind of property, as in W_eff, and no other member, as in A_br.</summary>
    private static readonly string[] _kinds =
        ["eff", "net", "gross", "el", "pl", "min", "max", "y", "z", "v", "t", "w", "fc", "ip", "op", "RBS"];

    private static readonly string[] _dimensions = ["h", "b", "d", "t", "r"];

    /// <summary>The case's own properties of a section that varies.</summary>
    /// <param name="case">The case, without what the catalogue fills.</param>
    /// <param name="filled">The inputs that the varied section fills. Their last subscript tells its member.</param>
    public string[] OfSection(Case @case, IEnumerable<string> filled)
    {
        var members = filled.Select(name => name.Split('_')[^1]).Where(last => last.All(char.IsDigit) || last == "br");
        string[] subscripts = [.. _kinds, .. members.Distinct()];
        return [.. Typed(@case).Where(name => !IsGeometric(name) || name.Split('_').Skip(1).All(subscripts.Contains))];
    }

    /// <summary>A warning if dimensions vary while properties that may follow from them stay.</summary>
    public string? OfDimensions(Case @case)
    {
        string[] varied = [.. variables.Where(IsDimension).Select(variable => variable.Name)];
        if (varied.Length == 0)
        {
            return null;
        }

        string[] stale =
            [.. Typed(@case).Union(Filled(@case)).Where(name => varied.Any(other => MayShareMember(name, other)))];
        if (stale.Length == 0)
        {
            return null;
        }

        var stays = stale.Length == 1 ? "stays as it is" : "stay as they are";
        var varies = varied.Length == 1 ? "varies" : "vary";
        return $"{string.Join(", ", stale)} {stays} while {string.Join(", ", varied)} {varies}. "
            + "A property that follows from what varies is wrong for every other size. "
            + "Work it out again for the size that you choose.";
    }

    private static bool IsDimension(Variable variable) =>
        variable is { Target.IsPlain: true, IsNumeric: true }
        && variable.Unit.Dimension == Units.m.Dimension
        && _dimensions.Contains(variable.Name.Split('_')[0]);

    /// <summary>Whether it is an area, a modulus or a second moment, whose subscript may name another member.</summary>
    private bool IsGeometric(string name) => Target.InputOf(check, name)?.Unit.Dimension is { Length: >= 2, Mass: 0 };

    /// <summary>The members of a joint are numbered: A_0 does not follow from t_1.</summary>
    private static bool MayShareMember(string property, string dimension) =>
        property[^1] == dimension[^1] || !char.IsDigit(property[^1]) || !char.IsDigit(dimension[^1]);

    private IEnumerable<string> Typed(Case @case) => Properties(@case.Inputs.Select(given => given.Name));

    /// <summary>The properties that a section of the case gives, although a dimension of it is replaced.</summary>
    private IEnumerable<string> Filled(Case @case)
    {
        if (!@case.Inputs.Any(given => Target.InputOf(check, given.Name)?.Catalogue == Catalogues.Section))
        {
            return [];
        }

        var dimensions = variables.Where(IsDimension).Select(variable => new Given(variable.Name, variable[0]))
            .ToList();
        var replaced = engine.FilledFromCatalogue(@case)
            .Where(filled => dimensions.Exists(given => given.Name == filled.Input))
            .Select(filled => filled.Source).ToHashSet();
        return Properties(engine.FilledFromCatalogue(@case with { Inputs = [.. @case.Inputs, .. dimensions] })
            .Where(filled => replaced.Contains(filled.Source)).Select(filled => filled.Input));
    }

    private IEnumerable<string> Properties(IEnumerable<string> names) => names
        .Select(name => Target.InputOf(check, name)).OfType<InputInfo>().Where(input => input.IsSectionProperty)
        .Select(input => input.Name).Distinct().Except(variables.Select(variable => variable.Name));
}
