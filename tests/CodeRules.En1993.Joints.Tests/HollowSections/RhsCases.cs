namespace CodeRules.En1993.Joints;

/// <summary>A joint of each type within its range, with no forces, for a test to change.</summary>
internal static class RhsCases
{
    private const string OneBrace =
        "b_0: 200 mm; h_0: 200 mm; t_0: 8 mm; f_y0: 355 MPa; finish: hot; b_1: 120 mm; h_1: 120 mm; t_1: 5 mm; f_y1: 355 MPa; theta_1: 90 deg";

    private const string TwoBraces = OneBrace + "; theta_1: 45 deg; b_2: 120 mm; h_2: 120 mm; t_2: 5 mm; f_y2: 355 MPa; theta_2: 45 deg; g: 50 mm";

    public static Calculation Run(string type, string changes) =>
        RhsReferenceTests.Suite.Engine.Run(Changes.Case("en1993-1-8/rhs-joint-" + type, $"{(type == "k" ? TwoBraces : OneBrace)}; {changes}"));
}
