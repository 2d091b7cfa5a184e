namespace CodeRules.Catalogue;

/// <summary>A fillet, or what the rounding of a corner cuts off.</summary>
/// <param name="r">Its radius.</param>
/// <param name="A">Its area.</param>
/// <param name="e">The distance of its centroid from both straight edges.</param>
/// <param name="I">Its own second moment of area.</param>
internal readonly record struct Corner(Value r, Value A, Value e, Value I)
{
    /// <summary>Its own product of inertia, if it lies in the first or third quadrant of its sharp corner.</summary>
    public Value I_yz => (Exact(19) / 24 - Pi / 4) * Pow(r, 4) - A * Square(e);

    public static Corner Of(Steps calc, Value r, (string A, string e, string I) names)
    {
        var A = calc.Step(names.A, (1 - Pi / 4) * Square(r), null, "Area between a rounded and a sharp corner");
        var e = calc.Step(names.e, r * (10 - 3 * Pi) / (12 - 3 * Pi), null, "Its centroid from the straight edges");
        var I = (Exact(1) / 3 - Pi / 16 - 1 / (3 * (12 - 3 * Pi))) * Pow(r, 4);
        return new(r, A, e, calc.Step(names.I, I, null, "Its own second moment of area"));
    }

    public static Corner AtRoot(Steps calc, Value r) => Of(calc, r, ("A_r", "e_r", "I_r"));
}
