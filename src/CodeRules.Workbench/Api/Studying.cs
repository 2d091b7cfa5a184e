using CodeRules.Application;
using CodeRules.Studies;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Api;

/// <summary>Sizes and sweeps the posted cases.</summary>
internal static class Studying
{
    private static readonly QueryParameter _vary = new("vary", "What varies, such as t_w=4mm..20mm:1mm, grade=S235,S355 or section=IPE.")
    {
        IsRequired = true, Repeats = true,
    };

    private static readonly QueryParameter _case =
        new("case", "The id of a case to take; else each that has what varies.") { Repeats = true };

    private static readonly QueryParameter _least = new("minimise", "What is to be least: mass, a value, or arithmetic on values. Else what varies.");
    private static readonly QueryParameter _greatest = new("maximise", "What is to be greatest, such as a load.");
    private static readonly QueryParameter _together =
        QueryParameter.Flag("together", "Find one choice with which all the cases pass, not one for each.");

    public static QueryParameter[] Parameters { get; } = [_vary, _case, PostedCases.Number, .. PostedCases.Parameters];

    public static QueryParameter[] Objectives { get; } = [_least, _greatest, _together];

    public static SizingResults Size(Request request)
    {
        using var job = PostedCases.Read(request);
        return job.Size(PlanOf(request, job), ObjectiveOf(request), request.Flag(_together));
    }

    /// <summary>
    /// The sizing of the case with the given number, else of the first; and that case as it was posted.
    /// </summary>
    public static (SizingResults Results, Case Case) SizeOne(Request request)
    {
        using var job = PostedCases.Read(request);
        var index = request.Index(PostedCases.Number, job.Count) ?? 0;
        var results = job.Size(PlanOf(request, job) with { Index = index }, ObjectiveOf(request));
        return (results, job.Sources[0].Resolve().ElementAt(index));
    }

    public static SweepResults Sweep(Request request)
    {
        using var job = PostedCases.Read(request);
        return job.Sweep(PlanOf(request, job), request.List(Downloads.Values));
    }

    private static StudyPlan PlanOf(Request request, Job job) =>
        new(request.All(_vary)) { Ids = request.All(_case), Index = request.Index(PostedCases.Number, job.Count) };

    private static Objective? ObjectiveOf(Request request) => (request.Text(_least), request.Text(_greatest)) switch
    {
        (null, null) => null,
        ({ } least, null) => Objective.Least(least),
        (null, { } greatest) => Objective.Greatest(greatest),
        _ => throw new Refusal("Give 'minimise' or 'maximise', not both."),
    };
}
