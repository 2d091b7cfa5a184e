namespace CodeRules;

/// <summary>A value that a standard leaves to each country. The user's wins over the annex's, and that over the recommended one.</summary>
public sealed class Parameter
{
    /// <summary>A number, which must be above zero.</summary>
    /// <param name="id">Its rule set and name: <c>en1993-1-5/gamma_M1</c>.</param>
    /// <param name="recommended">In <paramref name="unit"/>; null if it depends on the inputs, and the rule then supplies it.</param>
    /// <param name="reference">The clause that defines it.</param>
    /// <param name="description">What it means.</param>
    /// <param name="unit">Its unit, if it has one.</param>
    /// <param name="mayBeZero">Whether zero is possible too.</param>
    public Parameter(string id, double? recommended, string reference, string description, Unit? unit = null, bool mayBeZero = false)
        : this(id, reference, new(NameIn(id), InputKind.Number, description) { Unit = unit ?? Unit.One, Min = mayBeZero ? 0 : null, Above = mayBeZero ? null : 0 },
            recommended is { } number ? new Datum(number * (unit?.Size ?? 1), unit?.Dimension ?? default) : default)
    {
    }

    private Parameter(string id, string reference, InputInfo input, Datum recommended) =>
        (Id, Reference, Input, Recommended) = (id, reference, input, recommended);

    /// <summary>The id by which an annex names it.</summary>
    public string Id { get; }

    /// <summary>The name by which users and formulas know it.</summary>
    public string Name => Input.Name;

    /// <summary>The clause that defines it.</summary>
    public string Reference { get; }

    /// <summary>Its description, unit and possible values.</summary>
    public InputInfo Input { get; }

    /// <summary>The recommended value; nothing if that depends on the inputs.</summary>
    public Datum Recommended { get; }

    /// <summary>Those on favourable actions, such as gamma_G_inf, are rightly below 1.</summary>
    private bool IsPartialFactor => Name.StartsWith("gamma_M", StringComparison.Ordinal)
        || (Input.Description.StartsWith("Partial factor", StringComparison.Ordinal)
            && Recommended.SI >= 1
            && !Name.EndsWith("_inf", StringComparison.Ordinal));

    /// <summary>
    /// The recommended value for a bridge, in SI units. A check with such a parameter takes <c>structure: bridge</c>
    /// also with no annex.
    /// </summary>
    public double? ForBridges { get; init; }

    /// <summary>A parameter that is one of a set of words.</summary>
    public static Parameter OfWords<T>(string id, T recommended, string reference, string description)
        where T : struct, Enum =>
        new(id, reference, new(NameIn(id), InputKind.Choice, description) { Words = Words<T>.Set }, Words<T>.Of(recommended));

    /// <summary>The same parameter under another name, for a check that uses two of one name.</summary>
    public Parameter Named(string name) => new(Id, Reference, Input with { Name = name }, Recommended);

    /// <summary>The warning on a value that is possible and most likely a mistake, or null.</summary>
    internal string? Doubt(double size)
    {
        const double FarOff = 5;
        if (size < 1 && IsPartialFactor)
        {
            return $"The partial factor {Name} is {Numbers.Format(size)}. "
                + "Below 1, it makes the design less safe than the characteristic values.";
        }

        var usual = Recommended.SI;
        return usual > 0 && size > 0 && (size > FarOff * usual || size < usual / FarOff)
            ? $"{Name} is {Input.Unit.Format(size)}, far from its recommended {Input.Unit.Format(usual)}. Check it."
            : null;
    }

    private static string NameIn(string id) => id.Substring(id.LastIndexOf('/') + 1);
}

/// <summary>A formula that an annex may replace. The annex reads what it needs by name: see <see cref="Calc.Replaced"/>.</summary>
/// <param name="Id">Its rule set and name: <c>en1993-1-5/critical-force</c>.</param>
/// <param name="Defines">The name of the step that a replacement logs and returns.</param>
/// <param name="Unit">A unit of that step's dimension.</param>
/// <param name="Description">What it gives, and which names a replacement can count on.</param>
public sealed record Provision(string Id, string Defines, Unit Unit, string Description);
