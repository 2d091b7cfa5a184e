using CodeRules.Contracts;

namespace CodeRules;

/// <summary>
/// The parameters and the annex's inputs that go with a typed input, bound once for any number of runs.
/// </summary>
internal sealed class Preset(Datum[]? parameters, InputRow? annexInputs, IReadOnlyList<Message> errors)
{
    public IReadOnlyList<Message> Errors => errors;

    private string?[]? Givers { get; init; }

    /// <summary>Binds what is given; null if there is nothing to set.</summary>
    /// <param name="binding">The check that it is for.</param>
    /// <param name="given">The parameters and the annex's inputs.</param>
    /// <param name="parent">The check that set those of them that are <see cref="Precedence.Fallback"/>.</param>
    public static Preset? Of(Binding binding, IReadOnlyList<Given>? given, string? parent = null) =>
        given is { Count: > 0 } && binding.Check is { } check ? Bind(check, given, parent) : null;

    public void Apply(InputRow row, ParameterResolver resolver)
    {
        resolver.Given = parameters;
        resolver.Givers = Givers;
        for (var at = 0; at < annexInputs?.Sizes.Length; at++)
        {
            if (annexInputs.Has(at))
            {
                row.CopySlot(annexInputs, at);
            }
        }
    }

    private static Preset Bind(Check check, IReadOnlyList<Given> given, string? parent)
    {
        var row = new InputRow(check.Contract);
        var errors = new InputErrors();
        var parameters = new Binder(check, errors).Bind(row, [], given);
        return new(parameters, row, errors.Messages)
        {
            Givers = parent is null ? null : [.. check.Parameters.Select(GiverOf)],
        };

        string? GiverOf(Parameter parameter) =>
            given.Any(one => one.Name == parameter.Name && one.Precedence != Precedence.Fallback)
                ? null
                : $"Set by {parent}";
    }
}
