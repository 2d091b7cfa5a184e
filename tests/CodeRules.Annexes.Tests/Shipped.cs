using System.Text;
using CodeRules.BoxGirders;
using CodeRules.Cases;
using CodeRules.En1993.Joints;
using CodeRules.En1993.Members;
using CodeRules.En1993.Plates;
using CodeRules.En1998.Seismic;
using CodeRules.Log;
using CodeRules.Testing;

namespace CodeRules.Annexes.Tests;

/// <summary>The shipped rule sets and annexes, and the examples of their checks with some inputs changed.</summary>
internal static class Shipped
{
    public const string Member = "en1993-1-1/member";
    public const string Spectrum = "en1998/spectrum";
    public const string Patch = "en1993-1-5/patch-loading";
    public const string Shear = "en1993-1-5/shear-buckling";
    public const string Welded = "section=;shape=welded-i;h=400 mm;b=300 mm;t_w=12 mm;t_f=20 mm";

    public static Engine Engine { get; } = Rules().AddNationalAnnexes().Build();

    private static Dictionary<string, Case> Examples { get; } = Engine.Checks.ToDictionary(check => check.Info.Id, CaseFile.ExampleOf);

    public static EngineBuilder Rules() =>
        new EngineBuilder().Add<En1993Part11>().Add<En1993Part15>().Add<En1993Part18>().Add<En1998Part1>().Add<BoxGirderRules>();

    /// <summary>With further annexes. Each is ACME unless it names its code.</summary>
    public static Engine With(params string[] files) => files.Select((yaml, i) => (yaml, i)).Aggregate(Rules().AddNationalAnnexes(), (builder, file) =>
    {
        var text = (file.yaml.StartsWith("annex:", StringComparison.Ordinal) ? "" : "annex: ACME\n") + file.yaml + "\nversion: 1.0.0\ndocument: Office manual";
        return builder.AddAnnexFile(new MemoryStream(Encoding.UTF8.GetBytes(text)), $"office{file.i}.yaml");
    }).Build();

    /// <summary>The changes are <c>name=value</c>, parted by semicolons. The last one of a name counts, and an empty value drops the input.</summary>
    public static Case Case(string annex, string check, string changes = "")
    {
        var set = changes.Split(';', StringSplitOptions.RemoveEmptyEntries).Select(change => change.Split('='))
            .GroupBy(pair => pair[0], pair => pair[1]).ToList();
        var kept = Examples[check].Inputs.Where(given => !set.Exists(change => change.Key == given.Name));
        return new(check, [.. kept, .. set.Select(change => new Given(change.Key, change.Last()))]) { Annex = annex };
    }

    /// <summary>Runs a case, and requires that its trace passes an audit and a rerun, and that the faster ways agree with it.</summary>
    public static Calculation Run(string annex, string check, string changes = "", Engine? engine = null)
    {
        engine ??= Engine;
        var @case = Case(annex, check, changes);
        var calculation = engine.Run(@case);
        var prepared = engine.Prepare(@case, [], []).Evaluate();
        Assert.Empty(Soundness.Faults(engine, @case, calculation));
        Assert.Equal((calculation.Status, calculation.Utilisation), (prepared.Status, prepared.Utilisation));
        return calculation;
    }

    public static double Number(this Calculation calculation, string name) =>
        calculation.Find(name)?.Value.SI ?? throw new InvalidOperationException($"There is no {name}. {calculation.Said()}");

    public static string Said(this Calculation calculation) =>
        string.Join("\n", calculation.Messages.Select(message => message.Text).Union(calculation.Entries.OfType<NoteEntry>().Select(note => note.Text)));
}
