namespace CodeRules.Audit;

/// <summary>
/// The verdict that follows from replayed entries and parts. It shares no code with the engine's own.
/// </summary>
internal sealed class ReplayedVerdict
{
    private double _greatest;

    public bool IsInvalid { get; set; }

    public bool IsOutside { get; set; }

    public bool HasFailed { get; set; }

    public bool HasGap { get; set; }

    public string? Governing { get => IsInvalid ? null : field; private set; }

    public string? GoverningPath { get => IsInvalid ? null : field; private set; }

    public double? Utilisation => Governing is null || double.IsInfinity(_greatest) ? null : _greatest;

    public Status Status => this switch
    {
        { IsInvalid: true } => Status.Invalid,
        { IsOutside: true } => Status.OutsideRange,
        { HasFailed: true } => Status.Fail,
        { Governing: null } => Status.Computed,
        _ => Status.Pass,
    };

    /// <summary>Of equal ratios the first governs.</summary>
    public void Add(string id, double ratio, string path)
    {
        if (Governing is not null && !(ratio > _greatest))
        {
            return;
        }

        if (Governing is null || !Tolerance.Equal(ratio, _greatest))
        {
            Governing = id;
            GoverningPath = path;
        }

        _greatest = ratio;
    }

    public void AddPart(string id, ReplayedVerdict part)
    {
        IsInvalid |= part.IsInvalid;
        IsOutside |= part.IsOutside;
        HasFailed |= part.HasFailed;
        HasGap |= part.HasGap;
        if (part.Governing is not null)
        {
            Add(id, part._greatest, $"{id}/{part.GoverningPath}");
        }
    }
}
