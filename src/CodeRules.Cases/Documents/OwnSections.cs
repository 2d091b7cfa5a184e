using System.Text.RegularExpressions;

namespace CodeRules.Cases.Documents;

/// <summary>Reads the user's own sections. Whether their values make a section is for the catalogue to say, in the cases that name them.</summary>
internal static partial class OwnSections
{
    public static CatalogueItem[] Read(Mapping? sections, ValueReader values, Func<int, string> place)
    {
        var names = new HashSet<string>();
        return [.. (sections?.Pairs ?? []).Select(Read)];

        CatalogueItem Read(Pair section)
        {
            CaseFileException Refuse(string cause) => new(place(section.Line), $"the section {Names.Quote(section.Key)} {cause}.");

            if (!names.Add(Names.Normalise(GapBetweenDigits().Replace(section.Key, "|")).Replace('×', 'x')))
            {
                throw Refuse("is given twice");
            }

            var read = new Dictionary<string, Datum>();
            foreach (var given in values.Read(section.Value as Mapping ?? throw Refuse("must hold names with their values, such as {shape: round, d: 30 mm}")))
            {
                if (given is not { Error: null, Items: null, Link: null })
                {
                    throw Refuse($"cannot be read: {Names.Quote(given.Name)} {given.Error ?? "must be one value"}");
                }

                if (!read.TryAdd(given.Name, Quantity(given) ?? given.Datum))
                {
                    throw Refuse($"has {Names.Quote(given.Name)} twice");
                }
            }

            read.Remove("source", out var source);
            return new("section", section.Key.Trim(), source.Kind == DatumKind.None ? "defined in the case file" : source.ToString(), read);
        }
    }

    private static Datum? Quantity(Given given) =>
        Quantities.TryParse(given.Datum.ToString(), given.Mark, out var number, out var unit, out _) && unit.Dimension != Dimension.None
        ? new Datum(number * unit.Size, unit.Dimension)
        : default(Datum?);

    [GeneratedRegex(@"(?<=\d)[-_ ]+(?=\d)")]
    private static partial Regex GapBetweenDigits();
}
