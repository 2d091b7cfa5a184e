using CodeRules.Cli;
using Xunit.Abstractions;

namespace CodeRules.Workbench;

/// <summary>It runs alone, because it weighs the whole process.</summary>
[CollectionDefinition(nameof(LoadTests), DisableParallelization = true)]
[Collection(nameof(LoadTests))]
public sealed class LoadTests(ITestOutputHelper output)
{
    private const int Clients = 50, Rounds = 5, RequestsEach = 12;

    [Fact]
    public async Task Fifty_clients_each_get_their_own_answers_and_memory_stays_level()
    {
        var bodies =
            Enumerable.Range(0, Clients).Select(i => Server.Girder.Replace("450 kN", $"{300 + (10 * i)} kN").Replace("10 mm", $"{6 + (i % 9)} mm")).ToArray();
        var expected = bodies.Select(body => Call.WithInput(body, "check", "-", "--format", "json").Output).ToArray();
        var clients = bodies.Select(_ => Server.NewClient(Server.Address)).ToList();
        var held = new List<long>();
        for (var round = 0; round < Rounds; round++)
        {
            await Task.WhenAll(clients.Select(async (client, i) =>
            {
                for (var turn = 0; turn < RequestsEach; turn++)
                {
                    var which = (i + turn) % Clients;
                    using var response = await client.PostAsync($"api/check?{Server.AsPiped}", new StringContent(bodies[which]));
                    Assert.Equal(expected[which], await response.Content.ReadAsStringAsync());
                }
            }));
            held.Add(GC.GetTotalMemory(forceFullCollection: true));
        }

        clients.ForEach(client => client.Dispose());
        output.WriteLine($"Heap after each round of {Clients * RequestsEach} requests, in kB: {string.Join(", ", held.Select(bytes => bytes >> 10))}");

        // Keeping each answer, let alone each log, would take three times this.
        Assert.InRange(held[^1] - held[1], long.MinValue, 2 << 20);
    }
}
