using System.Xml.Linq;
using CodeRules.Drawings;

namespace CodeRules.Reports.Tests.Drawings;

public class DrawingTests
{
    [Fact]
    public void Every_drawing_fits_the_page_and_its_own_bounds()
    {
        Assert.All(Gallery.All(), AssertFits);
        AssertFits(Drawing.Stacked("All", Gallery.All()));
    }

    [Fact]
    public void A_sketch_has_equal_scales_and_y_upwards()
    {
        var line = Paths(new Sketch().Line((0, 0), (4, 1))).Single().Points;
        Assert.Equal(4, (line[1].X - line[0].X) / (line[0].Y - line[1].Y), 0.01);
    }

    [Fact]
    public void Degenerate_data_is_drawn()
    {
        (double, double)[][] series = [[], [(1, 1)], [(0, 0), (0, 0)], [(double.NaN, 1), (2, double.PositiveInfinity), (-3, 1e-20)]];
        Assert.All(series, points =>
        {
            AssertFits(new Plot("", "x", "y").Line(points).Scatter(points));
            AssertFits(new Plot("", "x", "y", logX: true, logY: true).Line(points).Bar("none", 0));
            var at = points.FirstOrDefault();
            AssertFits(new Sketch().Polygon(points, Fill.Hatched).Dimension(at, at, "a").DistributedLoad(at, at, "q").Spring(at, at));
        });
    }

    [Fact]
    public void A_long_series_is_thinned_and_keeps_its_peak()
    {
        var points = Enumerable.Range(0, 1_000_000).Select(i => ((double)i, i == 123_457 ? 10 : Math.Sin(i)));
        var paths = Paths(new Plot("", "x", "y").Line(points).HorizontalLine(10));
        var curve = paths.Single(path => path.Pen == Pen.Series1).Points;
        Assert.InRange(curve.Count, 300, 1000);
        Assert.Equal(paths.Single(path => path.Pen == Pen.Limit).Points[0].Y, curve.Min(point => point.Y));
    }

    [Fact]
    public void A_users_text_stays_text()
    {
        const string Text = "<b>\"a_1\" & mu</b>";
        var svg = XElement.Parse(Svg.Write(new Sketch(Text + "\0").Label((0, 0), "Node " + LabelText.Literal(Text)).ToFigure()));
        Assert.Equal(Text + " ", svg.Attribute("aria-label")!.Value);
        Assert.Equal("Node " + Text, svg.Descendants().Single().Value);
    }

    [Theory]
    [InlineData("5 kN*m", "5 kN·m")]
    [InlineData("Area [mm^2]", "Area [mm²]")]
    [InlineData("12 kN*m^2, 3 m/s^2 and 4 m^-1.", "12 kN·m², 3 m/s² and 4 m⁻¹.")]
    [InlineData("2 m^0.5 and load*arm^2", "2 m^0.5 and load*arm^2")]
    public void Units_are_typeset_upright_but_never_in_a_users_text(string text, string printed)
    {
        Assert.Equal([new TextRun(printed, RunKind.Normal)], Runs(text));
        Assert.Equal([new TextRun(text, RunKind.Normal)], Runs(LabelText.Literal(text)));

        static IEnumerable<TextRun> Runs(LabelText label) => new Sketch().Label((0, 0), label).ToFigure().Parts.OfType<FigureText>().Single().Runs;
    }

    [Theory]
    [InlineData("gamma_M1", "γ", "M1", false, false)]
    [InlineData("F_cr_1", "F", "cr,1", false, false)]
    [InlineData("l_y.trial", "l", "y,trial", false, false)]
    [InlineData("N.S1", "N", "S1", false, false)]
    [InlineData("eps_w", "ε", "w", false, false)]
    [InlineData("Omega_min", "Ω", "min", false, false)]
    [InlineData("eta_3_bar", "η", "3", true, false)]
    [InlineData("T_star", "T*", "", false, false)]
    [InlineData("k_tau", "k", "τ", false, false)]
    [InlineData("Delta_sigma_C", "Δσ", "C", false, false)]
    [InlineData("load_type", "load_type", "", false, true)]
    public void Names_become_symbols(string name, string letter, string subscript, bool bar, bool word) =>
        Assert.Equal(new SymbolText(letter, subscript, bar, word), SymbolText.Parse(name));

    [Fact]
    public Task The_svg_keeps_its_layout() =>
        Verify(Svg.Write(new Sketch("Plate").Rectangle((0, 0), (2, 1)).Dimension((0, 0), (0, 1), "h_w = 1 m").ToFigure()));

    private static List<FigurePath> Paths(Drawing drawing) => [.. drawing.ToFigure().Parts.OfType<FigurePath>()];

    private static void AssertFits(Drawing drawing)
    {
        var figure = drawing.ToFigure();
        Assert.InRange(figure.Width, 1, 480);
        Assert.All(figure.Parts.SelectMany(part => part is FigurePath path ? path.Points : [((FigureText)part).Position]), point =>
        {
            Assert.InRange(point.X, 0, figure.Width);
            Assert.InRange(point.Y, 0, figure.Height);
        });
    }
}
