using System.Text;
using static CodeRules.Structures.Tests.Office;

namespace CodeRules.Structures.Tests;

public sealed class ForceFileTests : IDisposable
{
    private const string Own = "member,combination,x [m],N [kN],V_z [kN],M_y [kNm]\n";
    private const string Foreign = "Bar,LC,Pos [mm],FX [kN],FZ [kN],MY\n";
    private const string Mapped = "member: Bar, combination: LC, x: Pos, N: -FX, V_z: FZ, M_y: 'MY [kN*m]'";

    private readonly Office _office = new();

    public void Dispose() => _office.Dispose();

    [Fact]
    public void The_fields_may_stand_in_any_order_and_letter_case()
    {
        var result = Check("MY [kNm],X [m],Member,vz [kN],n [kN],COMBINATION\n"
            + Lines(r => $"{r.M},{r.x},{r.Member},{r.V},{r.N},ULS"));

        result.HasTheKnownResults("ULS");
        Assert.Empty(_office.Warnings);
    }

    [Fact]
    public void A_table_of_Etabs_is_read_without_its_modes_and_cases()
    {
        var result = Check("TABLE:  Element Forces - Columns,,,,,,,,,,,,\n"
            + "Story,Unique Name,Output Case,Case Type,Step Type,Step Number,Station,P,V2,V3,T,M2,M3\n"
            + ",,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
            + Lines(r => $"S1,{r.Member},ULS,Combination,,,{r.x},{r.N},{-r.V},7E-31,1E-16,0,{r.M}")
            + "S1,1,Modal,LinModEigen,Mode,1,3,0,0,0,0,0,900\nS1,1,Dead,LinStatic,,,3,0,0,0,0,0,900\n");

        result.HasTheKnownResults("ULS");
        Assert.Equal(2, result.SI("rows_left_out"));
        Assert.Contains("layout of ETABS: N = P [kN], V_y = V3 [kN], V_z = V2 [kN]", Assert.Single(_office.Warnings));
        Assert.DoesNotContain("Confirm", result.Said());
    }

    [Fact]
    public void A_copy_from_Sap2000_has_its_units_in_a_row_and_asks_for_confirmation()
    {
        var result = Check("Frame\tStation\tOutputCase\tCaseType\tStepType\tP\tV2\tV3\tT\tM2\tM3\tFrameElem\n"
            + "Text\tmm\tText\tText\tText\tKN\tKN\tKN\tKN-m\tN-mm\tKN-m\tText\n"
            + Lines(r => $"{r.Member}\t{1000 * r.x}\tC1\tCombination\t\t{r.N}\t{r.V}\t0\t0\t0\t{r.M}\t{r.Member}-1"));

        result.HasTheKnownResults("C1");
        Assert.Contains("Confirm that N = P [KN] is positive in tension", result.Said());
    }

    [Fact]
    public void Robot_counts_compression_as_positive_and_gives_only_the_ends()
    {
        var text = "Barra/Nó/Caso;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n"
            + " 1/ 7/ 101 (C);0,0;0,0;0,0;0,0;0,0;0,0\n 1/ 3/ 101 (C);0,0;0,0;0,0;0,0;0,0;0,0\n"
            + "2/9/101 (C);100,00;0;-45,00;0;180,00;0\n2/9/1;1 200,50;0;0;0;0;0\n2/4/101 (C);100,00;0;-45,00;0;0;0\n";

        var result = _office.With("f.csv", text, Encoding.Unicode).Check(Members + ", forces: {file: f.csv}");

        Assert.Equal(Column, result.SI("utilisation.2"), 1e-6);
        Assert.Equal(("101", 0), (result.Word("combination.2"), result.SI("x.2")));
        Assert.Equal(1, result.SI("rows_left_out"));
    }

    [Fact]
    public void Midas_places_its_rows_by_parts_and_does_not_tell_cases_from_combinations()
    {
        var result = Check(MidasTable("ULS"));

        result.HasTheKnownResults("ULS");
        Assert.Contains("taken as design combinations: ULS", result.Said());
    }

    [Fact]
    public void A_name_of_Midas_that_is_listed_is_a_load_case()
    {
        var result = _office.With("f.csv", MidasTable("G"))
            .Check(Members + ", forces: {file: f.csv}, load_cases: [{id: G, action: permanent}]");

        Assert.Equal(1.35 * 54e3, result.SI("M_max.1"), 1e-6);
    }

    [Fact]
    public void Max_and_min_after_a_name_of_Midas_are_the_envelope_of_the_reference_case()
    {
        var result = Check(MidasTable("").Split('\n')[0] + "\n"
            + "2,ENV(max),I[1],-100,0,0,0,180,0\n2,ENV(max),J[2],-100,0,0,0,0,0\n"
            + "2,ENV(min),I[1],-1200,0,-45,0,0,0\n2,ENV(min),J[2],-1200,0,-45,0,0,0\n");

        Assert.Equal(1.86254614, result.SI("utilisation.2"), 1e-6);
        Assert.Contains("do not act together", result.Said());
    }

    [Fact]
    public void Each_list_of_FemDesign_takes_its_name_from_its_title()
    {
        const string Head = "ID\tx\tN\tTy'\tTz'\tMt\tMy'\tMz'\n[-]\t[m]\t[kN]\t[kN]\t[kN]\t[kNm]\t[kNm]\t[kNm]\n";
        string List(string title, double factor) => $"Bars, Internal forces, {title}\n{Head}"
            + Lines(r => $"{r.Member}\t{r.x:F3}\t{factor * r.N:F3}\t0\t{factor * r.V:F3}\t0\t{factor * r.M:F3}\t0");

        var result = Check(List("Load comb.: A", 0.5) + "\n" + List("Load comb.: B", 1) + List("Load case: G", 9));

        result.HasTheKnownResults("B");
        Assert.Equal(Forces.Length, result.SI("rows_left_out"));
    }

    [Fact]
    public void Any_other_table_is_read_through_columns()
    {
        var result = Check(ForeignTable(), $"{Mapped}, V_y: none, T: none, M_z: none");

        result.HasTheKnownResults("7");
        Assert.Contains("Confirm that N = -FX [kN] is positive in tension", result.Said());
    }

    [Fact]
    public void A_table_with_no_headings_is_read_by_positions() =>
        Check(
            Lines(r => $"{r.Member} 7 {r.x} {r.N} {r.V} {r.M}"),
            "member: 1, combination: 2, x: '3 [m]', N: '4 [kN]', V_z: '5 [kN]', M_y: '6 [kNm]', "
            + "V_y: none, T: none, M_z: none").HasTheKnownResults("7");

    [Fact]
    public void Columns_replace_only_the_fields_that_they_name() =>
        Check(Own + Lines(r => $"{r.Member},ULS,{r.x},{-r.N},{r.V},{r.M}"), "N: -N").HasTheKnownResults("ULS");

    [Theory]
    [InlineData(Foreign + "1,7,0,0,0,0", Mapped, "no column gives V_y, T, M_z")]
    [InlineData(Foreign + "1,7,0,0,0,0", "", "columns")]
    [InlineData(Foreign + "1,7,0,0,0,0", "member: Bar, Q: FX", "'Q' is no field")]
    [InlineData("member\tcase\tx [m]\tN [kN]\n1\tG\t0\t1.200", "", "--decimal")]
    [InlineData("member,case,x [m],M3 [kNm]\n1,G,0,5", "", "'M3' is no field")]
    [InlineData("member,case,x [m],M3 [kNm],P [kN]\n1,G,0,5,5", "N: P", "no column gives V_y")]
    [InlineData("Frame,Station [m],OutputCase,P [kN]\n1,0,A,5", "", "no column gives V_y, V_z, T, M_y, M_z")]
    [InlineData("member,case,x [m],N\n1,G,0,5", "", "row 2, column D: 'N' has no known unit")]
    [InlineData("member,case,x [m],N [kNm]\n1,G,0,5", "", "must be a force")]
    [InlineData("member;case;x [m];N [kN]\n1;G;0;1.200", "", "--decimal")]
    [InlineData("member;case;x [m];N [kN]\n1;G;0,5;12.5", "", "--decimal")]
    [InlineData(Own + "1,ULS,0,1,5,0,0", "", "the row has 7 cells, but there are 6 headings")]
    [InlineData(Own + "1,ULS,0,5,0", "", "the row has 5 cells")]
    [InlineData(Own + "1,ULS,0,n/a,0,0", "", "row 2, column D")]
    [InlineData(Own + "1,,0,5,0,0", "", "no combination or case")]
    [InlineData(Own + "1,ULS,6.002,5,0,0", "", "outside the member")]
    [InlineData(Own, "", "no rows")]
    public void What_cannot_be_read_for_certain_is_refused(string table, string columns, string reason)
    {
        var result = Check(table, columns);

        Assert.Equal(Status.Invalid, result.Status);
        Assert.Contains(reason, result.Said());
    }

    private static string ForeignTable() => Foreign + Lines(r => $"{r.Member},7,{1000 * r.x},{-r.N},{r.V},{r.M}");

    private static string MidasTable(string load) =>
        "Elem,Load,Part,Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN*m),Moment-y (kN*m),Moment-z (kN*m)\n"
        + Lines(r => $"{r.Member},{load},{PartAt(r.x)},{r.N},0,{r.V},0,{r.M},0");

    private static string PartAt(double x) => x switch { 0 => "I[1]", 4 or 6 => "J[2]", _ => $"{(int)(x / 1.5)}/4" };

    private Calculation Check(string table, string columns = "") =>
        _office.With("f.csv", table).Check($"{Members}, forces: {{file: f.csv, columns: {{{columns}}}}}");
}
