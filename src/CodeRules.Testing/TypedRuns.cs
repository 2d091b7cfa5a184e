using System.Collections;
using System.Reflection;
using System.Text.Json;

namespace CodeRules.Testing;

/// <summary>
/// Runs a case as a program does, from its typed record. With no log, that keeps nothing but the verdict and the
/// result.
/// </summary>
internal static class TypedRuns
{
    private const int DeepestResult = 8;

    public static IEnumerable<string> Faults(Engine engine, Case @case, Calculation calculation, bool thorough)
    {
        // A typed input has no place for these.
        if (@case.Pins.Count > 0 || @case.Catalogue.Count > 0 || NamedRuns.HasLinkOutsideRange(@case))
        {
            return [];
        }

        if (engine.Find(@case.Check, out _) is not { } check || TypedInput.RecordOf(check) is not { } record)
        {
            return [];
        }

        var contract = record.GetInterface(typeof(ICheckInput<>).Name);
        if (contract is null)
        {
            return [];
        }

        var (input, isExact) = TypedInput.Of(record, check, calculation);

        // The log of an invalid case lacks what was refused, so its record is another case.
        var isSameCase = isExact && calculation.Status != Status.Invalid;
        var compare = typeof(TypedRuns).GetMethod(nameof(Compare), BindingFlags.Static | BindingFlags.NonPublic)!;
        var typed = @case with { Parameters = ParametersOf(@case, check) };
        object[] arguments = [engine, input, typed, calculation, thorough, isSameCase];
        return (IEnumerable<string>)compare.MakeGenericMethod(contract.GenericTypeArguments).Invoke(null, arguments)!;
    }

    /// <summary>
    /// A case may have parameters and an annex's inputs among its inputs. A program passes them apart.
    /// </summary>
    private static Given[] ParametersOf(Case @case, Check check)
    {
        var inputs = check.Inputs.Select(input => input.Name).ToList();

        // A check made of checks is offered this input for its parts, and its record need not have it.
        if (!check.InputType.GetProperties().Any(one => one.GetCustomAttribute<SymbolAttribute>()?.Name == "structure"))
        {
            inputs.Remove("structure");
        }

        var parameters = check.Parameters.Select(parameter => parameter.Name).Except(inputs).ToList();
        var others = @case.Inputs
            .Where(given => parameters.Contains(given.Name) || Names.IndexOf(inputs, given.Name) < 0);
        return [.. @case.Parameters, .. others];
    }

    private static IEnumerable<string> Compare<TResult>(
        Engine engine, ICheckInput<TResult> input, Case @case, Calculation named, bool thorough, bool isSameCase)
        where TResult : class
    {
        var outcome = engine.Evaluate(input, @case.Annex, @case.Parameters);
        var unlogged = Judgement.Of(outcome);
        if (!thorough && unlogged == Judgement.Of(named))
        {
            yield break;
        }

        var calculation = engine.Run(input, @case.Annex, @case.Parameters);
        var logged = Judgement.Of(calculation);
        if (unlogged != logged)
        {
            yield return $"from the typed record with no log the verdict is {unlogged}, not {logged}";
        }
        else if (outcome.HasResult && !AreSame(outcome.Result, calculation.Result, DeepestResult))
        {
            yield return $"from the typed record with no log the result is {outcome.Result}, not {calculation.Result}";
        }

        if (thorough && isSameCase && !ComesBackFromJson(input))
        {
            yield return "the typed record changes on its way through JSON";
        }

        var isForJson = typeof(TResult).IsDefined(typeof(JsonQuantitiesAttribute));
        if (thorough && isForJson && outcome.HasResult && !ComesBackFromJson(outcome.Result))
        {
            yield return "the typed result changes on its way through JSON";
        }

        // Of two checks that share a record, the record selects only one.
        if (thorough && isSameCase && calculation.Check.Id == named.Check.Id && !logged.IsCloseTo(Judgement.Of(named)))
        {
            yield return $"from the typed record the verdict is {logged}, not {Judgement.Of(named)}";
        }
    }

    private static bool ComesBackFromJson(object record)
    {
        var json = JsonSerializer.Serialize(record, record.GetType());
        return AreSame(record, JsonSerializer.Deserialize(json, record.GetType()), DeepestResult);
    }

    /// <summary>By content, because a record that holds a list does not equal its copy.</summary>
    private static bool AreSame(object? one, object? other, int depth)
    {
        if (depth == 0 || Equals(one, other))
        {
            return true;
        }

        var areLists = one is IEnumerable && other is IEnumerable;
        if (one is null or IFormattable or IConvertible || other is null || (!areLists && one.GetType() != other.GetType()))
        {
            return false;
        }

        var ones = PartsOf(one);
        var others = PartsOf(other);
        return ones.Count == others.Count && ones.Zip(others).All(pair => AreSame(pair.First, pair.Second, depth - 1));
    }

    private static List<object?> PartsOf(object whole) => whole switch
    {
        Value value => [value.SI, value.Dimension],
        IEnumerable items => [.. items],
        _ =>
        [
            .. whole.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public)
                .Select(field => field.GetValue(whole)),
            .. whole.GetType().GetProperties(BindingFlags.Instance | BindingFlags.Public)
                .Where(property => property.GetIndexParameters().Length == 0)
                .Select(property => property.GetValue(whole)),
        ],
    };
}
