namespace CodeRules.Analysis;

/// <summary>Finds the movements of a frame that nothing resists.</summary>
internal static class MechanismSearch
{
    private const double LeastPivot = 1e-10, SoundPivot = 1e-6, LeastShare = 0.01;

    /// <summary>Whether a frame's own equations leave no doubt, which saves a second factorisation.</summary>
    public static bool IsPlainlyStable(Equations equations)
    {
        var scales = equations.Stiffness.Scales();
        for (var unknown = 0; unknown < scales.Length; unknown++)
        {
            if (equations.Factors.Diagonal(unknown) <= SoundPivot * scales[unknown])
            {
                return false;
            }
        }

        return Probe(equations).IsBalanced;
    }

    /// <summary>A mechanism, sought on the geometry alone so that unlike stiffnesses cannot mislead.</summary>
    public static Mechanism? InGeometry(Stiffness actual)
    {
        if (FreeMovement(Evened(actual)) is not { } movement)
        {
            return null;
        }

        var moving = Translations(movement);
        return moving.Length == 0 ? null : new(actual.Model.Unknowns, movement, moving);
    }

    /// <summary>The nodes where only hinges meet and a moment acts, if there are any.</summary>
    public static Mechanism? Spinning(Unknowns unknowns, double[] loads)
    {
        var movement = unknowns.Map(unknown => unknowns.Exists(unknown) ? 0 : loads[unknown]);
        int[] spinning = [.. Enumerable.Range(0, movement.Length).Where(unknown => movement[unknown] != 0)];
        return spinning.Length == 0 ? null : new(unknowns, movement, spinning);
    }

    /// <summary>The same frame with every member and spring equally stiff, along and across.</summary>
    private static Stiffness Evened(Stiffness actual)
    {
        var model = actual.Model;
        return actual with { Elements = Array.ConvertAll(actual.Elements, Even), Springs = model.Unknowns.Map(Spring) };

        static Element Even(Element element) =>
            element with { Axial = 1, Bending = element.Axis.Length * element.Axis.Length / 12 };

        double Spring(int unknown) =>
            actual.Springs[unknown] > 0 ? Math.Pow(Unknowns.Lever(unknown, model.MeanLength), 2) : 0;
    }

    private static double[]? FreeMovement(Stiffness stiffness)
    {
        var matrix = stiffness.Assemble();
        var floors = Array.ConvertAll(stiffness.Scales(), scale => LeastPivot * scale);
        if (matrix.Factorise(floors) is { } loose)
        {
            return matrix.NullVector(loose);
        }

        var response = Probe(new(stiffness, matrix));
        return response.IsBalanced ? null : response.Displacements;
    }

    // In a large frame round-off can lift a pivot that should be zero.
    // Irregular loads on every unknown then find no balance.
    private static Response Probe(Equations equations)
    {
        var model = equations.Stiffness.Model;
        var loads = model.Unknowns.Map(unknown => Irregular(unknown + 1) * Unknowns.Lever(unknown, model.MeanLength));
        return equations.Solve(loads, new Basic[model.Members.Count]);

        static double Irregular(double number) => 1 + Math.Sin(number * number);
    }

    private static int[] Translations(double[] movement)
    {
        int[] translations = [.. Enumerable.Range(0, movement.Length).Where(unknown => !Unknowns.IsRotation(unknown))];
        var greatest = translations.Select(unknown => Math.Abs(movement[unknown])).Aggregate(Math.Max);
        return [.. translations.Where(unknown => Share(unknown) > LeastShare).OrderByDescending(Share)];

        // Rounded, so that equal movements come in the order of the nodes.
        double Share(int unknown) => Math.Round(Math.Abs(movement[unknown]) / greatest, 6);
    }
}
