using System.Globalization;
using CodeRules.Application;
using Microsoft.AspNetCore.Http;

namespace CodeRules.Workbench.Http;

/// <summary>A request whose body has been read.</summary>
/// <param name="Engine">The checks.</param>
/// <param name="Rest">What stands for the braces of the route's path.</param>
/// <param name="Query">The query.</param>
/// <param name="Body">The body.</param>
/// <param name="Aborted">Set once the client has gone.</param>
internal sealed record Request(Engine Engine, string Rest, IQueryCollection Query, ArraySegment<byte> Body, CancellationToken Aborted)
{
    public MemoryStream Open() => new(Body.Array!, Body.Offset, Body.Count, writable: false);

    public string[] All(QueryParameter parameter) => [.. Query[parameter.Name].OfType<string>().Where(text => !string.IsNullOrWhiteSpace(text))];

    /// <summary>The parameter's value, spelt as among its choices if it has any; null if it is not given.</summary>
    public string? Text(QueryParameter parameter) => All(parameter) switch
    {
        [] => null,
        [var text] when parameter.Choices.Length == 0 => text,
        [var text] => parameter.Choices.ElementAtOrDefault(Names.IndexOf(parameter.Choices, text))
            ?? throw new Refusal($"'{parameter.Name}' must be one of {string.Join(", ", parameter.Choices)}, not {Names.Quote(text)}."),
        _ => throw new Refusal($"'{parameter.Name}' is given twice."),
    };

    public IReadOnlyList<string> List(QueryParameter parameter) => OptionText.List(All(parameter));

    public bool Flag(QueryParameter parameter) => Text(parameter) == "true";

    /// <summary>A place among so many items, which the query counts from 1, as an index.</summary>
    public int? Index(QueryParameter parameter, long count) => Text(parameter) is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= count ? number - 1
        : throw new Refusal($"'{parameter.Name}' must be a whole number from 1 to {count}, not {Names.Quote(text)}.");

    /// <summary>Stops the work on these items once nobody waits for it.</summary>
    public IEnumerable<T> WhileWanted<T>(IEnumerable<T> items)
    {
        foreach (var item in items)
        {
            Aborted.ThrowIfCancellationRequested();
            yield return item;
        }
    }
}

/// <summary>A request cannot be carried out. The message is all that its sender sees.</summary>
internal sealed class Refusal(string message, int status = StatusCodes.Status400BadRequest) : Exception(message)
{
    public int Status => status;
}
