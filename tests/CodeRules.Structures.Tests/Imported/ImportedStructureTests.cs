using System.Text;
using CodeRules.Audit;
using CodeRules.Cases;
using CodeRules.Log;
using static CodeRules.Structures.Tests.Office;

namespace CodeRules.Structures.Tests;

public sealed class ImportedStructureTests : IDisposable
{
    private const string Tube = "grade: S355, members: [{id: B, section: SHS 200x10 hot, L: 6 m}]";

    private readonly Office _office = new();

    public void Dispose() => _office.Dispose();

    [Fact]
    public void A_sum_keeps_each_side_of_a_jump_and_interpolates_the_other_cases()
    {
        // G is linear, and Q jumps at 2 m, where G is 20 kN: 1.35*20 + 1.5*(-40) = -33, and 1.35*20 + 1.5*50 = 102.
        var result = Check(
            "G,,0,30\nG,,6,0\nQ,,0,0\nQ,,2,-40\nQ,,2,50\nQ,,6,0",
            "combinations: [{id: C, sum: 1.35 G + 1.5 Q}]");

        Assert.Equal(-33e3, result.SI("N_min.B"), 1e-6);
        Assert.Equal(102e3, result.SI("N_max.B"), 1e-6);
    }

    [Fact]
    public void The_steps_of_a_case_are_an_envelope_whose_bounds_a_negative_factor_exchanges()
    {
        var result = Check(
            "G,,0,10\nG,,6,10\nQ,1,0,5\nQ,1,6,5\nQ,2,0,-20\nQ,2,6,-20",
            "combinations: [{id: C, sum: G - 2 Q}]");

        Assert.Equal((0, 50e3), (result.SI("N_min.B"), result.SI("N_max.B")));
    }

    [Fact]
    public void A_member_that_lacks_a_case_is_verified_under_the_rest_and_cannot_pass()
    {
        var result = Check("G,,0,100\nG,,6,100");

        Assert.Equal(("forces", "1.35*G"), (result.Word("gap.B"), result.Word("combination.B")));
        Assert.False(Assert.Single(result.Parts).Calculation.IsComplete);
    }

    [Theory]
    [InlineData("{id: C, sum: 1.5 W}", true)]
    [InlineData("{id: C, sum: 1.5 W}, {id: D, sum: -1.5 W}", false)]
    public void A_reversible_case_with_one_sign_is_warned_of(string sums, bool warns)
    {
        var result = _office.With("f.csv", "member,case,x [m],N [kN]\nB,W,0,10\nB,W,6,10").Check(
            Tube + ", forces: {file: f.csv}, load_cases: [{id: W, action: wind, reversible: true}], "
            + $"combinations: [{sums}]");

        Assert.Equal(warns, result.Said().Contains("have one sign", StringComparison.Ordinal));
    }

    [Fact]
    public void A_case_that_is_not_listed_is_invalid() =>
        Assert.Contains("names 'W', which is no case in load_cases", Check("W,,0,1").Said());

    [Fact]
    public void An_envelope_may_peak_in_every_interval()
    {
        var result = _office.With("f.csv", "member,combination,step,x [m],V_z [kN],M_y [kNm]\n"
            + "B,E,max,0,50,10\nB,E,max,6,10,20\nB,E,min,0,5,-30\nB,E,min,6,0,0")
            .Check(Tube + ", forces: {file: f.csv}");

        // 30 + 40*6/4 = 90 kNm, on W_pl = 531 cm³ (EN 10210-2).
        Assert.Equal(90 / (531 * 0.355), result.SI("utilisation.B"), 1e-3);
        Assert.Equal((3, -30e3, 20e3), (result.SI("x.B"), result.SI("M_min.B"), result.SI("M_max.B")));
    }

    [Fact]
    public void A_summary_has_a_row_for_each_member_beside_that_of_the_case()
    {
        var table = "member,combination,x [m],N [kN],V_z [kN],M_y [kNm]\n"
            + Lines(r => $"{r.Member},ULS,{r.x},{r.N},{r.V},{r.M}");
        var result = _office.With("f.csv", table).Check(Members + ", forces: {file: f.csv}");
        using var stream = new MemoryStream();

        var counts = new Summary().Add([result]).WriteCsv(stream);

        var lines = Encoding.UTF8.GetString(stream.ToArray()).TrimEnd().Split('\n', StringSplitOptions.TrimEntries);
        Assert.Equal((4, 1), (lines.Length, counts[Status.Pass]));
        Assert.StartsWith("id,check,part,x [m],status,utilisation,governing,", lines[0]);
        Assert.Matches(@"^1,en1993-1-1/member,member\.1,3,pass,0\.6860234\d+,ltb,.*,true,ULS$", lines[2]);
    }

    [Fact]
    public void A_long_list_stays_packed_and_its_trace_says_that_it_cannot_be_run_again()
    {
        var result = Shipped.Engine.Run(Ties(PackedRows.MostLogged + 2, combinations: 1));
        using var trace = new MemoryStream();
        new Trace([result]).Write(trace);
        trace.Position = 0;

        var audit = Auditor.Audit(trace, new() { Rerun = Shipped.Engine });

        Assert.Equal((Status.Pass, 50e3), (result.Status, result.SI("N_max.B")));
        Assert.True(result.Entries.OfType<TableEntry>().Single(table => table.Name == "forces").IsDigest);
        Assert.Contains("too long for a trace", string.Join(" ", audit.Unchecked));
    }

    [Fact]
    public void The_digest_of_a_long_list_follows_every_cell()
    {
        string DigestOf(double last) => Shipped.Engine.Run(Ties(PackedRows.MostLogged + 2, 1, last))
            .Entries.OfType<TableEntry>().Single(table => table.IsDigest).Rows[0][1].Word!;

        Assert.Equal(DigestOf(1), DigestOf(1));
        Assert.NotEqual(DigestOf(1), DigestOf(2));
    }

    [Fact]
    public void Too_many_combinations_are_refused() => Assert.Contains(
        "over 20,000 combinations", Shipped.Engine.Run(Ties(PackedRows.MostLogged + 2, combinations: 20_001)).Said());

    [Fact]
    public void It_tells_of_its_progress_and_can_be_cancelled()
    {
        using var stop = new CancellationTokenSource();
        var engine = Shipped.Engine.WithCancellation(stop.Token).WithProgress(new StopAtMembers(stop));

        Assert.ThrowsAny<OperationCanceledException>(() => engine.Run(Ties(2, combinations: 1)));
    }

    /// <summary>One member under 50 kN of tension, in rows that go from end to end.</summary>
    private static Case Ties(int count, int combinations, double last = 50e3)
    {
        var member = new TextColumn("member");
        var combination = new TextColumn("combination");
        var x = new NumberColumn("x", Units.m.Dimension);
        var N = new NumberColumn("N", Units.kN.Dimension);
        for (var row = 0; row < count; row++)
        {
            member[row] = member.Add("B");
            combination[row] = combination.Add($"C{row % combinations}");
            x[row] = 6.0 * row / (count - 1);
            N[row] = row == count - 1 ? last : 50e3;
        }

        var tube = CaseFile.Parse($"check: structure/members\ninputs: {{{Tube}}}").Cases[0];
        var forces = new Given("forces", default) { Items = new PackedRows(count, [member, combination, x, N]) };
        return tube with { Inputs = [.. tube.Inputs, forces] };
    }

    private Calculation Check(string rows, string more = "") => _office
        .With("f.csv", "member,case,step,x [m],N [kN]\nB," + rows.Replace("\n", "\nB,", StringComparison.Ordinal))
        .Check($"{Tube}, forces: {{file: f.csv}}, "
            + $"load_cases: [{{id: G, action: permanent}}, {{id: Q, action: imposed-b}}], {more}");

    private sealed class StopAtMembers(CancellationTokenSource stop) : IProgress<RunProgress>
    {
        public void Report(RunProgress value)
        {
            if (value.Work == "members")
            {
                stop.Cancel();
            }
        }
    }
}
