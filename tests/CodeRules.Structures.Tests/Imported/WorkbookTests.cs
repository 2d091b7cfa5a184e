using CodeRules.Audit;
using CodeRules.Cases;
using static CodeRules.Structures.Tests.Office;

namespace CodeRules.Structures.Tests;

public sealed class WorkbookTests : IDisposable
{
    private const string CsiHeadings = "Output Case~Case Type~Station~P~V2~V3~T~M2~M3\n~~~m~kN~kN~kN~kN-m~kN-m~kN-m\n";

    private readonly Office _office = new();

    public void Dispose() => _office.Dispose();

    [Fact]
    public async Task A_workbook_of_Etabs_is_checked_by_itself_and_says_what_it_assumed()
    {
        var result = _office.Open(await Etabs());

        result.HasTheKnownResults("ULS");
        Assert.Equal(("export", "structure/members", "1"), (result.Id, result.Check.Id, result.Word("member.HEB200")));
        Assert.Contains("Each combination is verified as an ultimate one", result.Said());
        Assert.EndsWith("Others, not read: 1.", _office.Warnings[^1]);
    }

    [Fact]
    public async Task Its_trace_holds_the_sections_and_can_be_run_again()
    {
        using var trace = new MemoryStream();
        new Trace([_office.Open(await Etabs())]).Write(trace);
        trace.Position = 0;

        var audit = Auditor.Audit(trace, new() { Rerun = Shipped.Engine });

        Assert.True(audit.Passed);
        Assert.NotNull(Assert.Single(audit.Calculations).Rerun);
    }

    [Fact]
    public async Task An_unknown_material_is_a_gap_until_a_grade_is_given()
    {
        await Etabs(material: "A992Fy50");

        var alone = _office.Check("model: {file: export.xlsx}");
        var graded = _office.Check("model: {file: export.xlsx}, grade: S355");

        Assert.Equal((Status.OutsideRange, "section"), (alone.Status, alone.Word("gap.1")));
        graded.HasTheKnownResults("ULS");
        Assert.Contains("are taken as S355: A992Fy50", graded.Said());
    }

    [Fact]
    public async Task Unlike_flanges_are_a_gap_that_a_group_can_close()
    {
        await Etabs(bottomFlange: 120);

        Assert.Equal("section", _office.Check("model: {file: export.xlsx}").Word("gap.1"));
        _office.Check("model: {file: export.xlsx}, groups: [{id: HEB200, section: IPE 300}]").HasTheKnownResults("ULS");
    }

    [Fact]
    public async Task Members_add_their_fields_to_the_model_by_id()
    {
        await Etabs();

        var result = _office.Check("model: {file: export.xlsx}, members: [{id: 1, restrained: true}]");

        // 54 kNm over W_pl f_y = 628.4 cm³ times 355 MPa.
        Assert.Equal(54 / (628.4 * 0.355), result.SI("utilisation.1"), 1e-4);
        Assert.Contains("no member of this id", _office.Check("model: {file: export.xlsx}, members: [{id: 9}]").Said());
    }

    [Fact]
    public async Task The_forces_alone_may_come_from_a_workbook()
    {
        await Etabs();

        _office.Check(Members + ", forces: {file: export.xlsx}").HasTheKnownResults("ULS");
    }

    [Fact]
    public async Task A_workbook_of_Sap2000_gives_its_sections_by_their_dimensions()
    {
        var path = await _office.WithBook(
            "export.xlsx",
            ("Connectivity - Frame", "TABLE:  Connectivity - Frame\nFrame~IsCurved~Length\nText~Yes/No~mm\n"
                + "1~No~6000\n2~No~6000\n3~No~6000"),
            ("Frame Section Assignments", "TABLE:  Frame Section Assignments\nFrame~AnalSect~MatProp\nText~Text~Text\n"
                + "1~BOX~S235\n2~PIPE~Default\n3~ODD~Default"),
            ("Frame Props 01 - General", "TABLE:  Frame Section Properties 01 - General\n"
                + "SectionName~Material~Shape~t3~t2~tf~tw~I33\nText~Text~Text~mm~mm~mm~mm~mm4\n"
                + "BOX~S355~Box/Tube~200~100~8~8~1\nPIPE~S355~Pipe~100~~~5~1\nODD~S355~Box/Tube~250~80~10~6~1"),
            ("Element Forces - Frames", "TABLE:  Element Forces - Frames\nFrame~" + CsiHeadings
                + string.Concat(from id in "123" from x in "06" select $"{id}~T~Combination~{x}~100~0~0~0~0~0\n")));

        var result = _office.Open(path);

        // Ties: a cold-formed RHS 200x100x8 has 43.2 cm² (EN 10219-2).
        Assert.Equal(100e3 / (4324 * 235.0), result.SI("utilisation.1"), 1e-4);
        Assert.Equal(100e3 / (Math.PI * 95 * 5 * 355), result.SI("utilisation.2"), 1e-9);
        Assert.Equal("section", result.Word("gap.3"));
        Assert.Contains("cold-formed", result.Said());
    }

    [Fact]
    public async Task Saf_rows_follow_their_index_and_serviceability_is_left_out()
    {
        var rows = Forces.Select((r, i) => FormattableString.Invariant(
            $"On beam~{r.Member}~Load combination~~CO1~{r.x}~{i + 1}~{r.N}~0~{r.V}~0~{r.M}~0\n"));

        // The column's second diagram is the other combination of st-sm-008. Its N must not meet the first's moment.
        var result = _office.Open(await Saf(string.Concat(rows.Reverse())
            + "On beam~2~Load combination~~CO1~0~8~-1200~0~0~0~0~0\n"
            + "On beam~2~Load combination~~CO1~4~9~-1200~0~0~0~0~0\n"
            + "On beam~1~Load combination~~CO2~3~1~0~0~0~0~900~0\nOn beam~1~Load case~LC1~~3~1~0~0~0~0~900~0\n"));

        result.HasTheKnownResults("CO1");
        Assert.Equal((2, -1200e3), (result.SI("rows_left_out"), result.SI("N_min.2")));
    }

    [Fact]
    public async Task A_workbook_without_forces_says_which_table_to_export()
    {
        var path = await Saf("");

        Assert.Contains("'ResultInternalForce1D'", Assert.Throws<CaseFileException>(() => _office.Open(path)).Message);
    }

    /// <summary>The names of the sections are misleading, and the tab of the summary is renamed.</summary>
    private Task<string> Etabs(string material = "S355", int bottomFlange = 150)
    {
        var lines = Lines(r => $"{r.Member}~ULS~Combination~{r.x}~{r.N}~{r.V}~0~0~0~{r.M}").Split('\n');
        return _office.WithBook(
            "export.xlsx",
            ("Element Joint Forces - Frame", "TABLE:  Element Joint Forces - Frame\nUnique Name~M3\n~kN-m\n1~900"),
            ("Element Forces - Beams", "TABLE:  Element Forces - Beams\nUnique Name~" + CsiHeadings
                + string.Join('\n', lines[..5])),
            ("Element Forces - Columns", "TABLE:  Element Forces - Columns\nUnique Name~" + CsiHeadings
                + string.Join('\n', lines[5..])),
            ("Members", "TABLE:  Frame Assignments - Summary\nStory~UniqueName~Length~Analysis Section\n~~m~\n"
                + "S1~1~6~HEB200\nS1~2~4~COL"),
            ("Frame Sec Def - Steel I", "TABLE:  Frame Section Property Definitions - Steel I/Wide Flange\n"
                + "Name~Material~Total Depth~Top Flange Width~Top Flange Thickness~Web Thickness~Bottom Flange Width~"
                + "Bottom Flange Thickness~Fillet Radius\n~~mm~mm~mm~mm~mm~mm~mm\n"
                + $"HEB200~{material}~300~150~10.7~7.1~{bottomFlange}~10.7~15\nCOL~S355~200~200~15~9~200~15~18"));
    }

    private Task<string> Saf(string forces) => _office.WithBook(
        "export.xlsx",
        ("StructuralMaterial", "Name~Type~Quality\nM1~Steel~S 355 "),
        ("StructuralCrossSection", "Name~Material~Cross-section type~Profile~A [m2]\n"
            + "CS1~M1~Manufactured~IPE 300 | Some maker~1\nCS2~M1~Manufactured~HEB200~1"),
        ("StructuralPointConnection", "Name~Coordinate X [m]~Coordinate Y [m]~Coordinate Z [m]\nN1~1~0~0\nN2~1~0~4"),
        ("StructuralCurveMember", "Name~Cross section~Nodes~Length [m]\n1~CS1~N2;N3~6\n2~CS2~N1; N2~"),
        ("StructuralLoadCombination", "Name~Category~National standard\nCO1~ULS (Ultimate Limit State)~\n"
            + "CO2~According national standard~EN-SLS Frequent"),
        ("ResultInternalForce1D", "Result on~Member~Result for~Load case~Load combination~Section at [m]~Index~N [kN]~"
            + "Vy [kN]~Vz [kN]~Mx [kNm]~My [kNm]~Mz [kNm]\n" + forces));
}
