using System.Globalization;
using System.Text.Json.Serialization;

namespace CodeRules;

/// <summary>What a <see cref="Datum"/> holds.</summary>
public enum DatumKind
{
    /// <summary>Nothing: an empty cell.</summary>
    None,

    /// <summary>A number with its dimension.</summary>
    Number,

    /// <summary>A word or a text.</summary>
    Word,

    /// <summary>True or false.</summary>
    Flag,
}

/// <summary>A finished value in a log or a table: a number in SI units, a word or a flag.</summary>
[JsonConverter(typeof(Json.DatumJson))]
public readonly record struct Datum
{
    /// <summary>A number in coherent SI units.</summary>
    public Datum(double si, Dimension dimension) => (Kind, SI, Dimension) = (DatumKind.Number, si == 0 ? 0 : si, dimension);

    /// <summary>A word or a text.</summary>
    public Datum(string word) => (Kind, Word) = (DatumKind.Word, word);

    /// <summary>A flag.</summary>
    public Datum(bool flag) => (Kind, SI) = (DatumKind.Flag, flag ? 1 : 0);

    /// <summary>What it holds.</summary>
    public DatumKind Kind { get; }

    /// <summary>The size of a number, in coherent SI units.</summary>
    public double SI { get; }

    /// <summary>The dimension of a number.</summary>
    public Dimension Dimension { get; }

    /// <summary>The word, or null.</summary>
    public string? Word { get; }

    /// <summary>Whether it is a flag that is set.</summary>
    public bool Flag => Kind == DatumKind.Flag && SI != 0;

    /// <summary>The number of a value.</summary>
    public static implicit operator Datum(Value value) => new(value.SI, value.Dimension);

    /// <summary>A pure number.</summary>
    public static implicit operator Datum(double number) => new(number, Dimension.None);

    /// <summary>A word, or nothing.</summary>
    public static implicit operator Datum(string? word) => word is null ? default : new Datum(word);

    /// <summary>The rounded number in its usual unit, the word, or the flag.</summary>
    public override string ToString() => ToString(Unit.DisplayFor(Dimension));

    /// <summary>The rounded number in the given unit, the word, or the flag.</summary>
    public string ToString(Unit unit) => Kind switch
    {
        DatumKind.Number => unit.Format(SI),
        DatumKind.Flag => Flag ? "true" : "false",
        _ => Word ?? "",
    };

    /// <summary>Text that a case file can hold and that reads back as this datum, to 15 digits.</summary>
    public string ToInputText(Unit unit) => Kind == DatumKind.Number
        ? ((SI / unit.Size).ToString("G15", CultureInfo.InvariantCulture) + " " + unit.Text).TrimEnd()
        : ToString(unit);
}
