namespace CodeRules.Statics;

/// <summary>A member of the model, with what the input calls it.</summary>
internal sealed record NamedMember(int Index, string Id, Member Member, MemberAxis Axis)
{
    public int Start => Member.Start;

    public int End => Member.End;

    public bool IsBeam => Member.IsBeam;

    public double Length => Axis.Length;

    public double Cos => Axis.Cos;

    public double Sin => Axis.Sin;
}
