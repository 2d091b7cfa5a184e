namespace CodeRules.En1993.Joints;

/// <summary>A verification that is made where its action is given, and logged as left out where it is not.</summary>
internal sealed record Criterion(string Id, string Reference, string Description)
{
    public static void LeaveOut(Calc calc, string needs, params IEnumerable<Criterion> criteria)
    {
        foreach (var criterion in criteria)
        {
            calc.NotChecked(criterion.Id, criterion.Description, needs);
        }
    }

    public void Verify(Calc calc, Value demand, Value resistance) => calc.Verify(Id, demand, resistance, Reference, Description);
}
