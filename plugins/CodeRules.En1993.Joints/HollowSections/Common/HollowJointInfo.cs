using CodeRules.En1993.Members;

namespace CodeRules.En1993.Joints;

/// <summary>What the checks of hollow-section joints say alike about themselves.</summary>
internal static class HollowJointInfo
{
    public const string Transcription = "An unofficial transcription of EN 1993-1-8:2005 with AC:2009";
    public const string Guide1 = "CIDECT Design Guide 1, as recalled";
    public const string Guide3 = "CIDECT Design Guide 3, 2nd edition, 2009";
    public const string Corus = "Corus, Design of SHS welded joints";
    public const string ColdCorners = "Cold-formed RHS: walls up to 12.5 mm, unless corners_weldable";

    public static IReadOnlyList<Parameter> Parameters { get; } =
        [JointParameters.gamma_M5, JointParameters.gamma_M2, SteelParameters.gamma_M0];

    public static CheckInfo Of(string name, string title) => new("en1993-1-8/" + name, title)
    {
        Standard = "EN 1993-1-8",
        Edition = "2005 + AC:2009",
        Sources = [Transcription, Guide3],
    };

    public static CheckInfo OnRhs(
        string name, string title, string summary, string[] range, string[] notCovered, string[] mainResults) =>
        Of(name, title) with
        {
            Summary = summary,
            Sources =
            [
                RhsTyJoint.Thesis, Transcription, "K. Mela, metku library, module rhs_joints", Guide3, Corus,
                "Tata Steel, Welded joints examples", "Public summaries of AISC 360, chapter K",
                "WebCivil, notes to its calculator of T, Y and X connections",
            ],
            Range =
            [
                .. RhsTyJoint.Range, "CHS braces: d/b_0 from 0.4 to 0.8, d/t up to 50, class 1 if compressed",
                ColdCorners, .. range,
            ],
            NotCovered = NotCovered(notCovered),
            MainResults = mainResults,
        };

    public static CheckInfo OnChs(
        string name, string title, string summary, string[] range, string[] notCovered, string[] mainResults) =>
        Of(name, title) with
        {
            Summary = summary,
            Sources = [Transcription, "GPC Checker library", Guide3, Guide1],
            Range =
            [
                "Static loading, and yield strengths up to 460 MPa",
                "Walls of 2.5 mm or more; a chord wall above 25 mm needs through-thickness properties",
                "The chord: d/t from 10 to 50, but to 40 where force passes through it; class 1 or 2 if compressed; "
                    + "not stressed beyond yield",
                "Braces: at 30 deg or more, d/d_0 from 0.2, d/t up to 50, class 1 or 2 if compressed",
                .. range,
            ],
            NotCovered = NotCovered(notCovered),
            MainResults = mainResults,
        };

    private static string[] NotCovered(string[] own) =>
    [
        "The member checks of chord and braces", .. own, "Joints near an open end of the chord",
        "Welds weaker than the brace's wall (7.3.1(6))", "Fatigue",
    ];
}
