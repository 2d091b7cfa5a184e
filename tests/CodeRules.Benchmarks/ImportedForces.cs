using System.Globalization;

namespace CodeRules.Benchmarks;

/// <summary>Files of beams under span loads, end moments and axial forces that differ in every row.</summary>
internal sealed class ImportedForces
{
    private const double L = 6;

    private static readonly string[] _sections = ["IPE 300", "IPE 400", "HEB 240", "HEA 300", "RHS 200x100x8 hot"];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("coderules");

    public string Table => Path.Combine(_folder.FullName, "forces.csv");

    public string Case => Path.Combine(_folder.FullName, "members.yaml");

    public string Output => Path.Combine(_folder.FullName, "summary.csv");

    /// <summary>A case of structure/members, with five stations for each member and combination.</summary>
    public static ImportedForces Stations(int members, int combinations)
    {
        var files = new ImportedForces();
        File.WriteAllLines(
            files.Case,
            [
                "check: structure/members", "inputs:", "  grade: S355", "  forces: {file: forces.csv}", "  members:",
                .. Enumerable.Range(0, members).Select(i => $"    - {{id: B{i}, section: {SectionOf(i)}, L: 6 m}}"),
            ]);
        var rows =
            from load in Loads(members, combinations)
            from x in new[] { 0, 1.5, 3, 4.5, L }
            select Text($"B{load.Member},C{load.Combination},{x},{load.N:F3},{-load.M_z / 3:F3},{load.V(x):F3},0,")
                + Text($"{load.M(x):F3},{load.M_z * (1 - x / 3):F3}");
        const string Headings = "member,combination,x [m],N [kN],V_y [kN],V_z [kN],T [kNm],M_y [kNm],M_z [kNm]";
        File.WriteAllLines(files.Table, rows.Prepend(Headings));
        return files;
    }

    /// <summary>A table for en1993-1-1/member, with one row for each member and combination.</summary>
    public static ImportedForces MemberRows(int members, int combinations)
    {
        var files = new ImportedForces();
        var rows = Loads(members, combinations).Select(load =>
            Text($"B{load.Member},C{load.Combination},{SectionOf(load.Member)},S355,6,{load.N:F3},")
            + Text($"{load.M_1:F3},{load.M_2:F3},{load.M(L / 2):F3},uniform"));
        const string Headings =
            "member,combination,section,grade,L [m],N_Ed [kN],M_y_1 [kNm],M_y_2 [kNm],M_y_s [kNm],load_y";
        File.WriteAllLines(files.Table, rows.Prepend(Headings));
        return files;
    }

    public void Delete() => _folder.Delete(recursive: true);

    private static string SectionOf(int member) => _sections[member % _sections.Length];

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private static IEnumerable<Load> Loads(int members, int combinations)
    {
        var random = new Random(1);
        return
            from member in Enumerable.Range(0, members)
            from combination in Enumerable.Range(0, combinations)
            select new Load(
                member, combination, Within(1, 9), Within(-90, 40), Within(-20, 0), Within(-20, 0), Within(-2, 2));

        double Within(double least, double greatest) => least + (greatest - least) * random.NextDouble();
    }

    private sealed record Load(int Member, int Combination, double q, double N, double M_1, double M_2, double M_z)
    {
        public double V(double x) => q * (L / 2 - x) + (M_2 - M_1) / L;

        public double M(double x) => q * x * (L - x) / 2 + M_1 + (M_2 - M_1) * x / L;
    }
}
