using CodeRules.Drawings;

namespace CodeRules.Log;

/// <summary>A part of a calculation under one heading. Entries that follow each other with the same clause form one section.</summary>
/// <param name="Number">Its number in the standard, such as <c>6.4</c>; may be empty.</param>
/// <param name="Title">What it works out.</param>
/// <param name="Evidence">What its formulas rest on, unless an entry says otherwise.</param>
public sealed record Clause(string Number, string Title, Evidence Evidence)
{
    /// <summary>For the clause that passes the inputs to a check that runs inside another: that check's id.</summary>
    public string? Inner { get; init; }
}

/// <summary>One line of the log.</summary>
public abstract class Entry
{
    private protected Entry()
    {
    }

    /// <summary>The clause that it stands under; null for inputs and parameters.</summary>
    public Clause? Clause { get; init; }

    /// <summary>The trial pass or inner check that it belongs to, as its name is qualified; else null.</summary>
    public string? Scope { get; init; }

    /// <summary>The equation, table or paragraph, such as <c>(6.5)</c>.</summary>
    public string? Reference { get; init; }

    /// <summary>What it is, in words.</summary>
    public string? Description { get; init; }

    /// <summary>What its formula rests on.</summary>
    public Evidence Evidence { get; init; }
}

/// <summary>A verification or requirement that was left out for want of an input.</summary>
public sealed class NotCheckedEntry : Entry
{
    /// <summary>The id of the entry in which the engine names the actions that reached no verification.</summary>
    public const string ActionsId = "given-actions";

    /// <summary>The id of the entry that names a case's <see cref="Case.LeftOut"/>.</summary>
    public const string LeftOutId = "given-data";

    private const string AnnexValue = "annex-value-";

    /// <summary>
    /// The id of the entry which says that the annex lacks a parameter, and that a stand-in was used.
    /// </summary>
    public static string AnnexValueId(string parameter) => AnnexValue + parameter;

    /// <summary>Whether it says that the annex lacks the parameter that it <see cref="Needs"/>.</summary>
    public bool IsAnnexValue => Id.StartsWith(AnnexValue, StringComparison.Ordinal);

    /// <summary>The id that it would have had.</summary>
    public required string Id { get; init; }

    /// <summary>The inputs that it needs.</summary>
    public required IReadOnlyList<string> Needs { get; init; }

    /// <summary>Whether it makes the result incomplete.</summary>
    public bool IsGap { get; init; }

    /// <summary>For a gap, the given actions that it leaves unverified.</summary>
    public IReadOnlyList<string> Given { get; init; } = [];
}

/// <summary>A remark or a warning. It changes no status.</summary>
public sealed class NoteEntry : Entry
{
    /// <summary>The text.</summary>
    public required string Text { get; init; }

    /// <summary>Whether it is a note or a warning.</summary>
    public Severity Severity { get; init; }

    internal Fault Fault { get; init; }
}

/// <summary>The use of a formula that an annex may replace, and whose version was taken.</summary>
public sealed class ProvisionEntry : Entry
{
    /// <summary>The provision's id, such as <c>en1993-1-5/critical-force</c>.</summary>
    public required string Id { get; init; }

    /// <summary>Recommended, or the annex's.</summary>
    public required Origin Origin { get; init; }

    /// <summary>The document that replaced it.</summary>
    public string? Source { get; init; }
}

/// <summary>A sketch or a plot.</summary>
public sealed class FigureEntry : Entry
{
    private readonly Lazy<Figure>? _laidOut;

    /// <summary>An entry whose figure is yet to be set.</summary>
    public FigureEntry()
    {
    }

    /// <summary>Laying a drawing out costs more than most calculations, so that waits until a report asks.</summary>
    [System.Diagnostics.CodeAnalysis.SetsRequiredMembers]
    internal FigureEntry(Drawing drawing)
    {
        _laidOut = new(() => drawing.ToFigure());
        Figure = null!;
    }

    /// <summary>The drawing.</summary>
    public required Figure Figure { get => field ?? _laidOut!.Value; init; }
}
