using CodeRules.Log;

namespace CodeRules.Reports.Office.Tests;

/// <summary>Sheets of one workbook, each with what is typed into it and what it must then show. LibreOffice recalculates them all in one go.</summary>
internal sealed class Trials(ReportOptions options)
{
    private const string Void = "NO LONGER HOLDS";

    private readonly List<(Calculation Calculation, (string Name, object Value)? Edit, Action<Grid, Grid> Expect)> _sheets = [];

    public int Followed { get; private set; }

    /// <summary>Every formula gives its cached value again.</summary>
    public void Unchanged(Calculation calculation) => _sheets.Add((calculation, null, (before, after) =>
    {
        Assert.All(before.Cells.Where(cell => cell.Value.Formula is not null && cell.Key != "D4"), cell => Agree(cell.Value.Value, after[cell.Key], cell.Key));
        Matches(calculation, before);
    }
    ));

    /// <summary>The sheet gives what the engine gives for the changed input.</summary>
    public void Follows(Case @case, string input, double factor) => Change(@case, input, factor, (expected, after) => Matches(expected, after));

    /// <summary>It does so, or else says that it no longer holds.</summary>
    public void NeverMisleads(Case @case, string input, double factor) => Change(@case, input, factor, (expected, after) =>
    {
        if (after["B3"] is not Void)
        {
            Matches(expected, after);
            Followed++;
        }
    });

    public void Objects(Calculation calculation, string? input, object value, string reason) => _sheets.Add((calculation, input is null ? null : (input, value), (_, after) =>
    {
        Assert.Equal([Void, "void"], [after["B3"], after["B4"] is "none" ? "void" : after["B4"]]);
        Assert.Contains(reason, (string)after["D3"]);
        Assert.DoesNotContain(after.Cells.Values, cell => cell.Value is "met");
    }
    ));

    public void Shows(Calculation calculation, (string Name, object Value)? edit, Action<Grid> expect) => _sheets.Add((calculation, edit, (_, after) => expect(after)));

    public async Task Run()
    {
        var file = Files.Write(OfficeFormat.Xlsx, options, [.. _sheets.Select(sheet => sheet.Calculation)]);
        var before = Grid.Read(file);
        var edits = _sheets.Index().Where(sheet => sheet.Item.Edit is not null)
            .ToLookup(sheet => sheet.Index + 1, sheet => (before[sheet.Index + 1].Addresses()[sheet.Item.Edit!.Value.Name], sheet.Item.Edit!.Value.Value));
        var after = Grid.Read(await Files.Convert(Grid.Edit(file, edits), "xlsx", "xlsx"));
        var faults = _sheets.Select((sheet, i) => Record.Exception(() =>
        {
            sheet.Expect(before[i + 1], after[i + 1]);
            Assert.Equal(after[i + 1]["B3"], after[0][$"C{i + 3}"]);
        }) is { } fault ? $"{sheet.Calculation.Id} {sheet.Edit}: {fault.Message}" : null).OfType<string>().ToList();
        Assert.True(faults.Count == 0, string.Join("\n", faults));
    }

    // A residual is rounding noise, which differs with the order of the operations.
    private static void Agree(object expected, object actual, string what) => Assert.True(
        expected is double a && actual is double b ? Math.Abs(a - b) <= (1e-8 * Math.Abs(a)) + (Math.Abs(a) < 1e-6 ? 1e-6 : 0) : expected.Equals(actual),
        $"{what} is {actual}, not {expected}");

    private void Change(Case @case, string input, double factor, Action<Calculation, Grid> expect)
    {
        var calculation = Files.Bundled.Run(@case);
        var entry = calculation.Values.OfType<InputEntry>().First(given => given.Input == input);
        var expected = Files.Bundled.Run(@case.With(entry, entry.Value.SI * factor));
        Shows(calculation, (entry.Name, entry.Value.SI * factor / options.UnitFor(entry.Unit).Size), after => expect(expected, after));
    }

    private void Matches(Calculation expected, Grid sheet)
    {
        var status = expected.Status.ToWord().Replace('-', ' ').ToUpperInvariant();
        Agree(expected is { IsComplete: false, Status: Status.Pass or Status.Computed } ? "INCOMPLETE" : status,
            sheet["B3"], "the verdict");
        Agree(expected.Utilisation ?? (object)(expected.Governing is null ? "none" : "no resistance"), sheet["B4"], "the utilisation");
        var addresses = sheet.Addresses();
        foreach (var value in expected.Status == Status.Invalid ? [] : expected.Values.Where(value => value.Value.Kind == DatumKind.Number))
        {
            var address = addresses[value.Name];
            Agree(value.Value.SI / options.UnitFor(value.Unit).Size, sheet[address], value.Name);
        }
    }
}
