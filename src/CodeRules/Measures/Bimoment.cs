namespace CodeRules;

/// <summary>A force times a length squared, as an input. UnitsNet has no such quantity.</summary>
/// <param name="NewtonSquareMeters">Its size in N·m².</param>
public readonly record struct Bimoment(double NewtonSquareMeters)
{
    /// <summary>A bimoment by its size in kN·m².</summary>
    public static Bimoment FromKilonewtonSquareMeters(double size) => new(1000 * size);
}
