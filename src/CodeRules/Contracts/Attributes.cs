namespace CodeRules;

/// <summary>
/// Marks a partial record whose properties are inputs. The generator gives it a <c>Symbols</c> struct for formulas, and two
/// optional hooks: <c>static partial void Fill(InputFiller inputs)</c> and <c>static partial void Validate(Symbols x, InputErrors errors)</c>.
/// </summary>
/// <remarks>A property whose type is such a record adds that record's inputs; one that is a list of them is a list input.</remarks>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class InputsAttribute : Attribute
{
    /// <summary>Makes <c>Symbols</c> public, so that contracts in other assemblies can hold this record.</summary>
    public bool Shared { get; set; }
}

/// <summary>Declares an input. The property's summary is its description.</summary>
/// <param name="name">Its name in files and formulas, such as <c>h_w</c>.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class SymbolAttribute(string name) : Attribute
{
    /// <summary>Its name in files and formulas.</summary>
    public string Name { get; } = name;

    /// <summary>For a nullable property that a catalogue name may fill: it must have a value in the end.</summary>
    public bool Required { get; set; }

    /// <summary>Its value when not given, as a file would spell it (<c>210000 MPa</c>), or the name of the input that it repeats.</summary>
    public string? Default { get; set; }

    /// <summary>The unit to show it in, if not the usual one of its quantity.</summary>
    public string? Unit { get; set; }

    /// <summary>For a pure number that may also be given as a quantity, the unit in which that is counted.</summary>
    public string? CountedIn { get; set; }

    /// <summary>Inputs with the same group are given all or none.</summary>
    public string? Group { get; set; }

    /// <summary>The inputs that must have a value when this one is given, parted by commas.</summary>
    public string? Needs { get; set; }

    /// <summary>
    /// For the <c>id</c> of a list's rows: the field within whose value it is unique, if not in the whole list.
    /// </summary>
    public string? Within { get; set; }

    /// <summary>For a text that names an item of a catalogue, which one: <c>section</c>, <c>grade</c>.</summary>
    public string? Catalogue { get; set; }

    /// <summary>Whether it is an action. Left out, <see cref="InputInfo.IsAction"/> follows the name.</summary>
    public bool Action { get; set; }
}

/// <summary>Renames the inputs of a record that a contract holds, so that it can hold two of them.</summary>
/// <param name="names">The pattern of the names, such as <c>{0}_1</c>.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class PartAttribute(string names) : Attribute
{
    /// <summary>The pattern of the names.</summary>
    public string Names { get; } = names;

    /// <summary>
    /// Lets a case leave out what the record requires, which is then not validated and whose symbols are NaN.
    /// The contract asks for those inputs, where it needs them, with <see cref="InputErrors.Require"/>.
    /// </summary>
    public bool Optional { get; set; }
}

/// <summary>The input must be above zero.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class PositiveAttribute : Attribute;

/// <summary>The input must not be below zero.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class NonNegativeAttribute : Attribute;

/// <summary>The values that are possible, in the input's display unit; for a list, its number of rows. Others are invalid.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class BoundsAttribute : Attribute
{
    /// <summary>The least value.</summary>
    public double Min { get; set; }

    /// <summary>The greatest value.</summary>
    public double Max { get; set; }

    /// <summary>A value that it must exceed.</summary>
    public double Above { get; set; }

    /// <summary>A value that it must stay below.</summary>
    public double Below { get; set; }
}

/// <summary>
/// The sizes that real structures have, in the input's display unit. Others are possible, and get a warning.
/// Common symbols, such as <c>t_w</c> and <c>f_y</c>, have such a range without this.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class UsualAttribute : Attribute
{
    /// <summary>The least size, apart from zero.</summary>
    public double Min { get; set; }

    /// <summary>The greatest size.</summary>
    public double Max { get; set; }
}
