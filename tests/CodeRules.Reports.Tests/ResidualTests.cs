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

    [Theory]
    [InlineData("(a + b) * c + 1e-13", "a + b * c + 0", false)]
    [InlineData("(a + b) * c + 1e-13", "a + (b * c) + 0", false)]
    [InlineData("(a + 1e-13) * c", "a + 0 * c", false)]
    [InlineData("(1e-13 + a) * c", "0 + a * c", false)]
    [InlineData("(-5 kN)^2 + 1e-13", "-5 kN^2 + 0", false)]
    [InlineData("(1e-13 kN)^2", "0 kN^2", false)]
    [InlineData("abs(1e-13 kN)", "abs 0 kN", false)]
    [InlineData("|a| + 1e-13", "a + 0", false)]
    [InlineData("1  23  1e-13", "12  3  0", false)]
    [InlineData("(a + (-1e-13)) * c", "(a + 0) * c", true)]
    [InlineData("(-1e-13)^2", "0^2", true)]
    [InlineData("(-1e-13 kN)^2", "(0 kN)^2", true)]
    [InlineData("abs(-1e-13 kN)", "abs(2e-14 kN)", true)]
    [InlineData("x       B\n-  ------\n1  -1e-13", "x  B\n-  --\n1  0", true)]
    public void Only_the_brackets_round_a_residual_may_come_and_go(string verified, string received, bool alike) =>
        Assert.Equal(alike, Residuals.AreAlike(received, verified));
}
