using CodeRules.Cases;

namespace CodeRules.En1998.Seismic;

/// <summary>Curves and histories as analysis programs write them.</summary>
public sealed class ProgramOutputTests : IDisposable
{
    private static readonly Engine _engine = Engine.With<En1998Part1>();

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    // By hand: d_y = 40 mm, T = 0.562 s, S_e = 0.3 g * 1.2 * 2.5 * 0.5 s / T, and d_t = S_e (T / 2 pi)^2 = 62.8 mm.
    [Theory]
    [InlineData("20 400|100 500|200 380")]
    [InlineData("20 400|100 500|98 350|200 380")]
    [InlineData("20 400|100 500|100 350|200 380")]
    [InlineData("0.02 0|20 400|100 500")]
    [InlineData("0 0|-3 1e-13|17 400|97 500|96 100")]
    [InlineData("20 -400|100 -500")]
    [InlineData("-20 -400|-100 -500")]
    [InlineData("-2 0|-22 400|-102 500|-150 -10")]
    public void A_pushover_curve_may_have_any_shape(string points) =>
        Assert.Equal(0.0628, Push(points).Find("d_t")!.Value.SI, 0.0001);

    // The shear falls to 300 + 100 * 10 / 110 = 309.1 kN at 100 mm, and the area is 40 + (309.1 + 400) / 2 * 0.1 kNm.
    [Fact]
    public void A_snap_back_counts_as_a_drop() =>
        Assert.Equal(75_454.5, Push("20 400|100 500|90 300|200 400", ", d_m: 200 mm").Find("E_m")!.Value.SI, 0.1);

    [Fact]
    public void The_capacity_is_measured_from_the_start_too() =>
        Assert.Equal(Status.Fail, Push("5 0|25 400|105 500", ", d_cap: 66 mm").Status);

    [Theory]
    [InlineData("100 500|20 600", "steps back while the base shear rises")]
    [InlineData("30 0|50 400|130 500", "so far from the origin")]
    [InlineData("20 -400|100 500", "must rise from the origin")]
    public void Points_that_make_no_curve_are_refused(string points, string error) =>
        Assert.Contains(error, Assert.Single(Push(points).Errors).Text);

    // Half cycles of 0.04, 0.10 and 0.09: D = 0.5 * (0.04^3 + 0.10^3 + 0.09^3) / 0.01.
    [Theory]
    [InlineData("0.01 0|0.02 0.04|0.03 -0.06|0.04 0.03", ", columns: {x: 2}", 1)]
    [InlineData("time,x|0.01,0|0.02,0.04|0.03,-0.06|0.04,0.03", "", 1)]
    [InlineData("0|0.04|-0.06|0.03", "", 1)]
    [InlineData("x [mm]|0|4|-6|3", "", 0.01)]
    [InlineData("u [cm];F [kN]|0;0|0,4;9|-0,6;-9|0,3;9", ", columns: {x: u}", 0.01)]
    public void A_history_may_have_any_form(string lines, string columns, double scale)
    {
        var inputs = FormattableString.Invariant($"curve: user, log_a: -2, m: 3, scale: {scale}");
        var calculation = Run("low-cycle-fatigue", $"{inputs}, history: {{file: list.out{columns}}}", lines);

        Assert.Equal(0.08965, calculation.Find("D")!.Value.SI, 1e-9);
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private Calculation Push(string points, string more = "") => Run(
        "target-displacement",
        "a_gR: 0.3 g, ground_type: b, storeys: [{m: 100 t, phi: 1}], "
            + "curve: {file: list.out, columns: {d: '1 [mm]', F: '2 [kN]'}}" + more,
        points);

    private Calculation Run(string check, string inputs, string lines)
    {
        var path = Path.Combine(_folder.FullName, "case.yaml");
        File.WriteAllLines(Path.Combine(_folder.FullName, "list.out"), lines.Split('|'));
        File.WriteAllText(path, $"check: en1998/{check}\ninputs: {{{inputs}}}");
        return _engine.Run(CaseFile.Read(path).Cases[0]);
    }
}
