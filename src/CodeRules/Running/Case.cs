namespace CodeRules;

/// <summary>One use of a check, with its inputs by name, as a file, a table or a form gives them.</summary>
/// <param name="Check">The check's id, such as <c>en1993-1-5/patch-loading</c>.</param>
/// <param name="Inputs">The inputs. A parameter may stand among them.</param>
[JsonQuantities]
public sealed record Case(string Check, IReadOnlyList<Given> Inputs)
{
    /// <summary>The user's name for it.</summary>
    public string Id { get; init; } = "1";

    /// <summary>The code of the annex, or null for the recommended values.</summary>
    public string? Annex { get; init; }

    /// <summary>The parameters that the user sets.</summary>
    public IReadOnlyList<Given> Parameters { get; init; } = [];

    /// <summary>The user's own sections and materials, which its inputs can name. They win over any others of the same name.</summary>
    public IReadOnlyList<CatalogueItem> Catalogue { get; init; } = [];

    /// <summary>The versions of plugins that it must run with.</summary>
    public IReadOnlyList<PluginPin> Pins { get; init; } = [];

    /// <summary>Where it stands, such as <c>girder.yaml:12</c>.</summary>
    public string? Place { get; init; }

    /// <summary>What its reader found wrong with it. Any of these makes it invalid.</summary>
    public IReadOnlyList<Message> Errors { get; init; } = [];

    /// <summary>
    /// The names of what came with it and is no input, such as a table's column of numbers. Any makes it incomplete.
    /// </summary>
    public IReadOnlyList<string> LeftOut { get; init; } = [];

    /// <summary>What a reader of the calculation should know of its origin, such as the row that it was.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>How a <see cref="Given"/> stands to another of the same name.</summary>
public enum Precedence
{
    /// <summary>The case's own. A second one, or a name that the check does not know, is an error.</summary>
    Own,

    /// <summary>Set for many cases: it yields to the case's own, and a check that does not know it ignores it.</summary>
    Fallback,

    /// <summary>Set for many cases: it wins over the case's own, and a check that does not know it ignores it.</summary>
    Override,
}

/// <summary>A value under a name, not yet checked against a contract.</summary>
/// <param name="Name">The name, spelt loosely.</param>
/// <param name="Datum">A text as typed (<c>"1200 mm"</c>), a number in SI units, or a flag. Nothing, or an empty text, is not given.</param>
public sealed record Given(string Name, Datum Datum)
{
    /// <summary>The rows of a list.</summary>
    public IReadOnlyList<IReadOnlyList<Given>>? Items { get; init; }

    /// <summary>The unit of a text that has none, as a column's heading gives it.</summary>
    public Unit? Unit { get; init; }

    /// <summary>The decimal mark of the text's file.</summary>
    public DecimalMark Mark { get; init; }

    /// <summary>How it stands to another of the same name.</summary>
    public Precedence Precedence { get; init; }

    /// <summary>Where it stands, such as <c>girder.yaml:14</c>.</summary>
    public string? Place { get; init; }

    /// <summary>The earlier case that it was taken from.</summary>
    public Link? Link { get; init; }

    /// <summary>Whether that case is outside its range, so that this one cannot pass.</summary>
    public bool LinkIsOutsideRange { get; init; }

    /// <summary>Why no value could be had, to follow the name in a message: <c>comes from 'frame', which is invalid</c>.</summary>
    public string? Error { get; init; }

    internal bool IsEmpty =>
        Items is null && Error is null && (Datum.Kind == DatumKind.None || (Datum.Kind == DatumKind.Word && string.IsNullOrWhiteSpace(Datum.Word)));
}
