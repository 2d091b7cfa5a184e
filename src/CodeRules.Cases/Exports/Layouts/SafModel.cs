using System.Globalization;

namespace CodeRules.Cases.Exports;

/// <summary>The members and the combinations of a workbook in the Structural Analysis Format.</summary>
internal static class SafModel
{
    private static readonly string[] _members = ["StructuralCurveMember"];

    public static ModelBook Book { get; } =
        new("SAF", _members, ["ResultInternalForce1D"], ReadMembers) { ReadTypes = ReadTypes };

    private static void ReadMembers(ExportBook book, ModelSections model)
    {
        var materials = new Dictionary<string, (bool IsSteel, string Quality)>();
        foreach (var row in book.Rows(["StructuralMaterial"], "Name", "Type", "Quality"))
        {
            materials[row["Name"]] = (Names.Normalise(row["Type"]) is "steel" or "", row["Quality"]);
        }

        // The columns of properties are often wrong, and are never read.
        var sections = new Dictionary<string, (string? Name, string Material)>();
        string[] headings = ["Name", "Material", "Cross-section Type", "Profile", "Shape", "Parameters"];
        foreach (var row in book.Rows(["StructuralCrossSection"], headings))
        {
            var (isSteel, quality) = materials.GetValueOrDefault(row["Material"], (true, ""));
            sections[row["Name"]] = (isSteel ? SectionOf(row, model) : null, quality);
        }

        var nodes = new Dictionary<string, double[]>();
        string[] axes = ["Coordinate X", "Coordinate Y", "Coordinate Z"];
        foreach (var row in book.Rows(["StructuralPointConnection"], ["Name", .. axes]))
        {
            nodes[row["Name"]] = Array.ConvertAll(axes, row.Length);
        }

        headings = ["Name", "Cross section", "Length", "Nodes", "Arbitrary definition", "Segments"];
        foreach (var row in book.Rows(_members, headings))
        {
            var (section, material) = sections.GetValueOrDefault(row["Cross section"], (null, ""));
            var isPrismatic = row["Arbitrary definition"] == "" && Names.Normalise(row["Segments"]) is "" or "line";
            var length = row.Length("Length") is > 0 and var given ? given : Distance(row["Nodes"], nodes);
            model.AddMember(row["Name"], length, row["Cross section"], isPrismatic ? section : null, material);
        }
    }

    /// <summary>The length of a member of two nodes; NaN for any other.</summary>
    private static double Distance(string names, Dictionary<string, double[]> nodes) =>
        names.Split(';', StringSplitOptions.TrimEntries) is [var start, var end]
        && nodes.TryGetValue(start, out var a) && nodes.TryGetValue(end, out var b)
            ? Math.Sqrt(a.Zip(b, (p, q) => (p - q) * (p - q)).Sum())
            : double.NaN;

    private static string? SectionOf(ModelRow row, ModelSections model)
    {
        var type = Names.Normalise(row["Cross-section Type"]);
        if (type is "manufactured" or "" && row["Profile"] is { Length: > 0 } profile)
        {
            string[] tubes = ["SHS", "RHS", "CHS", "RO"];
            return tubes.Any(tube => profile.Contains(tube, StringComparison.OrdinalIgnoreCase))
                ? model.Tube(profile)
                : profile;
        }

        return (type == "parametric" ? Names.Normalise(row["Shape"]) : "", ParametersOf(row)) switch
        {
            ("pipe", [var d, var t]) => model.Pipe(d, t),
            ("tube", [var h, var b, var t, ..]) => model.Box(h, b, t, t),
            ("isection", [var h, var b, var b_2, var t_f, var t_f2, var t_w]) when b == b_2 && t_f == t_f2 =>
                model.ISection(h, b, t_w, t_f, 0),
            _ => null,
        };
    }

    /// <summary>The dimensions in metres. One that cannot be read is NaN.</summary>
    private static double[] ParametersOf(ModelRow row)
    {
        var column = row.Columns["Parameters"];
        if (column < 0 || row.Table.Headings[column].Unit is not { } unit || unit.Dimension != Units.m.Dimension)
        {
            return [];
        }

        var texts = row.Row[column].ToString().Split(';', StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(texts, text =>
            double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                ? number * unit.Size
                : double.NaN);
    }

    private static void ReadTypes(ExportBook book, Export export)
    {
        foreach (var row in book.Rows(["StructuralLoadCombination"], "Name", "Category", "National standard"))
        {
            var category = Names.Normalise(row["Category"]);
            var isNational = category.StartsWith("according", StringComparison.Ordinal) || category == "";
            var standard = Names.Normalise(row["National standard"]);
            var kind = isNational ? standard : category;
            var type = kind switch
            {
                _ when Has(kind, "sls") && Has(standard, "quasi") => "quasi-permanent",
                _ when Has(kind, "sls") && Has(standard, "frequent") => "frequent",
                _ when Has(kind, "sls") => "characteristic",
                _ when Has(kind, "accidental") => "accidental",
                _ when Has(kind, "seismic") => "seismic",
                _ => null,
            };
            if (type is not null && row["Name"].Length > 0)
            {
                export.CombinationTypes[row["Name"]] = type;
            }
        }

        static bool Has(string text, string word) => text.Contains(word, StringComparison.Ordinal);
    }
}
