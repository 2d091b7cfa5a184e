using System.Globalization;

namespace CodeRules.Studies;

/// <summary>What a name stands for in a case.</summary>
/// <param name="Name">Its proper spelling.</param>
/// <param name="Input">Its declaration; null for the annex.</param>
internal sealed record Target(string Name, InputInfo? Input)
{
    /// <summary>The list that it is a field of.</summary>
    public InputInfo? List { get; init; }

    /// <summary>The row of that list, or null for every row.</summary>
    public int? Row { get; init; }

    public bool IsAnnex => Input is null;

    public bool IsPlain => Input is not null && List is null;

    /// <summary>As the engine binds a name: a parameter's exact name wins over a loose match with an input.</summary>
    public static InputInfo? InputOf(Check check, string typed)
    {
        InputInfo[] parameters = [.. check.Parameters.Select(parameter => parameter.Input)];
        return check.Inputs.Concat(parameters).FirstOrDefault(input => input.Name == typed.Trim()) ?? Among(check.Inputs, typed) ?? Among(parameters, typed);
    }

    public static InputInfo? Among(IReadOnlyList<InputInfo> inputs, string typed) =>
        inputs.ElementAtOrDefault(Names.IndexOf([.. inputs.Select(input => input.Name)], typed));

    public static bool Exists(Check check, string typed) => Names.Normalise(typed) == Variable.AnnexName || InputOf(check, typed.Split('.')[0]) is not null;

    public static Target Find(Check check, Case @case, string typed)
    {
        var parts = typed.Trim().Split('.');
        return InputOf(check, parts[0]) switch
        {
            null when Names.Normalise(typed) == Variable.AnnexName => new(Variable.AnnexName, null),
            { Kind: InputKind.List } list when parts.Length >= 3 => InList(check, @case, list, string.Join('.', parts[1..^1]), parts[^1]),
            { Kind: InputKind.List } list =>
                throw new StudyException($"{list.Name} is a list. Name a row and a field, as in {list.Name}.1.{list.Fields[^1].Name}."),
            { } input when parts.Length == 1 => new(input.Name, input),
            _ => throw new StudyException($"{Names.Quote(typed)} is no input or parameter of {check.Info.Id}{Names.Suggest(NamesIn(check), typed)}"),
        };
    }

    public static IEnumerable<string> NamesIn(Check check) =>
        check.Inputs.Select(input => input.Name).Concat(check.Parameters.Select(parameter => parameter.Name));

    /// <summary>The case with this field's rows changed.</summary>
    public Case ChangeRows(Check check, Case @case, Func<IReadOnlyList<Given>, IReadOnlyList<Given>> change) => @case with
    {
        Inputs =
        [
            .. @case.Inputs.Select(given => given.Items is { } rows && InputOf(check, given.Name)?.Name == List!.Name
                ? given with { Items = [.. rows.Select((row, i) => i == (Row ?? i) ? change(row) : row)] }
                : given),
        ],
    };

    public bool IsField(Given given) => Among(List!.Fields, given.Name)?.Name == Input!.Name;

    private static Target InList(Check check, Case @case, InputInfo list, string row, string typed)
    {
        var field = Among(list.Fields, typed) is { Kind: not InputKind.List } found ? found
            : throw new StudyException(
                $"{Names.Quote(typed)} is no field of {list.Name} that can vary{Names.Suggest(list.Fields.Select(other => other.Name), typed)}");
        var rows = @case.Inputs.FirstOrDefault(given => InputOf(check, given.Name)?.Name == list.Name)?.Items ?? [];
        var index = rows.ToList().FindIndex(fields => list.IdOf(fields) == row);
        index = index < 0 && int.TryParse(row, CultureInfo.InvariantCulture, out var number) && number <= rows.Count ? number - 1 : index;
        return index >= 0 || (row == "*" && rows.Count > 0)
            ? new($"{list.Name}.{row}.{field.Name}", field) { List = list, Row = index < 0 ? null : index }
            : throw new StudyException($"{list.Name} has no row {Names.Quote(row)}. Give a row's id, its number from 1, or * for every row.");
    }
}
