namespace CodeRules.Analysis;

public class EliminationTests
{
    [Fact]
    public void The_factors_of_a_shuffled_grid_stay_sparse()
    {
        const int Side = 50;
        var random = new Random(1);
        var places = Enumerable.Range(0, Side * Side)
            .Select(i => (X: i % Side, Z: i / Side))
            .OrderBy(_ => random.Next())
            .ToList();
        var index = places.Index().ToDictionary(place => place.Item, place => place.Index);
        var neighbours = places
            .Select(p => new[] { (p.X - 1, p.Z), (p.X + 1, p.Z), (p.X, p.Z - 1), (p.X, p.Z + 1) })
            .Select(around => around.Where(index.ContainsKey).Select(next => index[next]).Order().ToArray());

        var plan = Elimination.Of([.. neighbours], [.. places.Select(p => p.Z == 0)]);

        // The narrowest band holds Side blocks a node.
        Assert.InRange(plan.Coupled.Sum(row => row.Length), places.Count, places.Count * Side * 0.4);
    }
}
