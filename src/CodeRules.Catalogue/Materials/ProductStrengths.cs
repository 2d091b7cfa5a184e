namespace CodeRules.Catalogue;

/// <summary>
/// The strengths of the steels' product standards, which some annexes take in place of EN 1993-1-1, Table 3.1.
/// A row is a list of ranges: the greatest thickness in mm, then f_y and f_u in MPa.
/// </summary>
internal static class ProductStrengths
{
    /// <summary>The name by which an annex chooses them.</summary>
    public const string Table = "product-standard";

    /// <summary>The row of a steel above S355, as recalled.</summary>
    public static double[] Of(string number) => number switch
    {
        "S420" => [16, 420, 520, 40, 400, 520, 63, 390, 520, 80, 370, 520],
        "S450" => [16, 450, 550, 40, 430, 550, 63, 410, 550, 80, 390, 550],
        _ => [16, 460, 540, 40, 440, 540, 63, 430, 540, 80, 410, 540],
    };

    /// <summary>The lesser strengths of two rows, up to the thickness at which the first of them ends.</summary>
    public static double[] Lesser(double[] first, double[] second)
    {
        var lesser = new List<double>();
        var i = 0;
        var j = 0;
        while (i < first.Length && j < second.Length)
        {
            var thickness = Math.Min(first[i], second[j]);
            lesser.AddRange([thickness, Math.Min(first[i + 1], second[j + 1]), Math.Min(first[i + 2], second[j + 2])]);
            i += first[i] == thickness ? 3 : 0;
            j += second[j] == thickness ? 3 : 0;
        }

        return [.. lesser];
    }
}
