using System.CommandLine;
using System.Diagnostics;
using System.Numerics;
using Credence.Fixtures;

namespace Credence.Bench.Simulations;

/// <summary>Times the simulator beside a scalar version that gives the same figures, percentiles included.</summary>
internal static class SimulationCommand
{
    public static Command Create()
    {
        Option<int> stops = new("--stops") { Description = "Stops in the plan", DefaultValueFactory = _ => 1_000 };
        Option<int> runs = new("--runs") { Description = "Runs in each simulation", DefaultValueFactory = _ => 10_000 };
        Option<int> repeats = new("--repeats") { Description = "Timings of each", DefaultValueFactory = _ => 7 };
        Command command = new("simulation", "The simulator's speed against a scalar version") { stops, runs, repeats };
        command.SetAction(parsed => Compare(
            PlanFor(Require.AtLeastOne(parsed.GetValue(stops), "--stops")),
            new SimulationOptions { Runs = parsed.GetValue(runs), Threads = 1 },
            Require.AtLeastOne(parsed.GetValue(repeats), "--repeats")));
        return command;
    }

    private static void Compare(CheckedPlan plan, SimulationOptions options, int repeats)
    {
        int cores = Environment.ProcessorCount;
        (string Name, int Threads, Func<Simulation> Simulate)[] versions =
        [
            ("scalar", 1, () => ScalarSimulator.Simulate(plan, options)),
            ("vector", 1, () => Simulator.Simulate(plan, options)),
            ("vector", cores, () => Simulator.Simulate(plan, options with { Threads = cores })),
        ];
        Console.WriteLine(
            $"{plan.Problem.Stops.Count:N0} stops on {plan.Routes.Count:N0} routes, {options.Runs:N0} runs, "
            + $"{Vector<double>.Count} runs to a vector");

        // The versions take turns, so that a busy moment on the machine falls on all alike.
        (Simulation Result, double Milliseconds)[][] rounds =
            [.. Enumerable.Range(0, repeats).Select(_ => Array.ConvertAll(versions, each => Timed(each.Simulate)))];
        Table table = new(
            "version", "threads", "first ms", "median ms", "speed", "expected cost", "cost P95", "failing", "on time");
        foreach ((int index, (string name, int threads, _)) in versions.Index())
        {
            (Simulation result, double first) = rounds[0][index];
            table.Row(
                name,
                $"{threads}",
                $"{first:F0}",
                $"{Median(index):F1}",
                $"{Median(0) / Median(index):F1}×",
                $"{result.ExpectedCost.Value:F4}",
                $"{result.CostP95:F4}",
                $"{100 * result.FailureRate.Value:F2}%",
                $"{100 * result.OnTimeRate.Value:F2}%");
        }

        double Median(int version) => Numbers.Median(rounds.Select(round => round[version].Milliseconds));
    }

    private static (Simulation Result, double Milliseconds) Timed(Func<Simulation> simulate)
    {
        long began = Stopwatch.GetTimestamp();
        return (simulate(), Stopwatch.GetElapsedTime(began).TotalMilliseconds);
    }

    /// <summary>Estimated demand, service and travel, planned boldly enough that routes do fail and run late.</summary>
    private static CheckedPlan PlanFor(int stops)
    {
        Random random = new(1);
        Problem problem = new(
            [new Depot("depot", Place.Xy(50, 50))],
            [new VehicleType("van") { Count = VehicleType.Unlimited, Capacity = 300, Shift = new(0, 600) }],
            Enumerable.Range(1, stops).Select(number =>
            {
                (double demand, double opens) = (random.Next(5, 30), random.Next(60, 360));
                return new Stop($"{number}", Place.Xy(random.Next(101), random.Next(101)))
                {
                    Delivery = new Estimate(0.6 * demand, demand, 1.6 * demand),
                    Service = new Estimate(4, 6, 12),
                    Window = new TimeWindow(opens, opens + 120),
                };
            }),
            new Travel { Spread = new Estimate(0.8, 1, 1.4) });
        return Solver.Solve(problem, new SolveOptions { Credibility = 0.6, Iterations = 20_000, Threads = 1 });
    }
}
