using CodeRules.Cases;
using CodeRules.Workbench.Api;
using CodeRules.Workbench.Http;

namespace CodeRules.Workbench.Page;

/// <summary>The rows of a spreadsheet with their verdicts and main results. Each cell has its text and, to sort by, its size in SI units.</summary>
internal static class TableView
{
    public static Answer Of(Request request)
    {
        using var job = PostedCases.Read(request);
        var table = job.Sources[0].Table
            ?? throw new Refusal($"{PostedCases.NameOf(request)}: this is no CSV, TSV or XLSX table.");
        var columns = table.Columns.Where(column => column.Role != ColumnRole.Id && (column.Role != ColumnRole.Check || table.Checks.Count != 1)).ToList();
        var results = table.Checks.SelectMany(check => check.Info.MainResults).Distinct().ToList();
        return Answer.Json(new
        {
            warnings = table.Warnings,
            checks = table.Checks.Select(check => check.Info.Id),
            headings = results.Concat(columns.Select(column => column.Heading)),
            results = results.Count,
            rows = request.WhileWanted(table.Rows()).Select(row =>
            {
                var outcome = request.Engine.Evaluate(row.Case);
                return new
                {
                    id = outcome.Id,
                    verdict = CaseView.VerdictOf(outcome),
                    message = string.Join(" ", outcome.Messages.Select(message => message.Text)),
                    cells = results.Select(name => Result(outcome, name)).Concat(columns.Select(column => Cell(row, column))),
                };
            }),
        });
    }

    private static object[] Result(Outcome outcome, string name) =>
        outcome.Status == Status.Invalid || !outcome.Check.MainResults.Contains(name) || outcome.Find(name) is not var (value, unit) ? [""]
        : value.Kind == DatumKind.Number ? [value.ToString(unit), value.SI] : [value.ToString(unit)];

    private static object[] Cell(TableRow row, TableColumn column) =>
        row.TryNumber(column, out var number, out var unit, out _) && double.IsFinite(number * unit.Size)
            ? [row.Text(column), number * unit.Size]
            : [row.Text(column) ?? ""];
}
