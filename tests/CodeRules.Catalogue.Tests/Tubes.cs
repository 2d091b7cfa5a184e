using UnitsNet;

namespace CodeRules.Catalogue;

/// <summary>A contract that takes both a dimension and a property from a section, under its own names.</summary>
[Inputs]
public sealed partial record TubeInput : ICheckInput<string>
{
    /// <summary>The tube.</summary>
    [Symbol("chord", Catalogue = Catalogues.Section)] public string? Name { get; init; }

    /// <summary>Its wall.</summary>
    [Symbol("t_0")] public Length? Wall { get; init; }

    /// <summary>Its area.</summary>
    [Symbol("A_0")] public Area? Area { get; init; }

    static partial void Fill(InputFiller inputs) => inputs.FillSection("chord", "t_0=t_w|t, A_0=A", [SectionShape.Chs]);
}

[Plugin("tubes")]
public sealed class Tubes : Plugin
{
    public override IEnumerable<Check> Checks => [new TubeCheck()];

    private sealed class TubeCheck : Check<TubeInput.Symbols, string>
    {
        public override CheckInfo Info { get; } = new("tubes/tube", "A tube");

        public override string Example => "chord: CHS 100x10";

        protected override string Run(Calc calc, TubeInput.Symbols x) => "";
    }
}
