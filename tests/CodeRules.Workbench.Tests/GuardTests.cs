using System.Net;
using System.Net.NetworkInformation;
using CodeRules.Cli;
using static CodeRules.Workbench.Server;

namespace CodeRules.Workbench;

public sealed class GuardTests
{
    [Theory]
    [InlineData("Host", "example.test:PORT", false)]
    [InlineData("Host", "localhost.example.test:PORT", false)]
    [InlineData("Host", "localhost:PORT", true)]
    [InlineData("Origin", "http://example.test", false)]
    [InlineData("Origin", "http://127.0.0.1:PORT.example.test", false)]
    [InlineData("Origin", "http://127.0.0.1:1", false)]
    [InlineData("Origin", "null", false)]
    [InlineData("Origin", "http://127.0.0.1:PORT", true)]
    [InlineData("Origin", "http://localhost:PORT", true)]
    public async Task Only_its_own_host_and_origin_are_admitted(string header, string value, bool isAdmitted)
    {
        HttpRequestMessage[] requests = [new(HttpMethod.Get, "/"), new(HttpMethod.Post, "api/check") { Content = new StringContent(Girder) }];
        foreach (var request in requests)
        {
            request.Headers.TryAddWithoutValidation(header, value.Replace("PORT", $"{Address.Port}"));
            Assert.Equal(isAdmitted ? HttpStatusCode.OK : HttpStatusCode.Forbidden, (await Send(request)).Status);
        }
    }

    [Fact]
    public void It_listens_on_loopback_only()
    {
        var port = Address.Port;
        Assert.Equal(IPAddress.Loopback, Assert.Single(IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners(), each => each.Port == port).Address);
    }

    [Fact]
    public async Task The_page_may_load_nothing_from_elsewhere()
    {
        using var response = await Client.GetAsync("/");
        var policy = response.Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none';", policy);
        Assert.DoesNotMatch(@"unsafe|http|data:|\*", policy);
        Assert.False(response.Headers.Contains("Access-Control-Allow-Origin"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_large_body_is_refused_whether_or_not_it_states_its_length(bool isChunked) => (await Send(new(HttpMethod.Post, "api/check")
    {
        Content = new ByteArrayContent(new byte[Caps.BodyBytes + 1]), Headers = { TransferEncodingChunked = isChunked },
    })).IsRefusal(413, "16 MB");

    [Theory]
    [InlineData("api/size")]
    [InlineData("api/sweep")]
    [InlineData("page/sweep")]
    public async Task A_large_study_is_refused(string path) =>
        (await Post(path + "?vary=t_w=1mm..101mm:1mm&vary=t_f=1mm..100mm:1mm", Girder)).IsRefusal(400, "10100 points");

    [Theory]
    [InlineData("api/check", Caps.Cases)]
    [InlineData("api/report", Caps.ReportedCases)]
    public async Task Too_many_cases_are_refused(string path, int cap) =>
        (await Post(path, $"[{string.Join(',', Enumerable.Repeat("{}", cap + 1))}]")).IsRefusal(400, $"at most {cap}");

    [Fact]
    public async Task A_small_body_cannot_ask_for_many_values_by_sharing_them()
    {
        var (inputs, cases) = (string.Join(',', Enumerable.Range(0, 1500).Select(i => $"x{i}: 1")), string.Join(',', Enumerable.Repeat("{}", 1500)));
        (await Post("api/check", $"inputs: {{{inputs}}}\ncases: [{cases}]")).IsRefusal(400, $"more than {Caps.Values} values");
    }

    [Theory]
    [InlineData("{file: 'PATH'}")]
    [InlineData("'PATH'")]
    public async Task A_file_that_a_request_names_is_not_read(string history)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("record.csv", "x\n0\n0.004\n-0.009\n0.013\n");
        var cases = $"check: en1998/low-cycle-fatigue\ninputs: {{curve: fuseis-pin-frame, history: {history.Replace("PATH", path)}}}";
        Assert.Equal(Exit.Passed, Call.WithInput(cases, "check", "-").Status);

        var result = (await Post($"api/check?name={scratch.PathOf("cases.yaml")}", cases)).Json["results"]![0]!;
        Assert.Equal("invalid", (string?)result["status"]);
        Assert.Contains("no file is read here", (string?)result["messages"]![0]!["text"]);
    }

    [Fact]
    public async Task No_file_beside_the_program_is_served() => Assert.Equal(HttpStatusCode.NotFound, (await Get("CodeRules.dll")).Status);
}
