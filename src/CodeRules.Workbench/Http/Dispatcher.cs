using CodeRules.Application;
using CodeRules.Audit;
using CodeRules.Cases;
using CodeRules.Studies;
using Microsoft.AspNetCore.Http;

namespace CodeRules.Workbench.Http;

/// <summary>Takes a request through the guards to its route. Whatever goes wrong ends in a status and a cause.</summary>
internal sealed class Dispatcher(Engine engine, IReadOnlyList<Route> routes) : IDisposable
{
    // More calculations at once would take more memory and be no faster. A few spare ones keep a long study from holding up the form.
    private readonly SemaphoreSlim _working = new(Environment.ProcessorCount + 2);

    public async Task ServeAsync(HttpContext context)
    {
        var (answer, response) = (await AnswerAsync(context), context.Response);
        Guard.Protect(response.Headers);
        (response.StatusCode, response.ContentType, response.ContentLength) = (answer.Status, answer.ContentType, answer.Body.Length);
        response.Headers.ContentDisposition = answer.FileName is null ? null : $"attachment; filename=\"{answer.FileName}\"";
        await response.Body.WriteAsync(answer.Body);
    }

    public void Dispose() => _working.Dispose();

    private static void CheckQuery(Route route, IQueryCollection query)
    {
        string[] known = [.. route.Parameters.Select(parameter => parameter.Name)];
        if (route.Method == HttpMethods.Post && query.Keys.FirstOrDefault(key => !known.Contains(key)) is { } stray)
        {
            throw new Refusal($"{Names.Quote(stray)} is no parameter of {route.Path}{Names.Suggest(known, stray)}");
        }

        if (route.Parameters.FirstOrDefault(parameter => parameter.IsRequired && query[parameter.Name].All(string.IsNullOrWhiteSpace)) is { } missing)
        {
            throw new Refusal($"The query needs '{missing.Name}'. {missing.Description}");
        }
    }

    private static async Task<ArraySegment<byte>> ReadAsync(HttpRequest request, CancellationToken aborted)
    {
        var body = new MemoryStream();
        while (Math.Max(request.ContentLength ?? 0, body.Length) <= Caps.BodyBytes)
        {
            var read = await request.BodyReader.ReadAsync(aborted);
            foreach (var part in read.Buffer)
            {
                body.Write(part.Span);
            }

            request.BodyReader.AdvanceTo(read.Buffer.End);
            if (read.IsCompleted && body.Length <= Caps.BodyBytes)
            {
                return new(body.GetBuffer(), 0, (int)body.Length);
            }
        }

        throw new Refusal($"The body is larger than {Caps.BodyBytes >> 20} MB. The command line takes larger files.", StatusCodes.Status413PayloadTooLarge);
    }

    private async Task<Answer> AnswerAsync(HttpContext context)
    {
        try
        {
            Guard.Admit(context.Request);
            var (route, rest) = Find(context);
            CheckQuery(route, context.Request.Query);
            var request = new Request(engine, rest, context.Request.Query, await ReadAsync(context.Request, context.RequestAborted), context.RequestAborted);
            await _working.WaitAsync(context.RequestAborted);
            try
            {
                return route.Answer(request);
            }
            finally
            {
                _working.Release();
            }
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return error switch
            {
                Refusal refusal => Answer.Error(refusal.Status, error.Message),
                JobException or CaseFileException or TraceException or StudyException or BadHttpRequestException =>
                    Answer.Error(StatusCodes.Status400BadRequest, error.Message),
                IOException => Answer.Error(StatusCodes.Status503ServiceUnavailable, error.Message),
                _ => Answer.Error(500, $"CodeRules broke down, which is a fault of the program: {error.Message} ({error.GetType().Name})"),
            };
        }
    }

    private (Route Route, string Variable) Find(HttpContext context)
    {
        var path = context.Request.Path.Value ?? "/";
        var route = routes.FirstOrDefault(route => route.Match(path) is not null)
            ?? throw new Refusal($"There is nothing at {Names.Quote(path)}. /api/openapi.json describes the API.", StatusCodes.Status404NotFound);
        if (route.Method != context.Request.Method && (route.Method, context.Request.Method) != ("GET", "HEAD"))
        {
            context.Response.Headers.Allow = route.Method;
            throw new Refusal($"{route.Path} takes {route.Method}.", StatusCodes.Status405MethodNotAllowed);
        }

        return (route, route.Match(path)!);
    }
}
