using UnitsNet;

namespace CodeRules.En1998.Seismic;

/// <summary>The ground types of Table 3.1.</summary>
public enum GroundType
{
    /// <summary>Rock.</summary>
    A,

    /// <summary>Very dense sand or gravel, or very stiff clay.</summary>
    B,

    /// <summary>Deep, dense or medium-dense sand or gravel, or stiff clay.</summary>
    C,

    /// <summary>Loose or soft soil.</summary>
    D,

    /// <summary>A shallow layer of type C or D on rock.</summary>
    E,
}

/// <summary>The two shapes of the spectrum.</summary>
public enum SpectrumType
{
    /// <summary>Where the governing earthquakes have a surface-wave magnitude above 5.5.</summary>
    [Word("1")] Type1,

    /// <summary>Where they have one of 5.5 or less.</summary>
    [Word("2")] Type2,
}

/// <summary>The importance classes of buildings (Table 4.3).</summary>
public enum ImportanceClass
{
    /// <summary>Of minor importance for public safety.</summary>
    I,

    /// <summary>Ordinary.</summary>
    II,

    /// <summary>With grave consequences of a collapse, such as a school.</summary>
    III,

    /// <summary>Vital after an earthquake, such as a hospital.</summary>
    IV,
}

/// <summary>The site of a building, and its importance.</summary>
[Inputs]
public sealed partial record SeismicSite
{
    /// <summary>Reference peak acceleration on ground of type A.</summary>
    [Symbol("a_gR"), Positive] public required Acceleration ReferenceAcceleration { get; init; }

    /// <summary>Ground type of Table 3.1.</summary>
    [Symbol("ground_type")] public required GroundType GroundType { get; init; }

    /// <summary>Shape of the spectrum. Type 2 is for governing earthquakes of magnitude up to 5.5.</summary>
    [Symbol("spectrum_type", Default = "1")] public SpectrumType? SpectrumType { get; init; }

    /// <summary>Importance class of the building.</summary>
    [Symbol("importance_class", Default = "ii")] public ImportanceClass? ImportanceClass { get; init; }
}
