using System.Text.Json;
using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>Parts in a trace. Each is an aside that holds a whole calculation.</summary>
internal static class PartJson
{
    public static CanonicalJson Write(CanonicalJson json, PartEntry part)
    {
        json.Field("id", part.Id).Field("combination", part.Combination);
        WriteDatum(json, "x", part.X);
        WriteDatum(json, "stage", part.Stage);
        WriteIfSet(json, "values_only", part.ValuesOnly);
        WriteIfSet(json, "brief", part.IsBrief);
        new CalculationWriter(json.Name("calculation")).Write(part.Calculation);
        return json;
    }

    public static PartEntry Read(Field json, Setting at, Calculation calculation) => new()
    {
        Id = json["id"].Text, Calculation = calculation, Combination = json["combination"].TextOrNull,
        X = ReadDatum(json["x"]), Stage = ReadDatum(json["stage"]),
        ValuesOnly = IsSet(json["values_only"]), IsBrief = IsSet(json["brief"]),
        Clause = at.Clause, Scope = at.Scope, Reference = at.Reference, Description = at.Description,
        Evidence = at.Evidence,
    };

    /// <summary>The part and the name that a looked-up value was taken from.</summary>
    public static Link SourceOf(Field source) => new(source["id"].Text, source["value"].Text);

    private static void WriteDatum(CanonicalJson json, string name, Datum datum)
    {
        if (datum.Kind != DatumKind.None)
        {
            json.Name(name).BeginObject().Name("value").Value(datum);
            json.Field("unit", TraceUnits.Coherent(datum.Dimension)).EndObject();
        }
    }

    private static void WriteIfSet(CanonicalJson json, string name, bool flag)
    {
        if (flag)
        {
            json.Name(name).Value(true);
        }
    }

    private static Datum ReadDatum(Field json) =>
        json.Exists ? json["value"].DatumIn(json["unit"].UnitOrNull ?? Unit.One) : default;

    private static bool IsSet(Field flag) => flag.Kind == JsonValueKind.True;
}
