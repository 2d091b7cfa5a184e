namespace CodeRules.Analysis;

/// <summary>The elements and springs of a frame, and the matrix K that they add up to.</summary>
/// <param name="Model">The frame.</param>
/// <param name="Plan">The order of elimination, which serves every matrix of this frame.</param>
/// <param name="Elements">By member.</param>
/// <param name="Springs">By unknown: the stiffness of its spring to the ground, or 0.</param>
internal sealed record Stiffness(FrameModel Model, Elimination Plan, Element[] Elements, double[] Springs)
{
    public static Stiffness Of(FrameModel model)
    {
        Element[] elements = [.. Enumerable.Range(0, model.Members.Count).Select(i => Element.Of(model, i))];
        var springs = model.Unknowns.Map(unknown => model.Unknowns.RestraintOf(unknown).Stiffness);
        return new(model, PlanFor(model.Unknowns, elements), elements, springs);
    }

    /// <summary>K, not yet factorised. An unknown that is not free has 1 on the diagonal, and no other term.</summary>
    public SparseMatrix Assemble()
    {
        var matrix = new SparseMatrix(Plan);
        for (var unknown = 0; unknown < Springs.Length; unknown++)
        {
            matrix.Add(unknown, unknown, Model.Unknowns.IsFree(unknown) ? Springs[unknown] : 1);
        }

        foreach (var element in Elements)
        {
            Add(matrix, element);
        }

        return matrix;
    }

    /// <summary>For each free unknown, the stiffness that it has at most, against which its pivot is judged.</summary>
    public double[] Scales()
    {
        var scales = (double[])Springs.Clone();
        foreach (var element in Elements)
        {
            for (var i = 0; i < element.Unknowns.Length; i++)
            {
                scales[element.Unknowns[i]] += element.GreatestStiffness(i);
            }
        }

        return Model.Unknowns.Map(unknown => Model.Unknowns.IsFree(unknown) ? scales[unknown] : 0);
    }

    /// <summary>By unknown: what the elements' forces and the springs leave of the loads.</summary>
    public double[] Unbalanced(double[] loads, Basic[] forces, double[] u)
    {
        var rest = Model.Unknowns.Map(unknown => loads[unknown] - Springs[unknown] * u[unknown]);
        for (var i = 0; i < Elements.Length; i++)
        {
            Elements[i].PassForcesTo(rest, forces[i]);
            if (Elements[i].N != 0)
            {
                Elements[i].PassSwayTo(rest, u);
            }
        }

        return rest;
    }

    // Two blocks of unknowns are neighbours if one element has unknowns in both.
    private static Elimination PlanFor(Unknowns unknowns, Element[] elements)
    {
        var isGrounded = new bool[unknowns.Count / 3];
        for (var unknown = 0; unknown < unknowns.Count; unknown++)
        {
            isGrounded[unknown / 3] |= unknowns.RestraintOf(unknown).Reacts;
        }

        var neighbours = Array.ConvertAll(isGrounded, _ => new List<int>());
        foreach (var element in elements)
        {
            foreach (var one in element.Unknowns)
            {
                foreach (var other in element.Unknowns)
                {
                    Join(one / 3, other / 3);
                }
            }
        }

        return Elimination.Of(Array.ConvertAll(neighbours, list => list.ToArray()), isGrounded);

        void Join(int block, int other)
        {
            var place = block == other ? 0 : neighbours[block].BinarySearch(other);
            if (place < 0)
            {
                neighbours[block].Insert(~place, other);
            }
        }
    }

    private void Add(SparseMatrix matrix, Element element)
    {
        var unknowns = element.Unknowns;
        for (var i = 0; i < unknowns.Length; i++)
        {
            var forces = element.Forces(element.UnitDeformation(i));
            var sway = element.N * element.Axis.Length * element.UnitChordRotation(i);
            for (var j = 0; j < unknowns.Length; j++)
            {
                if (Model.Unknowns.IsFree(unknowns[i]) && Model.Unknowns.IsFree(unknowns[j]))
                {
                    var term = forces.Dot(element.UnitDeformation(j)) + sway * element.UnitChordRotation(j);
                    matrix.Add(unknowns[i], unknowns[j], term);
                }
            }
        }
    }
}
