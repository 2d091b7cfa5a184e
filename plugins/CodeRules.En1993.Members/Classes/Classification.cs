namespace CodeRules.En1993.Members;

/// <summary>The classes of a section by EN 1993-1-1, Table 5.2, for other rule sets.</summary>
public sealed class Classification
{
    private readonly Steps _calc;
    private readonly SteelSection _section;
    private readonly CompressedParts _parts;

    /// <summary>Works out the slenderness of each part and the class in compression.</summary>
    /// <param name="calc">The calculation that logs the steps; <c>default</c> for none.</param>
    /// <param name="section">The gross section.</param>
    /// <param name="f_y">The yield strength.</param>
    public Classification(Steps calc, SectionProperties section, Value f_y)
    {
        _calc = calc;
        _section = new(section, f_y);
        _parts = SectionClass.InCompression(calc, _section);
    }

    /// <summary>The strain factor.</summary>
    public Value Epsilon => _parts.epsilon;

    /// <summary>The class under compression alone.</summary>
    public Value InCompression => _parts.class_N;

    /// <summary>
    /// The class of a catalogue section in bending about its y axis, for a contract's <c>Fill</c> hook.
    /// </summary>
    public static Value InBending(CatalogueItem section, Value f_y)
    {
        var gross = new SectionProperties(default, SectionTable.DimensionsOf(section));
        return new Classification(default, gross, f_y).InBending().y;
    }

    /// <summary>Works out the classes under each moment alone.</summary>
    public (Value y, Value z) InBending()
    {
        if (!_section.IsDoublySymmetric)
        {
            // With no sign to go by, the worse one counts.
            var (class_My, class_Mz, _) = AsymmetricClass.InBending(_calc, _section, _parts, Sides.Both);
            return (class_My, class_Mz);
        }

        var bent = SectionClass.InBending(_calc, _section, _parts);
        return (bent.class_My, bent.class_Mz);
    }
}
