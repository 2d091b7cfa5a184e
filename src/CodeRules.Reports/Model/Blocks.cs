using CodeRules.Drawings;
using CodeRules.Log;

namespace CodeRules.Reports.Model;

/// <summary>A report in no particular format. Its plain strings are printable, as <see cref="Words"/> are, and need escaping alike.</summary>
/// <param name="Title">Its name, for a window or a running header.</param>
/// <param name="Project">The project, for a running header; may be empty.</param>
/// <param name="Author">The author, likewise.</param>
/// <param name="Fingerprint">The trace's fingerprint, for a running footer; may be empty.</param>
/// <param name="Chapters">The front matter if there is any, then one a case. Each is built when it is reached.</param>
internal sealed record Document(string Title, string Project, string Author, string Fingerprint, IEnumerable<Chapter> Chapters);

/// <summary>One case, or the front matter.</summary>
/// <param name="Anchor">Its name as a link's target, unique in the document. Its values' anchors count within it.</param>
/// <param name="Blocks">Its content.</param>
/// <param name="StartsPage">Whether it starts a page of its own.</param>
internal sealed record Chapter(string Anchor, List<Block> Blocks, bool StartsPage = false);

internal abstract record Block;

/// <summary>Level 1 is the title of the report or a case, 2 a section, 3 a clause, and 4 a clause of an inner check.</summary>
internal sealed record Heading(int Level, Inline Text) : Block
{
    public const int Lowest = 4;
}

/// <summary>A part of a case in full. It is built when it is reached, since a case may have thousands.</summary>
/// <param name="Anchor">As a <see cref="Chapter.Anchor"/>.</param>
/// <param name="Build">Gives its content.</param>
internal sealed record Section(string Anchor, Func<List<Block>> Build) : Block;

internal sealed record Paragraph(Inline Text, Tone Tone = Tone.Plain) : Block;

/// <summary>What the reader must not miss: a standing, a warning or an error, or with <paramref name="IsVerdict"/> the verdict.</summary>
internal sealed record Banner(string Label, Inline Text, Tone Tone, bool IsVerdict = false) : Block;

internal sealed record Bullets(IReadOnlyList<Inline> Items) : Block;

/// <summary>Labelled statements, such as those of the basis. Each has one or more lines.</summary>
internal sealed record Facts(IReadOnlyList<(string Label, IReadOnlyList<Inline> Lines)> Items) : Block;

/// <summary>A figure. Its own texts are not yet printable.</summary>
internal sealed record Picture(Figure Figure) : Block;

/// <summary>A step or a condition: a line of words, and under it the formula, already broken to fit the page.</summary>
/// <param name="Entry">What it shows.</param>
/// <param name="Description">The words, at the left.</param>
/// <param name="Reference">Where it stands and what it rests on, at the right.</param>
/// <param name="Lead">The symbol that it defines, left of the first row; null for a condition.</param>
/// <param name="Rows">The rows, which all start at the same place; none if the words say all.</param>
internal sealed record Equation(Entry Entry, Inline Description, Inline Reference, Symbol? Lead, IReadOnlyList<MathNode> Rows) : Block
{
    /// <summary>The tone of its <see cref="Result"/>.</summary>
    public Tone Tone { get; init; }

    /// <summary>Whether it belongs to a trial pass or to one row of a list, and is indented.</summary>
    public bool IsNested { get; init; }
}
