namespace CodeRules;

/// <summary>A national annex, or an office's. It names parameters and provisions by id, and so needs no rule set's assembly.</summary>
/// <param name="code">What a case calls it, such as <c>DE</c>.</param>
/// <param name="document">The document that it stands for.</param>
public sealed class Annex(string code, string document)
{
    /// <summary>What a case calls it.</summary>
    public string Code { get; } = code;

    /// <summary>The document that it stands for.</summary>
    public string Document { get; } = document;

    internal List<(string Id, string Value, string Source)> Values { get; } = [];

    internal List<(string Id, Func<Calc, Value?> Formula, string Source)> Replacements { get; } = [];

    internal List<(string Check, Action<Calc> Clauses)> Additions { get; } = [];

    /// <summary>Sets a parameter.</summary>
    /// <param name="parameter">Its id.</param>
    /// <param name="value">The value, as a case file would spell it.</param>
    /// <param name="source">Where it stands, if not just in <see cref="Document"/>.</param>
    public Annex Set(string parameter, string value, string? source = null)
    {
        Values.Add((parameter, value, source ?? Document));
        return this;
    }

    /// <summary>Replaces a provision.</summary>
    /// <param name="provision">Its id.</param>
    /// <param name="formula">Logs the annex's steps and returns the last; or returns null where the standard's formula stays.</param>
    /// <param name="source">Where it stands, if not just in <see cref="Document"/>.</param>
    public Annex Replace(string provision, Func<Calc, Value?> formula, string? source = null)
    {
        Replacements.Add((provision, formula, source ?? Document));
        return this;
    }

    /// <summary>Adds limits, verifications or notes at the end of a check.</summary>
    public Annex Append(string check, Action<Calc> clauses)
    {
        Additions.Add((check, clauses));
        return this;
    }
}
