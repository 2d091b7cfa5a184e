using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using CodeRules.Cli;

namespace CodeRules.Workbench;

/// <summary>The one server that the tests share, with the bundled plugins.</summary>
internal static class Server
{
    public const string Girder = """
        id: G1
        check: en1993-1-5/patch-loading
        inputs: {h_w: 1200 mm, t_w: 10 mm, b_f: 350 mm, t_f: 25 mm, f_yw: 355 MPa, s_s: 250 mm, a: 3000 mm, F_Ed: 450 kN}
        """;

    /// <summary>Makes messages name the body as the command names its input.</summary>
    public const string AsPiped = "name=standard input";

    public static Uri Address { get; } = Task.Run(() => WorkbenchServer.StartAsync(Call.Bundled)).Result.Address;

    public static HttpClient Client { get; } = NewClient(Address);

    public static HttpClient NewClient(Uri address) => new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };

    public static string Example(string name) => File.ReadAllText(Repository.PathOf("examples/" + name));

    public static Task<Reply> Get(string path) => Send(new(HttpMethod.Get, path));

    public static Task<Reply> Post(string path, string body, string type = "text/plain") =>
        Send(new(HttpMethod.Post, path) { Content = new StringContent(body, Encoding.UTF8, type) });

    public static async Task<Reply> Send(HttpRequestMessage request)
    {
        using var response = await Client.SendAsync(request);
        return new(response.StatusCode, await response.Content.ReadAsByteArrayAsync());
    }
}

internal sealed record Reply(HttpStatusCode Status, byte[] Bytes)
{
    /// <summary>The text of an answer that must have succeeded.</summary>
    public string Text =>
        Status == HttpStatusCode.OK ? Encoding.UTF8.GetString(Bytes) : throw new InvalidOperationException($"{Status}: {Encoding.UTF8.GetString(Bytes)}");

    public JsonNode Json => JsonNode.Parse(Text)!;

    public void IsRefusal(int status, string cause)
    {
        Assert.Equal(status, (int)Status);
        Assert.Contains(cause, (string)JsonNode.Parse(Bytes)!["error"]!);
    }
}
