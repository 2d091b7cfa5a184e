using System.Text.Json;

namespace CodeRules.Cases;

/// <summary>Checks and their contracts as JSON, for other programs and for forms.</summary>
public static class CheckJson
{
    /// <summary>Writes the ids, titles and standards of checks.</summary>
    public static void WriteList(Utf8JsonWriter json, IEnumerable<CheckInfo> checks)
    {
        json.WriteStartObject();
        json.WriteObjects("checks", checks, info => WriteHeading(json, info));
        json.WriteEndObject();
    }

    /// <summary>Writes the contract of a check: its inputs, parameters, range and example.</summary>
    public static void Write(Utf8JsonWriter json, Check check)
    {
        json.WriteStartObject();
        WriteHeading(json, check.Info);
        WriteInputs(json, "inputs", check.Inputs);
        json.WriteObjects("parameters", check.Parameters, parameter =>
        {
            WriteInput(json, parameter.Input);
            json.WriteString("id", parameter.Id);
            json.WriteString("reference", parameter.Reference);
            json.WriteString("recommended", parameter.Recommended.Kind == DatumKind.None ? null : InputText.Recommended(parameter));
        });
        json.WriteObjects("provisions", check.Provisions, provision =>
        {
            json.WriteString("id", provision.Id);
            json.WriteString("defines", provision.Defines);
            json.WriteString("description", provision.Description);
        });
        json.WriteStrings("main_results", check.Info.MainResults);
        json.WriteStrings("range", check.Info.Range);
        json.WriteStrings("not_covered", check.Info.NotCovered);
        json.WriteStrings("sources", check.Info.Sources);
        json.WriteStartObject("example");
        WriteValues(json, CaseFile.ExampleOf(check).Inputs);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    /// <summary>A case file with the check's example.</summary>
    public static void WriteExample(Utf8JsonWriter json, Check check)
    {
        json.WriteStartObject();
        json.WriteString("schema", CaseFile.Schema);
        json.WriteString("id", "example");
        json.WriteString("check", check.Info.Id);
        json.WriteStartObject("inputs");
        WriteValues(json, CaseFile.ExampleOf(check).Inputs);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    /// <summary>Writes a property that lists inputs, such as those that an annex adds.</summary>
    public static void WriteInputs(Utf8JsonWriter json, string name, IEnumerable<InputInfo> inputs) =>
        json.WriteObjects(name, inputs, input => WriteInput(json, input));

    internal static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    internal static void WriteObjects<T>(
        this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeProperties)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteHeading(Utf8JsonWriter json, CheckInfo info)
    {
        json.WriteString("id", info.Id);
        json.WriteString("title", info.Title);
        json.WriteString("summary", info.Summary);
        json.WriteString("standard", info.Standard);
        json.WriteString("edition", info.Edition);
        json.WriteString("standing", info.Standing.ToWord());
    }

    private static void WriteInput(Utf8JsonWriter json, InputInfo input)
    {
        json.WriteString("name", input.Name);
        json.WriteString("kind", input.Kind.ToWord());
        json.WriteString("description", input.Description);
        json.WriteBoolean("required", input.Required);
        foreach (var (name, text) in new[] { ("unit", input.Unit.Text), ("default", input.Default), ("group", input.Group), ("catalogue", input.Catalogue) })
        {
            if (!string.IsNullOrEmpty(text))
            {
                json.WriteString(name, text);
            }
        }

        foreach (var (name, bound) in new[] { ("min", input.Min), ("max", input.Max), ("above", input.Above), ("below", input.Below) })
        {
            if (bound is { } number)
            {
                json.WriteNumber(name, number);
            }
        }

        foreach (var (name, texts) in new[] { ("choices", input.Choices), ("needs", input.Needs) }.Where(list => list.Item2.Count > 0))
        {
            json.WriteStrings(name, texts);
        }

        if (input.Kind == InputKind.List)
        {
            json.WriteObjects("fields", input.Fields, field => WriteInput(json, field));
        }
    }

    private static void WriteValues(Utf8JsonWriter json, IReadOnlyList<Given> values)
    {
        foreach (var given in values)
        {
            if (given.Items is { } rows)
            {
                json.WriteObjects(given.Name, rows, row => WriteValues(json, row));
            }
            else
            {
                json.WriteString(given.Name, given.Datum.Word);
            }
        }
    }
}
