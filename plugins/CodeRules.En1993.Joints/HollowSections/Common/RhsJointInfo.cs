using CodeRules.En1993.Members;

namespace CodeRules.En1993.Joints;

/// <summary>What the checks of welded joints on a rectangular hollow chord say alike about themselves.</summary>
internal static class RhsJointInfo
{
    public static IReadOnlyList<Parameter> Parameters { get; } = [JointParameters.gamma_M5, JointParameters.gamma_M2, SteelParameters.gamma_M0];

    public static CheckInfo Of(string id, string title, string summary, string[] range, string[] notCovered, string[] mainResults) => new(id, title)
    {
        Summary = summary,
        Standard = "EN 1993-1-8",
        Edition = "2005 + AC:2009",
        Sources =
        [
            RhsTyJoint.Thesis, "An extract of EN 1993-1-8:2005", "K. Mela, metku library, module rhs_joints", "CIDECT Design Guide 3, 2nd edition, 2009",
            "Corus, Design of SHS welded joints", "Tata Steel, Welded joints examples", "Public summaries of AISC 360, chapter K",
            "WebCivil, notes to its calculator of T, Y and X connections",
        ],
        Range = [.. RhsTyJoint.Range, "CHS braces: d/b_0 from 0.4 to 0.8, d/t up to 50, class 1 if compressed", .. range],
        NotCovered =
        [
            "The member checks of chord and braces", .. notCovered, "Joints near an open end of the chord", "Welds weaker than the brace's wall (7.3.1(6))",
            "Welding in cold-formed corners (4.14)", "Fatigue",
        ],
        MainResults = mainResults,
    };
}
