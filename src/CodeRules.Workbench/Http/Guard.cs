using Microsoft.AspNetCore.Http;

namespace CodeRules.Workbench.Http;

/// <summary>Keeps the pages of other sites, which the user's browser also runs, away from the server.</summary>
internal static class Guard
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; "
        + "form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types report";

    private static readonly string[] _loopback = ["127.0.0.1", "localhost", "[::1]"];

    /// <summary>A foreign name that resolves to loopback shows in <c>Host</c>, and a foreign page in <c>Origin</c>.</summary>
    public static void Admit(HttpRequest request)
    {
        if (!_loopback.Contains(request.Host.Host, StringComparer.OrdinalIgnoreCase))
        {
            throw new Refusal($"The host {Names.Quote(request.Host.Value ?? "")} is refused. Call 127.0.0.1 or localhost.", StatusCodes.Status403Forbidden);
        }

        var (origin, port) = (request.Headers.Origin.ToString(), request.Host.Port is { } number and not 80 ? $":{number}" : "");
        if (origin.Length > 0 && !_loopback.Any(name => origin.Equals($"http://{name}{port}", StringComparison.OrdinalIgnoreCase)))
        {
            throw new Refusal($"The origin {Names.Quote(origin)} is refused. Of web pages, only the workbench's own may call.", StatusCodes.Status403Forbidden);
        }
    }

    public static void Protect(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
    }
}
