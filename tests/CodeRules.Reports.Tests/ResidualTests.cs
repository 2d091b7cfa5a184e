namespace CodeRules.Reports.Tests;

public class ResidualTests
{
    private const string Report = "  | R = 5 kN + (-1.164e-13 kN) <= 4.55e-5 kN  -> met";

    [Theory]
    [InlineData("  | R = 5 kN + 0 kN <= 4.55e-5 kN  -> met", true)]
    [InlineData("  | R = 5 kN + 2e-14 kN\n  |   <= 4.55e-5 kN  -> met", true)]
    [InlineData("  | R = 6 kN + 0 kN <= 4.55e-5 kN  -> met", false)]
    [InlineData("  | R = 5 kN + 0 kN <= 4.56e-5 kN  -> met", false)]
    [InlineData("  | R = 5 kN + (-1.164e-13 kN)\n  |   <= 4.55e-5 kN  -> met", false)]
    public void A_snapshot_may_differ_in_its_residuals_alone(string received, bool alike) => Assert.Equal(alike, Residuals.AreAlike(received, Report));
}
