namespace CodeRules;

// What a check of many items needs: names as results, and the catalogue at run time.
public sealed partial class Calc
{
    /// <summary>
    /// Whether <see cref="Engine.Screen"/> only asks if the case is a complete pass. A long check may then end as soon
    /// as it has recorded anything that does not pass.
    /// </summary>
    public bool IsScreening => _frame.Execution.Context is { IsScreening: true, Depth: 0 };

    /// <summary>Names a text that a search gave, such as the governing combination.</summary>
    public void SolvedText(string name, string text, string method, string? description = null) =>
        Recorder.DefineSolved(_frame, new(name, method, description, Evidence.None), text);

    /// <summary>
    /// An item that the case, the program or a plugin has added to a catalogue, or null. It is for a name that no
    /// <c>Fill</c> hook can see, such as one that a row takes from another list.
    /// </summary>
    public CatalogueItem? FindOwn(string catalogue, string name) => _frame.Execution.Items.Find(catalogue, name);
}
