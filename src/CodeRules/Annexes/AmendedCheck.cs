using CodeRules.Contracts;

namespace CodeRules;

/// <summary>A check with an annex's inputs and parameters after its own, so that they are bound, validated and logged like any other.</summary>
internal sealed class AmendedCheck(Check plain, IEnumerable<InputInfo> inputs, IReadOnlyList<Parameter> parameters, Action<InputFiller>? supply)
    : Check(Extend(plain.Contract, inputs, supply))
{
    public override CheckInfo Info => plain.Info;

    public override string Example => plain.Example;

    public override IReadOnlyList<Parameter> Parameters => parameters;

    public override IReadOnlyList<Provision> Provisions => plain.Provisions;

    public override IReadOnlyList<Type> PartInputs => plain.PartInputs;

    internal override int OwnSlots => plain.OwnSlots;

    internal override System.Reflection.Assembly Source => plain.Source;

    internal override object Run(Calc calc, InputRow inputs) => plain.Run(calc, inputs);

    // The check's own inputs keep their slots, which its generated code counts on.
    private static Contract Extend(Contract own, IEnumerable<InputInfo> inputs, Action<InputFiller>? supply)
    {
        var added = inputs.Aggregate(new Contract(typeof(Annex)), (contract, input) => contract.Add(input)).Seal(null, null);
        return added.Inputs.Length == 0 && supply is null ? own : new Contract(own.Record).Add(own, "{0}").Add(added, "{0}").Seal(supply, null);
    }
}
