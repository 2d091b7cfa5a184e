namespace CodeRules.Studies;

/// <summary>What makes one passing candidate better than another.</summary>
/// <param name="Expression">
/// <c>mass</c>, <c>utilisation</c>, the name of a value, or arithmetic on them with <c>+ - * / ^</c> and brackets: <c>h_w*t_w + 2*b_f*t_f</c>.
/// </param>
/// <param name="IsGreatest">Whether the greatest is best, and not the least.</param>
public sealed record Objective(string Expression, bool IsGreatest = false)
{
    /// <summary>The less, the better.</summary>
    public static Objective Least(string expression) => new(expression);

    /// <summary>The more, the better, as of a load.</summary>
    public static Objective Greatest(string expression) => new(expression, IsGreatest: true);
}
