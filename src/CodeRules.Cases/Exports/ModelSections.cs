using System.Globalization;

namespace CodeRules.Cases.Exports;

/// <summary>
/// Names the sections that a model gives by their dimensions in metres. The user's own names say nothing for certain.
/// A section that lacks a dimension, or has no counterpart, gets no name.
/// </summary>
internal sealed class ModelSections(Export export, string program)
{
    /// <summary>A row of the input <c>model</c>.</summary>
    public void AddMember(string id, double length, string group, string? section, string material)
    {
        if (id.Length > 0)
        {
            export.Members.Add(
            [
                new("id", id), new("L", length > 0 ? new Datum(length, Units.m.Dimension) : default),
                new("group", group), new("section", section), new("material", material),
            ]);
        }
    }

    public string? ISection(double h, double b, double t_w, double t_f, double r)
    {
        if (!(h > 0 && b > 0 && t_w > 0 && t_f > 0))
        {
            return null;
        }

        var isRolled = r > 0;
        var name = isRolled ? $"I {Sizes(h, b, t_w, t_f)} r{Sizes(r)}" : $"welded I {Sizes(h, b, t_w, t_f)}";
        var values = new Dictionary<string, Datum>
        {
            ["shape"] = isRolled ? "i" : "welded-i", ["h"] = Length(h), ["b"] = Length(b), ["t_w"] = Length(t_w),
            ["t_f"] = Length(t_f),
        };
        if (isRolled)
        {
            values["r"] = Length(r);
        }
        else
        {
            export.Confirm("An I section with no root radius is taken as welded.");
        }

        if (!export.Sections.Exists(section => section.Name == name))
        {
            export.Sections.Add(new("section", name, $"dimensions from {program}", values));
        }

        return name;
    }

    public string? Box(double h, double b, double t_w, double t_f) =>
        h > 0 && b > 0 && t_w > 0 && AreAlike(t_w, t_f) ? Tube($"RHS {Sizes(h, b, t_w)}") : null;

    public string? Pipe(double d, double t) => d > 0 && t > 0 ? Tube($"CHS {Sizes(d, t)}") : null;

    /// <summary>A second dimension that is not given is like the first.</summary>
    public static bool AreAlike(double first, double second) =>
        double.IsNaN(second) || Math.Abs(first - second) <= 1e-6 * first;

    public string Tube(string name)
    {
        export.Confirm("A hollow section is taken as cold-formed, unless its name says that it is hot-finished.");
        return name;
    }

    private static double Millimetres(double metres) => Math.Round(1000 * metres, 4);

    private static Datum Length(double metres) => new(Millimetres(metres) / 1000, Units.m.Dimension);

    private static string Sizes(params double[] sizes) =>
        string.Join('x', sizes.Select(size => Millimetres(size).ToString("0.####", CultureInfo.InvariantCulture)));
}
