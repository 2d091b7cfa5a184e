using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>
/// An entry that repeats a part's verdict in the calling check. With these, a reader that does not go into parts still
/// derives the right status and utilisation.
/// </summary>
/// <param name="Kind">A limit, a requirement or a verification.</param>
/// <param name="Part">The part's id.</param>
/// <param name="Ratio">The part's utilisation; null for what does not hold whatever the numbers.</param>
internal sealed record StandIn(string Kind, string Part, double? Ratio = null)
{
    public static IEnumerable<StandIn> For(PartEntry part)
    {
        if (part.ValuesOnly)
        {
            yield break;
        }

        if (part.Calculation.Status == Status.OutsideRange)
        {
            yield return new("limit", part.Id);
        }

        if (part.Calculation.UnmetRequirement is not null)
        {
            yield return new("requirement", part.Id);
        }

        if (part.Verifies())
        {
            yield return new("verification", part.Id, part.Calculation.Utilisation);
        }
    }

    public CanonicalJson Write(CanonicalJson json)
    {
        json.BeginObject().Field("kind", Kind).Field("id", Part).Field("for_part", Part).Name("formula");
        if (Ratio is { } ratio)
        {
            Compare(json, "LessEqual", ratio, 1);
        }
        else
        {
            json.BeginArray().Value("And");
            Compare(json, "LessEqual", 1, 0);
            Compare(json, "Greater", 0, 0);
            json.EndArray();
        }

        json.Name("value").Value(Ratio is { } size && (size <= 1 || Tolerance.Equal(size, 1)));
        if (Kind == "verification")
        {
            json.Name("utilisation").Value(Ratio);
        }

        return json.EndObject();
    }

    private static void Compare(CanonicalJson json, string comparison, double left, double right) =>
        json.BeginArray().Value(comparison).Value((double?)left).Value((double?)right).EndArray();
}
