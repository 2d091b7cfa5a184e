using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>A calculation after its replay.</summary>
/// <param name="Audit">What was found, in its parts too.</param>
/// <param name="Verdict">The verdict that its inputs and formulas give.</param>
/// <param name="Values">What they give for each name; null unless it is a part.</param>
internal sealed record Replay(CalculationAudit Audit, ReplayedVerdict Verdict, Dictionary<string, Datum>? Values);

/// <summary>A part after its replay, as the calling check sees it.</summary>
/// <param name="Id">Its id there.</param>
/// <param name="Before">The index of the entry that it stands before.</param>
/// <param name="Counts">Whether its verdict counts.</param>
/// <param name="Replay">Its own replay.</param>
internal sealed record ReplayedPart(string Id, double Before, bool Counts, Replay Replay)
{
    public bool IsInDoubt => Replay.Audit.Findings.Count > 0;

    /// <summary>Its findings, each under its path.</summary>
    public IEnumerable<Finding> Findings =>
        from finding in Replay.Audit.Findings
        let path = finding.Part is null ? Id : PathOf(finding.Part)
        let text = finding.Part is null ? finding.Text : finding.Text[Prefix(finding.Part).Length..]
        let name = finding.Name is null ? Id : PathOf(finding.Name)
        select finding with { Part = path, Text = Prefix(path) + text, Name = name };

    public IEnumerable<string> Dependents => Replay.Audit.Dependents.Select(PathOf);

    public string PathOf(string name) => $"{Id}/{name}";

    /// <summary>What the calling check gets if it takes this name; nothing if there is no such value.</summary>
    public Datum ValueOf(string name) => name == PartEntry.UtilisationName
        ? Wording.DatumOf(Replay.Verdict.Utilisation)
        : Replay.Values!.GetValueOrDefault(name);

    private static string Prefix(string path) => $"In part {path}: ";
}
