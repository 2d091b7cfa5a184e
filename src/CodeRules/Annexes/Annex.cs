namespace CodeRules;

/// <summary>
/// A national annex, or an office's. It names what it amends by id, and so needs no rule set's assembly. Its version is its plugin's.
/// Several plugins may each hold a part of one annex, if no two claim the same thing.
/// </summary>
/// <remarks>
/// Where a method takes ids, they are parted by commas. A condition (<c>when</c>) is terms joined by <c>&amp;</c>, each on an input or
/// an earlier step: <c>shape=i|rhs &amp; f_y&lt;=460 MPa</c>. The name <c>check</c> stands for the id of the case's check.
/// </remarks>
/// <param name="code">What a case calls it, such as <c>DE</c>.</param>
/// <param name="document">The document that it stands for, with its edition. A further part of an annex needs none.</param>
public sealed class Annex(string code, string document = "")
{
    /// <summary>What a case calls it.</summary>
    public string Code { get; } = code;

    /// <summary>The document that it stands for.</summary>
    public string Document { get; } = document;

    /// <summary>The country, or the office.</summary>
    public string? Country { get; init; }

    /// <summary>Other codes that mean it. Its plugin announces them too.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>The code of an annex that holds wherever this one is silent.</summary>
    public string? Extends { get; init; }

    /// <summary>What a report prints after the source of each value, such as "confirm against the annex in force".</summary>
    public string? Caveat { get; init; }

    internal List<AnnexItem> Items { get; } = [];

    internal List<(InputInfo Input, string[] Ids)> Inputs { get; } = [];

    internal List<(Parameter Parameter, string[] Ids)> Parameters { get; } = [];

    internal List<(string RuleSet, VersionRange Versions)> RuleSets { get; } = [];

    internal Dictionary<string, string> Editions { get; } = [];

    internal List<(string Plugin, VersionRange Versions)> Required { get; } = [];

    internal Dictionary<string, string> Tables { get; } = [];

    /// <summary>States the versions of a rule set that it is written for. That rule set then need not be installed.</summary>
    /// <param name="ruleSet">Such as <c>en1993-1-5</c>.</param>
    /// <param name="versions"><c>0.1</c> for every 0.1.x, or <c>0.1 to 0.3</c>.</param>
    /// <exception cref="FormatException">The versions cannot be read.</exception>
    public Annex Amends(string ruleSet, string versions)
    {
        RuleSets.Add((ruleSet, new(versions)));
        return this;
    }

    /// <summary>
    /// States the edition of a standard that it is written for. Without this, that is the edition which each check
    /// follows by default. A case that follows another edition gets a warning.
    /// </summary>
    /// <param name="ruleSet">Such as <c>en1993-1-5</c>.</param>
    /// <param name="edition">Its year, such as <c>2024</c>.</param>
    public Annex ForEdition(string ruleSet, string edition)
    {
        Editions[ruleSet] = edition;
        return this;
    }

    /// <summary>Names a plugin without which the annex is incomplete, and so is refused.</summary>
    /// <inheritdoc cref="Amends" path="/exception"/>
    public Annex Requires(string plugin, string versions)
    {
        Required.Add((plugin, new(versions)));
        return this;
    }

    /// <summary>Sets a parameter, or supplies an input that a case leaves out.</summary>
    /// <param name="id">Its rule set and name: <c>en1993-1-1/gamma_M1</c>.</param>
    /// <param name="value">The value, as a case file would spell it.</param>
    /// <param name="source">Where it stands, if not just in <see cref="Document"/>.</param>
    /// <param name="when">The condition under which it holds. No two values of one id may hold at once.</param>
    /// <exception cref="FormatException">The condition cannot be read.</exception>
    public Annex Set(string id, string value, string? source = null, string? when = null) => Add(Item(AnnexItemKind.Value, [id], value, source, when));

    /// <summary>Chooses among the tables that a catalogue has for its items.</summary>
    /// <param name="catalogue">Such as <c>grade</c>.</param>
    /// <param name="table">Such as <c>product-standard</c>, for the strengths of the steels' product standards.</param>
    public Annex ChooseTable(string catalogue, string table)
    {
        Tables[catalogue] = table;
        return this;
    }

    /// <summary>Replaces a provision.</summary>
    /// <param name="provision">Its id.</param>
    /// <param name="formula">Logs the annex's steps and returns the last; or returns null where the standard's formula stays.</param>
    /// <param name="source">Where it stands, if not just in <see cref="Document"/>.</param>
    public Annex Replace(string provision, Func<Calc, Value?> formula, string? source = null) =>
        Add(Item(AnnexItemKind.Replacement, [provision], "", source) with { Formula = (calc, _) => formula(calc) });

    /// <summary>Works a parameter out from the annex's or the recommended value. A value that the user gives stays as it is.</summary>
    /// <param name="parameters">The ids.</param>
    /// <param name="description">What the formula does.</param>
    /// <param name="formula">Gives a formula of the value, inputs and parameters, to become a step of the parameter's name; null keeps the value.</param>
    /// <param name="source">Where it stands, if not just in <see cref="Document"/>.</param>
    /// <param name="when">The condition under which it holds.</param>
    /// <param name="evidence">What the formula rests on.</param>
    public Annex Adjust(
        string parameters, string description, Func<Calc, Value, Value?> formula,
        string? source = null, string? when = null, Evidence evidence = Evidence.None) =>
        Add(Item(AnnexItemKind.Adjustment, Split(parameters), description, source, when) with { Formula = formula, Evidence = evidence });

    /// <summary>Adds limits or verifications at the end of a check.</summary>
    /// <param name="check">Its id.</param>
    /// <param name="clauses">Logs them.</param>
    /// <param name="description">What they are, for a listing of the annex.</param>
    public Annex Append(string check, Action<Calc> clauses, string description = "") =>
        Add(Item(AnnexItemKind.Addition, [check], description) with { Clauses = clauses });

    /// <summary>Adds an input, unless a check has one of that name. Every check takes it; it is required, or has its default, only where it counts.</summary>
    /// <param name="input">A number, a flag, a text, or a choice made with <see cref="InputInfo.OfWords"/>.</param>
    /// <param name="ids">The parameters, provisions or checks whose formulas read it. Conditions that name it need no listing.</param>
    public Annex AddInput(InputInfo input, string ids = "")
    {
        Inputs.Add((input, Split(ids)));
        return this;
    }

    /// <summary>Adds a parameter for the annex's own formulas, which it and the user can then set like any other.</summary>
    /// <param name="parameter">The parameter.</param>
    /// <param name="ids">The parameters, provisions or checks whose formulas read it.</param>
    public Annex AddParameter(Parameter parameter, string ids)
    {
        Parameters.Add((parameter, Split(ids)));
        return this;
    }

    /// <summary>Warns wherever one of these parameters is used and the user has not given it: its true value is probably another.</summary>
    public Annex Gap(string parameters, string? when = null) =>
        Add(Item(AnnexItemKind.Gap, Split(parameters), "The annex probably differs here and its value is not held: enter it.", when: when));

    /// <summary>Adds a note.</summary>
    /// <param name="ids">Checks or rule sets; or parameters, for when they are used and the user has not given them. Empty for every check.</param>
    /// <param name="text">The text.</param>
    /// <param name="when">The condition under which it holds.</param>
    public Annex Note(string ids, string text, string? when = null) => Add(Item(AnnexItemKind.Note, Split(ids), text, when: when));

    /// <summary>Adds a warning, which stands beside the verdict.</summary>
    /// <inheritdoc cref="Note" path="/param"/>
    public Annex Warn(string ids, string text, string? when = null) => Add(Item(AnnexItemKind.Warning, Split(ids), text, when: when));

    /// <summary>Makes a case invalid, for the reason given.</summary>
    /// <inheritdoc cref="Note" path="/param"/>
    public Annex Refuse(string ids, string text, string? when = null) => Add(Item(AnnexItemKind.Refusal, Split(ids), text, when: when));

    private static string[] Split(string ids) => ids.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);

    private AnnexItem Item(AnnexItemKind kind, string[] ids, string text, string? source = null, string? when = null) =>
        new(kind, ids, text, source ?? Document) { Terms = Terms.Parse(when), Part = this };

    private Annex Add(AnnexItem item)
    {
        Items.Add(item);
        return this;
    }
}
