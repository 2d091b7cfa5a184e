using CodeRules.Catalogue;

namespace CodeRules.Studies;

/// <summary>One catalogue as a case sees it: its own items, then the engine's, then the built-in ones.</summary>
internal sealed class Shelf(Engine engine, Case @case, string catalogue)
{
    private readonly CatalogueItem[] _own =
        [.. @case.Catalogue.Where(item => item.Catalogue == catalogue).Concat(engine.OwnItems(catalogue)).DistinctBy(item => Key(item.Name))];

    // In kg/m³. A check that takes an alloy is one of aluminium.
    private readonly double _density = engine.Find(@case.Check, out _)!.Inputs.Any(input => input.Catalogue == Catalogues.Alloy) ? 2700 : 7850;

    private readonly Finish? _finish =
        @case.Inputs.Where(given => Names.Normalise(given.Name) == "finish")
            .OrderBy(given => given.Precedence == Precedence.Override).LastOrDefault() is { } given
        && Enum.TryParse<Finish>(given.Datum.Word, ignoreCase: true, out var finish) ? finish : null;

    /// <summary>The names that an item of a list stands for: itself, a family, a range such as <c>M12..M24</c>, <c>own</c> or <c>all</c>.</summary>
    /// <exception cref="FormatException">It stands for none.</exception>
    public IEnumerable<string> Expand(string item)
    {
        if (item.Split("..", StringSplitOptions.TrimEntries) is [var first, var last])
        {
            return Between(Proper(first), Proper(last));
        }

        var group = Own(item) is not null ? []
            : Spec.IsAll(item) ? Sorted(Catalogues.NamesIn(catalogue).Concat(_own.Select(own => own.Name)))
            : Key(item) == "own" ? Sorted(_own.Select(own => own.Name))
            : Family(item);
        return group.Count > 0 ? group : Key(item) == "own" ? throw new FormatException($"there is no {catalogue} of the user's own") : [Proper(item)];
    }

    /// <summary>What makes one item less than another: a section's mass per length, a bolt's diameter, a material's strength. NaN if it has none.</summary>
    public double SizeOf(string name, Finish? finish = null)
    {
        var item = Find(name, finish ?? _finish, out _);
        return catalogue switch
        {
            Catalogues.Section => Own(name)?.Values.ContainsKey("m") is true ? item?.Number("m")?.SI : item?.Number("A")?.SI * _density,
            Catalogues.Grade => item?.Number("f_y")?.SI,
            Catalogues.Alloy => item?.Number("f_o")?.SI,
            Catalogues.Bolt => item?.Number("d")?.SI,
            Catalogues.BoltClass => item?.Number("f_yb")?.SI,
            _ => null,
        } ?? double.NaN;
    }

    private static string Key(string name) => Names.Normalise(name).Replace('×', 'x');

    private static string FamilyOf(string name) => new([.. Key(name).TakeWhile(char.IsLetter)]);

    private CatalogueItem? Own(string name) => Array.Find(_own, item => Key(item.Name) == Key(name));

    private List<string> Sorted(IEnumerable<string> names) =>
        [.. names.Reverse().DistinctBy(Key).Reverse().OrderBy(name => SizeOf(name) is var size && double.IsNaN(size) ? double.MaxValue : size)];

    private List<string> Family(string family) => Sorted(
        (catalogue == Catalogues.Section ? SectionTable.Family(family) : [])
            .Concat(_own.Where(item => FamilyOf(item.Name) == Key(family))).Select(item => item.Name));

    private List<string> Between(string first, string last)
    {
        var finish = Array.Find([" hot", " cold"], word => first.EndsWith(word, StringComparison.Ordinal));
        var all = catalogue == Catalogues.Section ? Family(FamilyOf(first) + finish) : Sorted(Catalogues.NamesIn(catalogue));
        var (from, to) = (all.IndexOf(first), all.IndexOf(last));
        return from >= 0 && to >= from ? all[from..(to + 1)]
            : throw new FormatException($"{Names.Quote(first)} and {Names.Quote(last)} must be listed sizes of one family, the lesser first");
    }

    /// <summary>A material keeps its spelling, which may say more than the name of its table's row.</summary>
    private string Proper(string name) => Own(name)?.Name
        ?? (Find(name, null, out var error) is { } item ? catalogue is Catalogues.Section or Catalogues.Bolt ? item.Name : name
        : error is null ? name
        : throw new FormatException(error
            + (catalogue == Catalogues.Section && !name.Any(char.IsDigit) ? $". The families are {string.Join(", ", SectionTable.Families)}" : "")));

    private CatalogueItem? Find(string name, Finish? finish, out string? error)
    {
        error = null;
        return Own(name) is { } own ? catalogue == Catalogues.Section ? SectionTable.Complete(own, out error, finish) : own : catalogue switch
        {
            Catalogues.Section => SectionTable.Find(name, out error, finish),
            Catalogues.Grade => SteelGrades.Find(name, out error),
            Catalogues.Alloy => Alloys.Find(name, out error, null, SectionShape.I),
            Catalogues.Bolt => Bolts.FindSize(name, out error),
            Catalogues.BoltClass => Bolts.FindClass(name, out error),
            _ => null,
        };
    }
}
