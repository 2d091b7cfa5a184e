using CodeRules.Contracts;

namespace CodeRules;

/// <summary>A check under an annex, ready to run; or why there is none.</summary>
internal sealed record Binding(CheckInfo Info, Check? Check, Amendments? Annex, PluginInfo[] Plugins, Message? Error)
{
    /// <summary>What has been added to the catalogues, if anything.</summary>
    public OwnCatalogue? Catalogue { get; init; }

    /// <summary>The check as its plugin has it, where <see cref="Bridges"/> has added an input.</summary>
    public Check? Declared { get; init; }

    /// <summary>Where the input that <see cref="Bridges"/> adds stands, or -1.</summary>
    public int StructureSlot { get; init; } = -1;

    /// <summary>What every run of it is to be warned of, with no full stop.</summary>
    public string? Warning { get; init; }

    /// <summary>The checks that it may run as parts, by their input types.</summary>
    public IReadOnlyDictionary<Type, Lazy<Binding>>? Parts { get; init; }

    /// <summary>Those of the annex's inputs that have an effect on the check or on its parts.</summary>
    public IReadOnlyList<InputInfo> AnnexInputs { get; init; } = [];

    /// <summary>
    /// The parameters of the check and the annex. Those of its parts follow them in <see cref="Check"/>.
    /// </summary>
    public IReadOnlyList<Parameter> OwnParameters =>
        Check is ComposedCheck whole ? whole.OwnParameters : Check!.Parameters;

    public static Binding Refused(CheckInfo info, string about, string text) =>
        new(info, null, null, [], new(Severity.Error, text) { Input = about });

    /// <summary>A part that is not listed would miss the user's parameters, so it is not run.</summary>
    public Binding PartOf(Type input) => Parts is not null && Parts.TryGetValue(input, out var part)
        ? part.Value
        : throw new InvalidOperationException($"it runs {input.Name} as a part without listing it in PartInputs");
}
