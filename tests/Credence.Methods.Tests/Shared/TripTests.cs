using Credence.Common;
using Credence.Methods.Shared;

namespace Credence.Methods.Tests;

public class TripTests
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
            (int[] block, int[] route) = (stops[..(1 + random.NextInt(2))], stops[2..(3 + random.NextInt(4))]);
            Trip trip = new(run, new IndexedRoute(0, 1, 0, 0, 0, route));
            if (trip.IsValid)
            {
                double least = Enumerable.Range(0, route.Length + 1)
                    .Min(position => trip.With([.. route[..position], .. block, .. route[position..]]).Cost);

                Assert.Equal(least, trip.WithCheapest(block)?.Cost ?? double.PositiveInfinity, precision: 9);
                outcomes.Add(double.IsFinite(least));
            }
        }

        Assert.Equal(2, outcomes.Count);
    }
}
