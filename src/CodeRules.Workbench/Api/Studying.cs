using CodeRules.Studies;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Api;

/// <summary>Sizes and sweeps one of the posted cases.</summary>
internal static class Studying
{
    private static readonly QueryParameter _vary = new("vary", "What varies, such as t_w=4mm..20mm:1mm, grade=S235,S355 or section=IPE.")
    {
        IsRequired = true, Repeats = true,
    };

    private static readonly QueryParameter _least = new("minimise", "What is to be least: mass, a value, or arithmetic on values. Else what varies.");
    private static readonly QueryParameter _greatest = new("maximise", "What is to be greatest, such as a load.");

    public static QueryParameter[] Parameters { get; } = [_vary, PostedCases.Number, .. PostedCases.Parameters];

    public static QueryParameter[] Objectives { get; } = [_least, _greatest];

    /// <summary>The case as it was posted, and its study.</summary>
    public static (Case Case, Study Study) Read(Request request)
    {
        using var cases = PostedCases.Read(request);
        var @case = cases.Count == 1 || request.Text(PostedCases.Number) is not null
            ? cases.Chosen().First()
            : throw new Refusal($"A study takes one case, and there are {cases.Count}. Choose it with 'number'.");
        return (@case, new(request.Engine, @case, request.All(_vary), new() { MostPoints = Caps.Points, Threads = 1, Cancellation = request.Aborted }));
    }

    public static Objective? ObjectiveOf(Request request) => (request.Text(_least), request.Text(_greatest)) switch
    {
        (null, var greatest) => greatest is null ? null : Objective.Greatest(greatest),
        (var least, null) => Objective.Least(least),
        _ => throw new Refusal("Give 'minimise' or 'maximise', not both."),
    };

    public static Answer Size(Request request)
    {
        var sizing = Read(request).Study.Size(ObjectiveOf(request));
        return Downloads.Results([((sizing.Choice ?? sizing.Nearest!).Calculation, StudyJson.FieldsOf(sizing))]);
    }

    public static Answer Sweep(Request request)
    {
        var study = Read(request).Study;
        return Downloads.Results(request.WhileWanted(Enumerable.Range(0, study.Count))
            .Select(point => (request.Engine.Run(study.CaseAt(point) with { Id = StudyJson.IdOf(study, point) }), StudyJson.FieldsOf(study, point))));
    }
}
