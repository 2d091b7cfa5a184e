using CodeRules.Log;
using UnitsNet;
using static CodeRules.BoxGirders.Boxes;
using Symbols = CodeRules.BoxGirders.DistortionInput.Symbols;

namespace CodeRules.BoxGirders;

public class ProofTests
{
    [Theory]
    [InlineData("nothing", new string[0])]
    [InlineData("load", new[] { "equilibrium-distortion", "equilibrium-torsion" })]
    [InlineData("frame", new[] { "frame.1" })]
    [InlineData("end", new[] { "end.right" })]
    public void The_solution_of_another_problem_is_found_out(string changed, string[] broken)
    {
        var example = ReferenceTests.Suite.Cases.First(@case => @case.Id == "bg-001");

        var calculation = Engine.With<Tampering>().Run(example with { Check = "tampering/" + changed });

        Assert.Empty(calculation.Errors);
        Assert.Equal(broken, calculation.Entries.OfType<LimitEntry>().Where(limit => !limit.Holds).Select(limit => limit.Id));
    }

    [Fact]
    public void Rounding_never_spoils_the_solution_of_a_real_girder()
    {
        var random = new Random(7);
        for (var i = 0; i < 200; i++)
        {
            var span = 13 * Math.Pow(100, random.NextDouble() * random.NextDouble());
            var places = Enumerable.Range(0, random.Next(8)).Select(_ => span * (0.001 + 0.99 * random.NextDouble()))
                .SelectMany(x => new[] { x, x + 0.002 }).ToArray();
            var input = UnderLineLoad(i % 2 == 0 ? Steel : Composite, span, (DistortionMethod)random.Next(2)) with
            {
                Span = new() { Length = Metres(span), LeftEnd = (EndWarping)random.Next(2), RightEnd = (EndWarping)random.Next(2) },
                Frames = [.. places.Select(x => new IntermediateFrame { Position = Metres(x), Stiffness = Stiffness() })],
                PointLoads = [.. places.Select(x => PointLoad(x + 1e-6, e: -1))],
            };

            Assert.Equal(Status.Pass, Rules.Evaluate(input, parameters: [new("share_max", 100.0)]).Status);
        }

        RotationalStiffness? Stiffness() => random.Next(2) == 0 ? null : RotationalStiffness.FromNewtonMetersPerRadian(Math.Pow(10, random.Next(20)));
    }

    [Plugin("tampering")]
    private sealed class Tampering : Plugin
    {
        public override IEnumerable<Check> Checks => new[] { "nothing", "load", "frame", "end" }.Select(changed => new TamperedCheck(changed));
    }

    /// <summary>Solves a problem that differs a little from the one that the proof is given.</summary>
    private sealed class TamperedCheck(string changed) : Check<Symbols, object>
    {
        public override CheckInfo Info { get; } = new("tampering/" + changed, changed);

        public override string Example => "";

        protected override object Run(Calc calc, Symbols x)
        {
            var model = new DistortionModel(calc, new(calc, new Walls(calc, x.Section)), SingleSpan.Of(calc, x.Span, x.Section));
            var loading = Loading.Of(calc, model, x.Basis, x.Span.L / 3);
            var points = loading.KeyPoints(Frame.EquallySpaced(1, x.Span.L, x.Basis.K_frame * (changed == "frame" ? 1.0001 : 1)));
            var solution = new SpanSolution(
                model.Equations(calc, x.Basis.method), model.Span with { RightRestrained = changed == "end" },
                changed == "load" ? points.Append(new(5, new(0, 1, 1))) : points);
            return SolutionProof.Log(calc, model, loading, Frame.EquallySpaced(1, x.Span.L, x.Basis.K_frame), solution);
        }
    }
}
