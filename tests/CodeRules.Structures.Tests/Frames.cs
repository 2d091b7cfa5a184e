using CodeRules.Cases;

namespace CodeRules.Structures.Tests;

/// <summary>Cases of structure/frame, from the lines of their inputs.</summary>
internal static class Frames
{
    /// <summary>A beam of 6 m between two supports, without its member and loads.</summary>
    public const string Span = """
        grade: S355
        nodes: [{id: A, x: 0 m, z: 0 m, support: pinned}, {id: B, x: 6 m, z: 0 m, support: roller-x}]
        """;

    public static Case Case(params string[] inputs)
    {
        var lines = inputs.SelectMany(block => block.Split('\n')).Select(line => "  " + line);
        return CaseFile.Parse($"check: structure/frame\ninputs:\n{string.Join("\n", lines)}").Cases[0];
    }

    public static Calculation Run(params string[] inputs) => Shipped.Engine.Run(Case(inputs));

    public static Case Reference(string id) => Shipped.SuiteOf("structure.frame").Cases.Single(@case => @case.Id == id);

    public static double SI(this Calculation calculation, string name) =>
        calculation.Find(
            name)?.Value.SI ?? throw new InvalidOperationException($"There is no {name}. {calculation.Said()}");

    public static string Said(this Calculation calculation) =>
        string.Join("\n", calculation.Messages.Select(one => one.Text));
}
