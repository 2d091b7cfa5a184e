using System.Text;
using CodeRules.Cases;

namespace CodeRules.Studies;

/// <summary>The tables of tests and analyses in specs/, compared as the docs' commands compare them.</summary>
internal static class Databases
{
    public const string Shells = "patch-loading/patch-loading-fe.csv", Widths = "patch-loading/patch-loading-fe-stiffener-width.csv";
    public const string JointTests = "rhs-joints/rhs-joints-tests.csv", JointProgram = "rhs-joints/rhs-joints-program.csv";
    public const string PatchModels = "research/patch-loading", JointModels = "research/rhs-joint-ty";

    public static string Read(string file) => File.ReadAllText(Repository.PathOf("specs/" + file));

    public static ModelComparison Compare(string csv, string check, ComparisonPlan plan)
    {
        using var table = CaseTable.Open(new MemoryStream(Encoding.UTF8.GetBytes(csv)), "tests.csv",
            Bundled.Engine, new() { Check = check, Keep = [plan.Measured] });
        return new(Bundled.Engine, table, plan);
    }

    /// <summary>The shell analyses with a bearing of some length, each with the ultimate load of its point-loaded twin as F_0.</summary>
    public static string WithPointLoads()
    {
        var lines = Read(Shells).Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var (rows, s_s) = (lines.Skip(1).Select(line => line.Split(',')).ToList(), Array.IndexOf(lines[0].Split(','), "s_s [mm]"));
        string Girder(string[] row) => string.Join(",", [.. row[2..s_s], .. row[(s_s + 1)..^1]]);
        var pointLoaded = rows.Where(row => row[s_s] == "0").ToDictionary(Girder, row => row[^1]);
        return string.Join("\n",
            rows.Where(row => row[s_s] != "0").Select(row => $"{string.Join(",", row)},{pointLoaded[Girder(row)]}").Prepend(lines[0] + ",F_0 [kN]"));
    }
}
