using CodeRules.Contracts;

namespace CodeRules;

/// <summary>A check that also takes the parameters of its parts, so that it need not list them.</summary>
internal sealed class ComposedCheck(Check plain, IReadOnlyList<Parameter> parameters) : Check(plain.Contract)
{
    public override CheckInfo Info => plain.Info;

    public override string Example => plain.Example;

    public override IReadOnlyList<Parameter> Parameters => parameters;

    public IReadOnlyList<Parameter> OwnParameters { get; } = plain.Parameters;

    public override IReadOnlyList<Provision> Provisions => plain.Provisions;

    public override IReadOnlyList<Type> PartInputs => plain.PartInputs;

    internal override int OwnSlots => plain.OwnSlots;

    internal override System.Reflection.Assembly Source => plain.Source;

    internal override object Run(Calc calc, InputRow inputs) => plain.Run(calc, inputs);
}

/// <summary>Joins a check to its parts.</summary>
internal static class Composition
{
    /// <param name="binding">A check under an annex.</param>
    /// <param name="alone">Finds the check of an input type under the same annex, without its own parts.</param>
    public static Binding Of(Binding binding, Func<Type, Binding> alone)
    {
        if (binding.Check is not { PartInputs.Count: > 0 } check)
        {
            return binding;
        }

        var below = Descendants(check, alone);
        if (below.Find(part => part.Check is null) is { } missing)
        {
            return binding with { Check = null, Error = missing.Error };
        }

        binding = Bridges.OfferFor(binding, below);
        check = binding.Check!;
        var parameters = check.Parameters.ToList();
        foreach (var parameter in below.SelectMany(part => part.Check!.Parameters))
        {
            if (check.Contract.IndexOf(parameter.Name) < 0 && !parameters.Exists(known => known.Name == parameter.Name))
            {
                parameters.Add(parameter);
            }
        }

        var annexInputs = binding.AnnexInputs.Concat(below.SelectMany(part => part.AnnexInputs))
            .Where(input => check.Contract.IndexOf(input.Name) >= check.OwnSlots);
        return binding with
        {
            Check = new ComposedCheck(check, parameters),
            AnnexInputs = [.. annexInputs.Distinct()],
            Parts = check.PartInputs.Distinct()
                .ToDictionary(type => type, type => new Lazy<Binding>(() => Of(alone(type), alone))),
        };
    }

    private static List<Binding> Descendants(Check check, Func<Type, Binding> alone)
    {
        var types = check.PartInputs.Distinct().ToList();
        var found = new List<Binding>();
        for (var i = 0; i < types.Count; i++)
        {
            found.Add(alone(types[i]));
            types.AddRange([.. (found[i].Check?.PartInputs ?? []).Except(types)]);
        }

        return found;
    }
}
