using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>Runs what the user gave through today's plugins, and compares the logs.</summary>
internal static class Rerun
{
    private const string LinkLimit = "link.";

    public static void Check(Engine engine, TraceFile file, List<CalculationAudit> audits, List<string> gaps)
    {
        for (var i = 0; i < audits.Count; i++)
        {
            var recorded = CalculationReader.ReadAudited(file, i, audits[i]);
            if (recorded is null or { Status: Status.Invalid })
            {
                var reason = recorded is null ? "it is damaged" : "it is invalid, and a trace holds no input that was refused";
                gaps.Add($"{audits[i].Id} was not run again: {reason}.");
            }
            else if (recorded.Entries.OfType<TableEntry>().FirstOrDefault(table => table.IsDigest) is { } list)
            {
                gaps.Add($"{audits[i].Id} was not run again: its list {list.Name} is too long for a trace, which holds "
                    + "only its digest. Check its file again, and compare the two traces with diff.");
            }
            else
            {
                audits[i] = Check(engine, recorded, audits[i]);
            }
        }
    }

    /// <summary>The case as the user gave it. Defaults, catalogue values and the annex's parameters are left for the plugins to fill.</summary>
    public static Case CaseOf(Calculation calculation)
    {
        var given = calculation.Values.OfType<InputEntry>().Where(input => input.List is null && input.Origin is Origin.User or Origin.Link);
        var lists = calculation.Entries.OfType<TableEntry>().Where(table => table.Role == TableRole.Input);
        var parameters = calculation.Values.OfType<ParameterEntry>().Where(parameter => parameter.Origin == Origin.User)
            .Select(parameter => new Given(parameter.Name.Split('.')[0], parameter.Value)).DistinctBy(parameter => parameter.Name);

        // A value from a case outside its range leaves a limit in the log. An empty value that no check knows brings that limit back.
        var outside = calculation.Entries.OfType<LimitEntry>().Where(limit => limit.Id.StartsWith(LinkLimit, StringComparison.Ordinal))
            .Select(limit => new Given(limit.Id, default)
            {
                Link = new(limit.Id[LinkLimit.Length..], ""), LinkIsOutsideRange = true, Precedence = Precedence.Fallback,
            });
        return new(calculation.Check.Id, [.. given.Select(input => new Given(input.Input, input.Value) { Link = input.Link }), .. lists.Select(ListOf)])
        {
            Id = calculation.Id, Annex = calculation.Annex?.Code, Parameters = [.. parameters, .. outside],
            Catalogue = OwnItemsTable.Read(calculation),
            LeftOut = [.. calculation.NotChecked.Where(gap => gap.Id == NotCheckedEntry.LeftOutId).SelectMany(gap => gap.Given)],
        };
    }

    private static Given ListOf(TableEntry table) =>
        new(table.Name, default) { Items = [.. table.Rows.Select(row => table.Columns.Zip(row, (column, cell) => new Given(column.Name, cell)).ToArray())] };

    private static CalculationAudit Check(Engine engine, Calculation recorded, CalculationAudit audit)
    {
        var today = engine.Run(CaseOf(recorded));
        if (today.Status == Status.Invalid)
        {
            return audit.With(new(FindingKind.Rerun, "Today's plugins cannot run it. " + string.Join(" ", today.Errors.Select(error => error.Text))));
        }

        // Another build of a plugin, or other words for a warning, are no difference in the calculation.
        var diff = CalculationDiff.Of(recorded, today);
        var first = diff.Causes.Concat(diff.Values).Concat(diff.Verdicts)
            .FirstOrDefault(change => change.Kind is not (ChangeKind.Plugin or ChangeKind.Message));
        var found = first is null ? audit : audit.With(new(FindingKind.Rerun, $"Today's plugins give another calculation; first, {first}.") { Name = first.Name });
        return found with { Rerun = diff };
    }
}
