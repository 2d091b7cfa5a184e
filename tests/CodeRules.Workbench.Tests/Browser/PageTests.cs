using CodeRules.Cases;
using CodeRules.Cli;
using static Microsoft.Playwright.Assertions;

namespace CodeRules.Workbench.Browser;

/// <summary>Each test takes one way through several features, because a new page costs more than many steps in it.</summary>
public sealed class PageTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string PatchLoading = "en1993-1-5/patch-loading";
    private const string Markup = "<img src=x id=planted>";

    [BrowserFact]
    public async Task Every_form_opens_and_computes_its_example()
    {
        await using var visit = await Visit.Start(chromium);
        foreach (var check in Call.Bundled.Checks)
        {
            var expected = Call.Bundled.Run(CaseFile.ExampleOf(check));
            var seen = await visit.Page.EvaluateAsync<string[]>(
                """
                id => new Promise(resolve => {
                  const result = document.querySelector('#result');
                  new MutationObserver((_, observer) => {
                    if (result.dataset.status === 'waiting') return;
                    observer.disconnect();
                    const names = [...document.querySelectorAll('#form [id^=input-]')].map(field => field.id.slice(6));
                    resolve([result.dataset.status, result.textContent, ...names]);
                  }).observe(result, { attributeFilter: ['data-status'] });
                  document.querySelector(`[data-check="${id}"]`).click();
                })
                """,
                check.Info.Id).WaitAsync(TimeSpan.FromMinutes(1));
            Assert.Equal((check.Info.Id, expected.Status.ToWord()), (check.Info.Id, seen[0]));
            Assert.Contains(seen[0], new[] { "pass", "computed" });
            Assert.Contains(expected.Utilisation is { } ratio ? $"Utilisation {Numbers.Ratio(ratio)}" : check.Info.Title, seen[1]);
            var inputs = check.Inputs.Concat(Call.Bundled.AnnexInputs(check.Info.Id, annex: null));
            var names = inputs.Select(input => input.Name).Concat(check.Parameters.Select(parameter => parameter.Name));
            Assert.Equal(names, seen[2..]);
        }

        await Expect(visit["#cases li"]).ToHaveCountAsync(1);
    }

    [BrowserFact]
    public async Task The_result_follows_the_form_and_survives_a_reload()
    {
        await using var visit = await Visit.Start(chromium);
        await visit.Choose(PatchLoading);
        await visit.Shows("Pass");
        await Expect(visit["#result figure svg"].First).ToBeVisibleAsync();

        await visit.Input("t_w").FillAsync("-1");
        await visit.Reads("#notes-t_w", "t_w must be greater than 0, not -1 mm");
        await Expect(visit.Input("t_w")).ToHaveAttributeAsync("aria-invalid", "true");
        await visit.Input("t_w").FillAsync("0,6 cm");
        await visit.Shows("Fail");
        await visit["#result a[data-name=F_Rd]"].First.ClickAsync();
        await visit.Reads("#result .explanation", "t_w= 6 mm");
        await visit.Page.Keyboard.PressAsync("Escape");

        await visit["#annex"].SelectOptionAsync("DK");
        await visit.Input("gamma_3").FillAsync("0");
        await visit.Reads("#notes-gamma_3", "greater than 0");
        await visit.Input("gamma_3").FillAsync("1.1");
        await visit.Reads("#notes-gamma_M1", "From the annex");
        await visit.Page.ReloadAsync();
        await visit.Shows("Fail");
        await Expect(visit.Input("t_w")).ToHaveValueAsync("0,6");
        await Expect(visit["#annex"]).ToHaveValueAsync("DK");

        await visit.Input("section").FillAsync("HEB 800");
        await visit.Press("Use the catalogue’s values");
        await Expect(visit.Input("t_w")).ToHaveAttributeAsync("placeholder", "17.5");

        await visit.Page.SetViewportSizeAsync(380, 700);
        await Expect(visit.Verdict).ToBeInViewportAsync();
        Assert.InRange(await visit.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, 380);
    }

    [BrowserFact]
    public async Task No_verdict_is_shown_for_other_inputs_than_its_own()
    {
        await using var visit = await Visit.Start(chromium);
        await visit.Choose(PatchLoading);

        // Answers arrive when the test says so, even those that the page has given up.
        await visit.Page.EvaluateAsync("""
            () => {
              const real = fetch;
              window.held = [];
              window.fetch = async (url, init) => {
                const answer = await (await real(url, { ...init, signal: null })).json();
                await new Promise((release, fail) => document.body.dataset.held = held.push({ release, fail }));
                return { ok: true, json: async () => answer };
              };
            }
            """);
        await Type("100", 1);
        Assert.Equal("Calculating…", await visit.Verdict.TextContentAsync());
        await Expect(visit[":is(#result, #cases) .good:visible"]).ToHaveCountAsync(0);
        await Type("5000", 2);
        await visit.Page.EvaluateAsync("held[1].release()");
        await visit.Shows("Fail");
        await visit.Page.EvaluateAsync("held[0].release()");
        Assert.StartsWith("Fail", await visit.Verdict.TextContentAsync());

        await Type("200", 3);
        await visit.Page.EvaluateAsync("held[2].fail()");
        await visit.Shows("No result");
        await Expect(visit["#result .coderules"]).ToHaveCountAsync(0);

        async Task Type(string force, int request)
        {
            await visit.Input("F_Ed").FillAsync(force);
            await Expect(visit["body"]).ToHaveAttributeAsync("data-held", $"{request}");
        }
    }

    [BrowserFact]
    public async Task A_file_is_edited_and_saved_with_all_that_the_form_does_not_show()
    {
        var text = $$"""
            # Kept
            title: "{{Markup}}"
            x-office: {job: 17}
            sections:
              rod: {shape: round, d: 30 mm}
            cases:
              - id: frame
                check: statics/plane-frame
                inputs:
                  nodes:
                    - {id: A, x: 0 m, z: 0 m, support: fixed}
                    - {id: B, x: 2 m, z: 0 m}
                  members:
                    - {id: S1, start: A, end: B, section: rod}
                  nodal_loads:
                    - {node: B, F_x: -100 kN}
              - id: "{{Markup}}"
                check: {{PatchLoading}}
                Inputs:
                  section: HEA 800
                  grade: S355
                  SS: 0.25 m  # loosely spelt
                  F_Ed: {from: frame, value: N.S1, factor: -1}

            """;
        await using var visit = await Visit.Start(chromium);
        await visit.Open("span.yaml", text);
        await visit.Shows("Computed");
        await visit.Press("Add a row to nodal_loads");
        await visit.Reads("#notes-nodal_loads", "nodal_loads.2.node is missing");
        await visit["[aria-label='nodal_loads 2 node'][aria-invalid]"].EvaluateAsync("""
            cell => {
              const clipboardData = new DataTransfer();
              clipboardData.setData('text', 'B\t-50\r\n');
              cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
            }
            """);

        await visit["#cases button"].Last.ClickAsync();
        await Expect(visit.Input("F_Ed")).ToHaveValueAsync("=frame!N.S1*-1");
        await visit.Reads("#notes-F_Ed", "150 kN");
        await visit.Input("s_s").FillAsync("0.3");
        await visit.Reads("#result .coderules", "300 mm");
        await visit.Reads("#cases", Markup);
        await Expect(visit["#planted"]).ToHaveCountAsync(0);

        await visit.Press("New");
        await visit.Press("Undo");
        var saved = await visit.Download(() => visit.Page.Keyboard.PressAsync("Control+s"));
        Assert.Equal(text.Replace("0.25 m", "0.3 m").Replace("-100 kN}", "-100 kN}\n        - {node: B, F_x: -50 kN}"), saved);

        await visit.Press("Download");
        Assert.Equal(Call.WithInput(saved, "check", "-", "--format", "html").Output, await visit.Download(() => visit.Press("Web page .html")));
    }

    [BrowserFact]
    public async Task A_case_is_sized_and_swept_and_its_traces_are_audited_and_compared()
    {
        await using var visit = await Visit.Start(chromium);
        await visit.Open("girder.yaml", Server.Girder);
        await visit.Shows("Pass");
        var before = await Trace();

        var sized =
            (await Server.Post("api/size?vary=t_w=5mm..20mm:1mm", Server.Girder.Replace("450", "900"))).Json["results"]![0]!["varied"]!["t_w"]!["value"];
        await visit.Input("F_Ed").FillAsync("900");
        await visit.Press("Size");
        await visit["#varied select"].SelectOptionAsync("t_w");
        await visit.Press("Find the size");
        await visit.Press("Use it");
        await Expect(visit.Input("t_w")).ToHaveValueAsync($"{sized}");
        await visit.Shows("Pass");

        await visit.Press("Sweep");
        await visit.Press("Plot the sweep");
        await Expect(visit["#study-answer tbody tr"]).ToHaveCountAsync(16);
        await Expect(visit["#study-answer svg"]).ToBeVisibleAsync();
        await visit.Input("s_s").FillAsync("300");
        await Expect(visit["#study-answer"]).ToBeEmptyAsync();

        var after = await Trace();
        await visit.Drop("before.json", before);
        await visit.Reads("#trace-answer", "No difference");
        await visit.Drop("after.json", after.Replace("\"pass\"", "\"fail\""));
        await visit.Reads("#trace-answer", "The audit fails");
        await visit.Reads(".diff", "450 kN900 kN+100 %");

        async Task<string> Trace()
        {
            await visit.Press("Download");
            return await visit.Download(() => visit.Press("Trace .trace.json"));
        }
    }

    [BrowserFact]
    public async Task A_spreadsheet_gives_a_sortable_table_whose_rows_open()
    {
        await using var visit = await Visit.Start(chromium);
        await visit.Drop("girders.csv",
            $"id;section;grade;s_s [mm];F_Ed [kN]\nA;HEA 800;S355;250;900,5\n{Markup};HEA 800;S355;250;10000\nC;HEA 800;S355;250;80\nD;X;S355;1;1\n");
        await visit.Reads("#table-body", "names no check");
        await visit["#table-head select"].First.SelectOptionAsync(PatchLoading);
        await visit.Press("F_Ed [kN]");
        await Expect(visit["#table-body tbody button"]).ToHaveTextAsync(["D", "C", "A", Markup]);
        await visit.Press("Utilisation");
        await visit["[aria-sort] button"].ClickAsync();
        await visit.Press(Markup);
        await visit.Page.ReloadAsync();
        await Expect(visit["#table-body tbody button"]).ToHaveTextAsync([Markup, "A", "C", "D"]);
        await visit.Reads("#row .verdict-bar", "Fail");
        await visit.Reads("#row .coderules", "10000 kN");
        await Expect(visit["#planted"]).ToHaveCountAsync(0);
    }

    [BrowserFact]
    public async Task A_pass_that_leaves_an_action_out_reads_incomplete_everywhere()
    {
        await using var visit = await Visit.Start(chromium);
        await visit.Open("girder.yaml", $$"""
            check: {{PatchLoading}}
            inputs: {section: HEA 800, grade: S355, s_s: 250 mm, F_Ed: 450 kN, eta_1: 0.5, M_Ed: 100000 kNm}
            """);
        await visit.Shows("Incomplete");
        await visit.Reads("#result .bars", "given and not verified:M_Ed");
        await visit.Reads("#cases", "M_Ed not verified");

        await visit.Press("Size");
        await visit["#varied select"].SelectOptionAsync("s_s");
        await visit.Press("Find the size");
        await visit.Reads("#study-answer .candidate .badge", "Incomplete");

        await visit.Drop("girders.csv", "id;check;section;grade;s_s [mm];F_Ed [kN];eta_1;M_Ed [kNm]\n"
            + $"A;{PatchLoading};HEA 800;S355;250;450;;\nB;{PatchLoading};HEA 800;S355;250;450;0.5;9000\nTotal;;;;;900;;\n");
        await Expect(visit["#table-body tbody .badge"]).ToHaveTextAsync(["Pass", "Incomplete"]);
        await visit.Reads("#table-body .notice", "row of totals");
    }
}
