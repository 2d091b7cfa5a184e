namespace CodeRules.Analysis;

/// <summary>An order in which to eliminate the nodes of a graph, and the terms that the factors then have.</summary>
/// <param name="Order">The node of each step.</param>
/// <param name="Position">The step of each node.</param>
/// <param name="Coupled">For each step: itself and the later steps that it is coupled with, ascending.</param>
internal sealed record Elimination(int[] Order, int[] Position, int[][] Coupled)
{
    /// <summary>An order that keeps the factors sparse, however the nodes are numbered.</summary>
    /// <param name="neighbours">The neighbours of each node, ascending.</param>
    /// <param name="isGrounded">The nodes that have the ground as one more neighbour.</param>
    public static Elimination Of(int[][] neighbours, bool[] isGrounded) =>
        new MinimumDegree(neighbours, isGrounded).Run();
}
