using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace CodeRules.Contracts;

/// <summary>
/// For generated code: the words from which the rules of an assembly can make the names of their steps.
/// </summary>
/// <param name="words">The words, parted by spaces.</param>
[AttributeUsage(AttributeTargets.Assembly)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class VocabularyAttribute(string words) : Attribute
{
    /// <summary>The words, parted by spaces.</summary>
    public string Words { get; } = words;
}

/// <summary>
/// Tells a misspelt name from that of a step which a case may not reach. A rule names its steps as it runs, and may put
/// a name together, as in <c>"chi_" + axis</c>. So a name is possible if each of its pieces occurs in the rule's
/// source.
/// </summary>
internal sealed class StepNames
{
    // What the core itself puts into names.
    private const string OwnWords = "epsilon u utilisation status";

    private static readonly char[] _joints = ['_', '-', '.'];
    private static readonly char[] _digits = "0123456789".ToCharArray();
    private static readonly ConditionalWeakTable<Assembly, StepNames?> _byAssembly = new();

    private readonly HashSet<string> _words;
    private readonly HashSet<string> _pieces;

    private StepNames(string words)
    {
        _words = [.. $"{words} {OwnWords}".Split(' ')];
        _pieces = [.. _words.SelectMany(PiecesOf)];
    }

    /// <summary>The end of a message on why the check cannot give a value of this name; null if it may.</summary>
    public static string? Refuse(Binding binding, string name)
    {
        var check = binding.Check;
        if (check is null || check.Info.MainResults.Contains(name) || check.Contract.IndexOf(name) >= 0
            || check.Parameters.Any(parameter => parameter.Name == name))
        {
            return null;
        }

        // Nothing is known of the steps of an annex's formulas, or of a plugin that was built without the list.
        if (binding.Annex is { HasFormulas: true } || _byAssembly.GetValue(check.Source, Read) is not { } names)
        {
            return null;
        }

        var known = check.Info.MainResults.Concat(check.Contract.SlotNames);
        return names.Allows(name.Split('.')[0]) ? null : Names.Suggest(known, name);
    }

    private static StepNames? Read(Assembly assembly) =>
        assembly.GetCustomAttribute<VocabularyAttribute>() is { } vocabulary ? new(vocabulary.Words) : null;

    private static IEnumerable<string> PiecesOf(string name) =>
        name.Split(_joints).Select(piece => piece.Trim(_digits)).Where(piece => piece.Length > 0);

    private bool Allows(string name) =>
        _words.Contains(name) || (name.Length > 0 && PiecesOf(name).All(_pieces.Contains));
}
