using System.Globalization;
using System.Text.RegularExpressions;
using CodeRules.Log;
using static CodeRules.Reports.Tests.Samples.Sample;

namespace CodeRules.Reports.Tests;

public class ReportTests
{
    private static readonly ReportFormat[] _documents = [ReportFormat.Text, ReportFormat.Markdown, ReportFormat.Html, ReportFormat.Latex];

    public static TheoryData<ReportFormat> Documents => [.. _documents];

    public static IEnumerable<object[]> FormatsAndDepths =>
        _documents.SelectMany(format => Enum.GetValues<ReportDepth>().Select(depth => new object[] { format, depth }));

    [Theory, MemberData(nameof(FormatsAndDepths))]
    public Task Layout(ReportFormat format, ReportDepth depth)
    {
        var report = Write(format, new() { Depth = depth, Project = "Depot", Author = "Design office", Fingerprint = "12ab34cd" }, Passing);
        const string StylesAndFigures =
            @"(?s)<style>.*</style>|<svg.*</svg>|base64,.*|^\\documentclass.*(?=\\fancyhead\[L)|(?<=\\useasboundingbox).*(?=\\end{tikz)";
        return Verify(Regex.Replace(report, StylesAndFigures, "...")).UseTextForParameters($"{format}.{depth}");
    }

    [Fact]
    public Task Several_cases_start_with_a_summary() => Verify(Write(ReportFormat.Text, new() { Depth = ReportDepth.Summary }, EveryStatus));

    [Fact]
    public void Every_symbol_links_to_one_definition_even_where_cases_share_an_id()
    {
        var body = Body(Write(ReportFormat.Html, null, Passing, Passing, Bracket(Awkward, loads: [Awkward])));
        var targets = body.Descendants().Where(element => element.Attribute("id") is not null).ToDictionary(element => "#" + element.Attribute("id")!.Value);
        var links = body.Elements("article").Skip(1).SelectMany(article => article.Descendants("a")).ToList();
        Assert.NotEmpty(links);
        Assert.All(links, link =>
        {
            var target = targets[link.Attribute("href")!.Value];
            Assert.Same(link.Ancestors("article").Single(), target.Ancestors("article").Single());
            Assert.True(target.Name == "table" || target.Attribute("data-name")!.Value == link.Attribute("data-name")!.Value, link.ToString());
        });
    }

    [Theory]
    [InlineData("Type of Figure 6.1. a: by shear.", "Type of Figure 6.1")]
    [InlineData("Area of EN 1993-1-1, 6.2. If left out, gross.", "Area of EN 1993-1-1, 6.2")]
    [InlineData("Factor (Tab. 4.1. Row 2), e.g. 0.8. It fills k.", "Factor (Tab. 4.1. Row 2), e.g. 0.8")]
    [InlineData("Depth", "Depth")]
    public void An_input_has_its_first_sentence_and_at_full_depth_all(string description, string first)
    {
        var calculation = Of(new InputEntry
        {
            Name = "k", Input = "k", Origin = Origin.User, Unit = Unit.One, Value = new(1, Dimension.None), Description = description,
        });

        Assert.Matches($@"  {Regex.Escape(first)} +given", calculation.ToText());
        Assert.Contains(description, calculation.ToText(new() { Depth = ReportDepth.Full }));
    }

    [Fact]
    public void A_summary_has_no_links_that_lead_nowhere() => Assert.Empty(Body(Passing.ToHtml(new() { Depth = ReportDepth.Summary })).Descendants("a"));

    [Fact]
    public void The_body_is_the_article_of_the_page()
    {
        using var body = new StringWriter();
        Report.WriteHtmlBody(Passing, body);
        Assert.Contains($"<body>\n{body}</body>", Passing.ToHtml());
        Assert.Contains(Report.Stylesheet, Passing.ToHtml());
    }

    [Fact]
    public void A_users_text_stays_text()
    {
        var (options, calculation) = (new ReportOptions { Title = Awkward, Project = Awkward, Author = Awkward }, Bracket(Awkward, loads: [Awkward]));
        var page = calculation.ToHtml(options);
        Assert.Equal(Awkward, Body(page).Descendants("h1").First().Value);
        Assert.Single(Regex.Matches(page, "</style>"));
        Assert.StartsWith(Awkward, calculation.ToText(options));
        Assert.StartsWith(@"# \=1+1 \<b\>\&amp;""x""\</style\> \\input\{x\} \$a_b\$ %\#\~\^ \*e\* \[l\](u) \| \`c\` --", calculation.ToMarkdown(options));
        Assert.DoesNotContain(@"\input", Write(ReportFormat.Latex, options, calculation));
    }

    [Theory, MemberData(nameof(Documents))]
    public void Control_characters_are_spelt_out(ReportFormat format)
    {
        const string Id = "a\u001b[2J\u202e\r\nb\ud800";
        var report = Write(format, new() { Title = Id, Project = Id, Fingerprint = Id }, Bracket(Id, loads: [Id]), Bracket(Id, t: Id));
        Assert.Contains("u001B", report.Replace(@"\Break{}", ""));
        Assert.DoesNotContain(report, c => (char.IsControl(c) && c != '\n') || c == '\u202e' || char.IsSurrogate(c));
    }

    [Theory, MemberData(nameof(Documents))]
    public void A_report_depends_on_neither_the_culture_nor_where_an_input_stood(ReportFormat format)
    {
        var usual = Write(format, null, EveryStatus);
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
        Assert.Equal(usual, Write(format, null, EveryStatus));
        Assert.DoesNotContain("cases.yaml", usual);
    }

    [Fact]
    public void A_long_list_stays_a_few_pages()
    {
        var report = Bracket("B", loads: Enumerable.Range(1, 5000).Select(i => $"L{i}")).ToText();
        Assert.Contains("... 4975 rows of 5000 not shown ...", report);
        Assert.Contains("... 4995 more ...", report);
        Assert.InRange(report.Split('\n').Length, 100, 260);
    }

    [Fact]
    public void A_wide_table_continues_below_and_a_long_one_keeps_its_marked_row()
    {
        var report = Of(new TableEntry
        {
            Name = "wide", Role = TableRole.Data, MarkedRow = 500, Columns = [.. Enumerable.Range(0, 30).Select(i => new Column($"c_{i}"))],
            Rows = [.. Enumerable.Range(0, 1000).Select(row => Enumerable.Range(0, 30).Select(i => (Datum)(double)((row * 100) + i)).ToArray())],
        }).ToText();
        Assert.Matches(@"(?m)^> 50000 .* 50029$", report);
        Assert.Contains("Further columns", report);
    }

    [Fact]
    public void A_solved_value_that_a_table_shows_has_its_own_line_only_at_full_depth()
    {
        var calculation = Of(
            new SolvedEntry { Name = "N.S1", Scope = "S1", Value = 5 * kN, Unit = kN, Method = "stiffness", Evidence = Evidence.Recalled },
            new TableEntry { Name = "forces", Role = TableRole.Overview, Columns = [new("member"), new("N", kN)], Rows = [["S1", 5 * kN]] });
        Assert.DoesNotContain("N.S1 = 5 kN", calculation.ToText());
        Assert.Empty(Body(calculation.ToHtml()).Descendants("a"));
        Assert.Contains("N.S1 = 5 kN", calculation.ToText(new() { Depth = ReportDepth.Full }));
    }

    [Fact]
    public void The_options_change_the_decimal_mark_and_the_units()
    {
        Assert.Contains("min(1; 0,9 / 1,333)", Passing.ToText(new() { DecimalComma = true }));
        var customary = Passing.ToHtml(new() { UsCustomary = true, DecimalComma = true });
        Assert.Contains("34,08\u00A0ksi", customary);
        Assert.Contains(" = 7,874 in</text>", customary);
        Assert.Contains("(2.3)", customary);
    }

    [Fact]
    public void A_catalogue_value_names_its_table()
    {
        var input = new InputEntry { Name = "f_y", Input = "f_y", Value = 355 * MPa, Unit = MPa, Origin = Origin.Catalogue, Source = "Table 3.1" };
        Assert.Matches(@"f_y +355 MPa +catalogue: Table 3\.1", Of(input).ToText());
    }
}
