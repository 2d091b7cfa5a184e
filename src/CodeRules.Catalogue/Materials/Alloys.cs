namespace CodeRules.Catalogue;

/// <summary>Extruded aluminium alloys by thickness.</summary>
/// <remarks>
/// An alloy has <c>f_o</c>, <c>f_u</c>, <c>buckling_class</c>, <c>density</c>, <c>G</c>, up to 15 mm <c>rho_o_haz</c> and <c>rho_u_haz</c> for MIG welds,
/// and the flag <c>recalled</c> if its values must be checked against the standard.
/// </remarks>
public static class Alloys
{
    private const string Prefix = "EN AW-";
    private const string Table = "EN 1999-1-1, Table 3.2b";

    // The first row that fits applies.
    private static readonly Row[] _rows =
    [
        new("5083 O", 200, 110, 270, 1, 1, "b"),
        new("5083 H111", 200, 110, 270, 1, 1, "b"),
        new("5754 O", 25, 80, 180, 1, 1, "b"),
        new("5754 H111", 25, 80, 180, 1, 1, "b"),
        new("6005A T6", 5, 225, 270, 0.51, 0.61, "a", Forms.Open | Forms.Bar),
        new("6005A T6", 10, 215, 260, 0.53, 0.63, "a", Forms.Open | Forms.Bar),
        new("6005A T6", 25, 200, 250, 0.58, 0.66, "a", Forms.Open | Forms.Bar),
        new("6005A T6", 5, 215, 255, 0.53, 0.65, "a", Forms.Hollow),
        new("6005A T6", 10, 200, 250, 0.58, 0.66, "a", Forms.Hollow),
        new("6060 T5", 5, 120, 160, 0.42, 0.50, "b"),
        new("6060 T5", 25, 100, 140, 0.50, 0.57, "b"),
        new("6060 T6", 15, 140, 170, 0.43, 0.59, "a", Confirmed: true),
        new("6060 T66", 3, 160, 215, 0.41, 0.51, "a"),
        new("6060 T66", 25, 150, 195, 0.43, 0.56, "a"),
        new("6061 T6", 20, 240, 260, 0.48, 0.67, "a", Confirmed: true),
        new("6063 T5", 3, 130, 175, 0.46, 0.57, "b"),
        new("6063 T5", 25, 110, 160, 0.55, 0.63, "b"),
        new("6063 T6", 25, 160, 195, 0.41, 0.56, "a", Confirmed: true),
        new("6063 T66", 10, 200, 245, 0.38, 0.53, "a"),
        new("6063 T66", 25, 180, 225, 0.42, 0.58, "a"),
        new("6082 T4", 25, 110, 205, 0.91, 0.78, "b"),
        new("6082 T5", 5, 230, 270, 0.54, 0.69, "b"),
        new("6082 T6", 5, 250, 290, 0.50, 0.64, "a", Forms.Open | Forms.Hollow, Confirmed: true),
        new("6082 T6", 15, 260, 310, 0.48, 0.60, "a", Forms.Open | Forms.Hollow, Confirmed: true),
        new("6082 T6", 20, 250, 295, 0.50, 0.63, "a", Forms.Bar),
        new("6082 T6", 150, 260, 310, 0.48, 0.60, "a", Forms.Bar),
        new("7020 T6", 15, 290, 350, 0.71, 0.80, "a"),
        new("7020 T6", 40, 275, 350, 0.75, 0.80, "a"),
    ];

    [Flags]
    private enum Forms
    {
        Open = 1,
        Hollow = 2,
        Bar = 4,
        All = Open | Hollow | Bar,
    }

    /// <summary>The alloys, each with its temper.</summary>
    public static IReadOnlyList<string> Names => [.. _rows.Select(row => Prefix + row.Name).Distinct()];

    /// <summary>An alloy by its name and temper: <c>EN AW-6082 T6</c>, <c>6082-T6</c>.</summary>
    /// <param name="name">The name.</param>
    /// <param name="error">Why there is none, with the nearest name, to follow the input's name in a message.</param>
    /// <param name="thickness">That of the thickest part; the thinnest range if null. Beyond the table, the item has no strengths.</param>
    /// <param name="shape">The shape of the extrusion.</param>
    public static CatalogueItem? Find(string name, out string? error, Value? thickness = null, SectionShape shape = SectionShape.I)
    {
        var key = Spelling.Key(name).Replace("EN", "").Replace("AW", "");
        var form = shape switch { SectionShape.Rhs or SectionShape.Chs => Forms.Hollow, SectionShape.Round or SectionShape.Flat => Forms.Bar, _ => Forms.Open };
        var rows = Array.FindAll(_rows, row => row.Key == key && (row.Forms & form) != 0);
        error = rows.Length == 0 ? Refusal(name, key) : null;
        return rows.Length == 0 ? null : ItemOf(rows, thickness ?? 0);
    }

    private static string Refusal(string name, string key)
    {
        var tempers = _rows.Select(row => row.Name.Split(' '))
            .Where(parts => key == parts[0] || key.StartsWith(parts[0] + "T", StringComparison.Ordinal))
            .Select(parts => parts[1]).Distinct().ToList();
        if (tempers.Count > 0)
        {
            var fault = key.Contains('T') ? "has no tabulated temper. Those of its alloy are" : "needs its temper";
            return $"{CodeRules.Names.Quote(name)} {fault}: {string.Join(", ", tempers)}";
        }

        var meant = Array.Find(_rows, row => Spelling.AreSwapped(row.Key, key));
        return Spelling.Unknown(name, "alloy", meant is null ? null : Prefix + meant.Name, Names);
    }

    private static CatalogueItem ItemOf(Row[] rows, Value t)
    {
        var values = new Dictionary<string, Datum> { ["density"] = 2700 * kg / (1 * m3), ["G"] = 27000 * MPa };
        if (Array.Find(rows, row => (t <= row.Thickness * mm).Unlogged) is not { } row)
        {
            return new(Catalogues.Alloy, Prefix + rows[0].Name, $"{Table}, t > {Spelling.Text(rows[rows.Length - 1].Thickness)} mm", values);
        }

        (values["f_o"], values["f_u"], values["buckling_class"], values["recalled"]) = (row.f_o * MPa, row.f_u * MPa, row.Class, new(!row.Confirmed));
        if ((t <= 15 * mm).Unlogged)
        {
            (values["rho_o_haz"], values["rho_u_haz"]) = (row.rho_o_haz, row.rho_u_haz);
        }

        return new(Catalogues.Alloy, Prefix + row.Name, $"{Table}{(row.Confirmed ? "" : " as recalled")}, t ≤ {Spelling.Text(row.Thickness)} mm", values);
    }

    private sealed record Row(
        string Name, double Thickness, double f_o, double f_u, double rho_o_haz, double rho_u_haz, string Class, Forms Forms = Forms.All,
        bool Confirmed = false)
    {
        public string Key { get; } = Name.Replace(" ", "");
    }
}
