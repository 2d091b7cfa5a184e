namespace CodeRules;

// What a check of many items needs: names as results, and the catalogue at run time.
public sealed partial class Calc
{
    /// <summary>Names a text that a search gave, such as the governing combination.</summary>
    public void SolvedText(string name, string text, string method, string? description = null) =>
        Recorder.DefineSolved(_frame, new(name, method, description, Evidence.None), text);

    /// <summary>
    /// An item that the case, the program or a plugin has added to a catalogue, or null. It is for a name that no
    /// <c>Fill</c> hook can see, such as one that a row takes from another list.
    /// </summary>
    public CatalogueItem? FindOwn(string catalogue, string name) => _frame.Execution.Items.Find(catalogue, name);
}
