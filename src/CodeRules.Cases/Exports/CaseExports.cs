using CodeRules.Cases.Tables;

namespace CodeRules.Cases.Exports;

/// <summary>
/// Brings exports into cases. It knows the programs' files and the lists that they become, and nothing of any check.
/// </summary>
internal sealed class CaseExports(CaseOptions options, List<string> warnings)
{
    private readonly Dictionary<IReadOnlyList<IReadOnlyList<Given>>, Export> _byRows =
        new(ReferenceEqualityComparer.Instance);

    private readonly Dictionary<string, IReadOnlyList<IReadOnlyList<Given>>?> _read = [];

    /// <summary>A recognised workbook as one case of the check that takes it; else null.</summary>
    public static CaseFile? Open(Stream stream, string name, Engine engine, CaseOptions options)
    {
        var named = options.Check is null ? null : engine.Find(options.Check, out _);
        var wantsTable = options.Check is null ? options.Sheet is not null : named is null || !TakesExports(named);
        var warnings = new List<string>();
        if (wantsTable
            || new ExportFile(stream, name, options.Map, options, warnings).ReadModel(named is null) is not { } export)
        {
            return null;
        }

        if (export.ForcesError is { } error)
        {
            throw new CaseFileException(name, error.StartsWith(name + ": ", StringComparison.Ordinal)
                ? error[(name.Length + 2)..]
                : error);
        }

        var model = new Given(Export.ModelInput, default) { Items = export.Members, Place = name };
        var @case = new Case((named ?? OnlyTaker(engine, name)).Info.Id, [model])
        {
            Id = Path.GetFileNameWithoutExtension(name), Place = name,
        };
        return new(name, [options.Apply(export.AddTo(@case, model))]) { Warnings = warnings };
    }

    /// <summary>The rows of a model or of forces; null if the file is an ordinary list. Each is read once.</summary>
    public IReadOnlyList<IReadOnlyList<Given>>? Read(ListSource source)
    {
        var input = Names.Normalise(source.Input);
        var key = string.Join('\0', [input, source.Path, .. source.Columns.Select(map => map.ToString())]);
        if (input is not (Export.ModelInput or Export.ForcesInput) || _read.ContainsKey(key))
        {
            return _read.GetValueOrDefault(key);
        }

        using var stream = InputFile.OpenRewindable(source.Path);
        var file = new ExportFile(stream, source.Path, source.Columns, options with { Mark = source.Mark }, warnings);
        if ((input == Export.ModelInput ? file.ReadModel() : file.ReadForces()) is not { } export)
        {
            return _read[key] = null;
        }

        IReadOnlyList<IReadOnlyList<Given>> rows = input == Export.ModelInput ? export.Members : export.Forces!;
        _byRows[rows] = export;
        return _read[key] = rows;
    }

    /// <summary>The case, with all that its model and its forces bring with them.</summary>
    public Case Complete(Case @case)
    {
        foreach (var input in _byRows.Count > 0 ? new[] { Export.ForcesInput, Export.ModelInput } : [])
        {
            var source = @case.Inputs.ElementAtOrDefault(Export.Index([.. @case.Inputs], input));
            if (source?.Items is { } rows && _byRows.TryGetValue(rows, out var export))
            {
                @case = export.AddTo(@case, source);
            }
        }

        return @case;
    }

    private static bool TakesExports(Check check) => Array.TrueForAll(
        [Export.ModelInput, Export.ForcesInput, Export.ReadingInput],
        name => check.Inputs.Any(input => input.Name == name && input.Kind == InputKind.List));

    private static Check OnlyTaker(Engine engine, string name) => engine.Checks.Where(TakesExports).ToList() switch
    {
        [var only] => only,
        [] => throw new CaseFileException(name, "this is the export of a model, and no installed check takes one."),
        var all => throw new CaseFileException(
            name, $"choose with --check among {string.Join(", ", all.Select(check => check.Info.Id))}."),
    };
}
