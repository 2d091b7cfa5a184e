namespace CodeRules.Analysis;

/// <summary>
/// First-order elastic analysis of one frame. Its stiffness is factorised once, and serves any number of load cases,
/// on any number of threads.
/// </summary>
public sealed class FrameSolver
{
    private readonly Equations _equations;

    internal FrameSolver(Equations equations) => _equations = equations;

    /// <summary>The frame.</summary>
    public FrameModel Model => _equations.Stiffness.Model;

    /// <summary>Assembles and factorises a frame's stiffness, and makes sure that the frame is stable.</summary>
    /// <exception cref="AnalysisException">It is a mechanism, or its stiffnesses are too unlike.</exception>
    public static FrameSolver Factorise(FrameModel model)
    {
        var stiffness = Stiffness.Of(model);
        var matrix = stiffness.Assemble();
        var isRegular = matrix.Factorise(floors: new double[model.Unknowns.Count]) is null;
        var equations = new Equations(stiffness, matrix);
        var isPlainlyStable = isRegular && MechanismSearch.IsPlainlyStable(equations);
        if (!isPlainlyStable && MechanismSearch.InGeometry(stiffness) is { } mechanism)
        {
            throw AnalysisException.Of(mechanism);
        }

        return isRegular ? new(equations) : throw AnalysisException.Inaccurate();
    }

    /// <summary>Solves one load case, until every node balances to round-off.</summary>
    /// <exception cref="ArgumentException">The loads are those of another model.</exception>
    /// <exception cref="AnalysisException">A moment acts where only hinges meet, or no balance is found.</exception>
    public Solution Solve(LoadCase loads)
    {
        if (loads.Model != Model)
        {
            throw new ArgumentException("The loads are those of another model.", nameof(loads));
        }

        var onNodes = loads.CopyOfNodalLoads();
        if (MechanismSearch.Spinning(Model.Unknowns, onNodes) is { } mechanism)
        {
            throw AnalysisException.Of(mechanism);
        }

        var spans = loads.CopyOfSpanLoads();
        var fixedEndForces = new Basic[spans.Length];
        for (var i = 0; i < spans.Length; i++)
        {
            var element = _equations.Stiffness.Elements[i];
            element.PassLoadsTo(onNodes, spans[i]);
            fixedEndForces[i] = element.Released(spans[i].ClampedEndForces(element.Axis.Length));
        }

        var response = _equations.Solve(onNodes, fixedEndForces);
        return response.IsBalanced
            ? new(Model, response, spans, Magnitudes.Of(Model, onNodes, spans, response))
            : throw AnalysisException.Inaccurate();
    }
}
