using Credence.Common;
using Credence.Methods.Shared;

namespace Credence.Methods.Tests;

public class EvaluatedRouteTests
{
    [Fact]
    public void The_cheapest_insertion_is_the_best_of_all_positions()
    {
        Problem source = Sources.Create(depots: 1, stops: 8, capacity: 150);
        MethodRun run = EvolvingMethodTests.RunOn(ProblemGenerator.ChenWang(source.With(stops: source.Stops.Select(
            (stop, index) => stop with { Window = new(40 * (index % 3), 130 + (60 * (index % 4))) }))));
        RandomNumberGenerator random = new(1, 0);
        HashSet<bool> outcomes = [];
        for (int round = 0; round < 2000; round++)
        {
            int[] stops = [.. run.Stops];
            random.Shuffle<int>(stops);
            (int[] block, int[] sequence) = (stops[..(1 + random.NextInt(2))], stops[2..(3 + random.NextInt(4))]);
            EvaluatedRoute route = new(run, new IndexedRoute(0, 1, 0, 0, 0, sequence));
            if (route.IsValid)
            {
                double least = Enumerable.Range(0, sequence.Length + 1)
                    .Min(position => route.With([.. sequence[..position], .. block, .. sequence[position..]]).Cost);

                Assert.Equal(least, route.WithCheapest(block)?.Cost ?? double.PositiveInfinity, precision: 9);
                outcomes.Add(double.IsFinite(least));
            }
        }

        Assert.Equal(2, outcomes.Count);
    }
}
