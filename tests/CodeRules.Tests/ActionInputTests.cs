using CodeRules.Contracts;
using UnitsNet;

namespace CodeRules.Tests;

public sealed class ActionInputTests
{
    [Theory]
    [InlineData("N_Ed", InputKind.Number, true)]
    [InlineData("M_y_Ed", InputKind.Number, true)]
    [InlineData("N_0_Ed", InputKind.Number, true)]
    [InlineData("M_Ed_pos", InputKind.Number, true)]
    [InlineData("N_Rd", InputKind.Number, false)]
    [InlineData("e_Edge", InputKind.Number, false)]
    [InlineData("N_ed", InputKind.Number, false)]
    [InlineData("n_Ed", InputKind.Count, false)]
    public void A_number_is_an_action_by_its_name(string name, InputKind kind, bool isAction) =>
        Assert.Equal(isAction, new InputInfo(name, kind, "An input.").IsAction);

    [Fact]
    public void A_contract_may_say_otherwise_and_a_renamed_part_keeps_what_it_says()
    {
        var inputs = ContractOf<RenamedLoad.Symbols>().Inputs;

        Assert.Equal(["q1", "N_Ed1"], inputs.Where(input => input.IsAction).Select(input => input.Name));
        Assert.Equal(["x_Ed_a1", "L1"], inputs.Where(input => !input.IsAction).Select(input => input.Name));
    }

    private static Contract ContractOf<T>()
        where T : struct, ISymbols<T> => default(T).Contract;
}

[Inputs]
internal sealed partial record LoadAndPlace
{
    /// <summary>Line load.</summary>
    [Symbol("q", Action = true)]
    public ForcePerLength? Load { get; init; }

    /// <summary>Axial force.</summary>
    [Symbol("N_Ed")]
    public Force? Axial { get; init; }

    /// <summary>Place of the force.</summary>
    [Symbol("x_Ed_a", Action = false)]
    public Length? Place { get; init; }

    /// <summary>Span.</summary>
    [Symbol("L")]
    public Length? Span { get; init; }
}

[Inputs]
internal sealed partial record RenamedLoad
{
    [Part("{0}1")]
    public required LoadAndPlace First { get; init; }
}
