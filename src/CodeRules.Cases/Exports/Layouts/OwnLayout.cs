namespace CodeRules.Cases.Exports;

/// <summary>The fields under their own names.</summary>
internal class OwnLayout : ForceLayout
{
    public override string? Program => null;

    public override Dictionary<string, string[]> Headings { get; } =
        ForceList.Fields.ToDictionary(field => field, field => new[] { field });

    public override bool IsSeen => true;

    public override bool MayLackForces => true;

    public override bool Fits(ExportTable table) =>
        Has(table, "member") && HasAny(table, ForceList.Loads) && HasAny(table, ForceList.Places);
}

/// <summary>Any other table, whose columns the user names.</summary>
internal sealed class MappedLayout : OwnLayout
{
    public override string Program => "the layout that is given under 'columns'";

    public override bool IsSeen => false;

    public override bool MayLackForces => false;
}
