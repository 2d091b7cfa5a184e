namespace CodeRules.En1993.Members;

/// <summary>One of the verifications of a section.</summary>
internal sealed class Criterion(string id, string reference, string description)
{
    public static readonly Criterion Tension = new("tension", "(6.5)", "Tension");
    public static readonly Criterion Compression = new("compression", "(6.9)", "Compression");
    public static readonly Criterion Torsion = new("torsion", "(6.23)", "Torsion");
    public static readonly Criterion Shear = new("shear", "(6.17)", "Shear");
    public static readonly Criterion ShearZ = new("shear-z", "(6.17)", "Shear along z");
    public static readonly Criterion ShearY = new("shear-y", "(6.17)", "Shear along y");
    public static readonly Criterion AxialWithShear = new("axial-shear", "6.2.10(3)", "Axial force with shear");
    public static readonly Criterion Bending = new("bending", "(6.31)", "Bending");
    public static readonly Criterion BendingY = new("bending-y", "(6.31)", "Bending about y");
    public static readonly Criterion BendingZ = new("bending-z", "(6.31)", "Bending about z");
    public static readonly Criterion Biaxial = new("biaxial", "(6.41)", "Bending about both axes");
    public static readonly Criterion Stress = new("stress", "(6.42), (6.44)", "Elastic stress");
    public static readonly Criterion LinearSum = new("stress", "(6.2)", "Axial force and bending");
    public static readonly Criterion Warping = new("warping", "6.2.7(6)", "Warping with bending");

    public string Id { get; } = id;

    public string Reference { get; } = reference;

    public string Description { get; } = description;

    /// <summary>The name of its utilisation as a step.</summary>
    public string Utilisation { get; } = "u_" + id.Replace('-', '_');
}

/// <summary>
/// Takes the verifications of a section. The check of a section logs each as a verification. That of a member logs
/// each as a step, and then verifies the greatest.
/// </summary>
internal ref struct SectionVerifier(Calc calc, bool asSteps)
{
    /// <summary>The greatest of the utilisations that were logged as steps.</summary>
    public Value? Greatest { get; private set; }

    /// <summary>Verifies an action against its resistance, if it acts.</summary>
    public void Verify(Criterion criterion, Value? action, Value resistance)
    {
        if (asSteps)
        {
            var ratio = action / resistance;
            Keep(calc.StepIfGiven(criterion.Utilisation, ratio, criterion.Reference, criterion.Description));
        }
        else
        {
            calc.VerifyIfActing(criterion.Id, action, resistance, criterion.Reference, criterion.Description);
        }
    }

    /// <summary>Verifies a sum of utilisations against 1.</summary>
    public void VerifySum(Criterion criterion, Value sum)
    {
        if (asSteps)
        {
            Keep(sum);
        }
        else
        {
            calc.Verify(criterion.Id, sum, 1, criterion.Reference, criterion.Description);
        }
    }

    private void Keep(Value? utilisation) => Greatest = Greatest is { } sofar ? Max(sofar, utilisation) : utilisation;
}
