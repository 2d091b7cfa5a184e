namespace CodeRules.Cases.Exports;

/// <summary>The members of a workbook of ETABS or SAP2000.</summary>
internal static class CsiModel
{
    private static readonly string[] _summary = ["Frame Assigns - Summary", "Frame Assignments - Summary"];
    private static readonly string[] _frames = ["Connectivity - Frame"];

    public static ModelBook Etabs { get; } = new(
        "ETABS",
        _summary,
        ["Element Forces - Beams", "Element Forces - Columns", "Element Forces - Braces"],
        ReadEtabs);

    public static ModelBook Sap2000 { get; } = new("SAP2000", _frames, ["Element Forces - Frames"], ReadSap2000);

    private static void ReadEtabs(ExportBook book, ModelSections model)
    {
        var sections = new Dictionary<string, (string? Name, string Material)>();
        string[] sizes =
        [
            "Name", "Material", "Total Depth", "Top Flange Width", "Top Flange Thickness", "Web Thickness",
            "Bottom Flange Width", "Bottom Flange Thickness", "Fillet Radius", "Total Width", "Flange Thickness",
            "Outside Diameter", "Wall Thickness",
        ];
        foreach (var row in book.Rows(Definitions("Steel I", "Steel I/Wide Flange"), sizes))
        {
            var b = row.Length("Top Flange Width");
            var t_f = row.Length("Top Flange Thickness");
            var isSymmetric = ModelSections.AreAlike(b, row.Length("Bottom Flange Width"))
                && ModelSections.AreAlike(t_f, row.Length("Bottom Flange Thickness"));
            var h = isSymmetric ? row.Length("Total Depth") : double.NaN;
            Add(row, model.ISection(h, b, row.Length("Web Thickness"), t_f, row.Length("Fillet Radius")));
        }

        foreach (var row in book.Rows(Definitions("Steel Tube", "Steel Tube"), sizes))
        {
            var t_f = row.Length("Flange Thickness");
            Add(row, model.Box(row.Length("Total Depth"), row.Length("Total Width"), row.Length("Web Thickness"), t_f));
        }

        foreach (var row in book.Rows(Definitions("Steel Pipe", "Steel Pipe"), sizes))
        {
            Add(row, model.Pipe(row.Length("Outside Diameter"), row.Length("Wall Thickness")));
        }

        foreach (var row in book.Rows(_summary, "UniqueName", "Length", "Analysis Section"))
        {
            var (section, material) = sections.GetValueOrDefault(row["Analysis Section"], (null, ""));
            model.AddMember(row["UniqueName"], row.Length("Length"), row["Analysis Section"], section, material);
        }

        void Add(ModelRow row, string? name) => sections[row["Name"]] = (name, row["Material"]);
    }

    private static string[] Definitions(string onTab, string inTitle) =>
        [$"Frame Sec Def - {onTab}", $"Frame Section Property Definitions - {inTitle}"];

    private static void ReadSap2000(ExportBook book, ModelSections model)
    {
        var sections = new Dictionary<string, (string? Name, string Material)>();
        string[] general = ["Frame Props 01 - General", "Frame Section Properties 01 - General"];
        string[] sizes = ["SectionName", "Material", "Shape", "t3", "t2", "tf", "tw", "t2b", "tfb", "FilletRadius"];
        foreach (var row in book.Rows(general, sizes))
        {
            sections[row["SectionName"]] = (SectionOf(row, model), row["Material"]);
        }

        var assigned = new Dictionary<string, (string Section, string Material)>();
        foreach (var row in book.Rows(["Frame Section Assignments"], "Frame", "AnalSect", "MatProp"))
        {
            assigned[row["Frame"]] = (row["AnalSect"], row["MatProp"]);
        }

        foreach (var row in book.Rows(_frames, "Frame", "Length", "IsCurved"))
        {
            var (name, own) = assigned.GetValueOrDefault(row["Frame"], ("", ""));
            var (section, material) = sections.GetValueOrDefault(name, (null, ""));
            var isCurved = Names.Normalise(row["IsCurved"]) == "yes";
            material = Names.Normalise(own) is "" or "default" ? material : own;
            model.AddMember(row["Frame"], row.Length("Length"), name, isCurved ? null : section, material);
        }
    }

    private static string? SectionOf(ModelRow row, ModelSections model)
    {
        var h = row.Length("t3");
        var b = row.Length("t2");
        var t_w = row.Length("tw");
        var t_f = row.Length("tf");
        return Names.Normalise(row["Shape"]) switch
        {
            "i/wideflange" when ModelSections.AreAlike(b, row.Length("t2b"))
                && ModelSections.AreAlike(t_f, row.Length("tfb")) =>
                model.ISection(h, b, t_w, t_f, row.Length("FilletRadius")),
            "box/tube" => model.Box(h, b, t_w, t_f),
            "pipe" => model.Pipe(h, t_w),
            _ => null,
        };
    }
}
