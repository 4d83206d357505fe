namespace Credence.Formats;

/// <summary>Writes a .sol file. What CVRPLIB's lines cannot say follows the cost, on lines of its own.</summary>
internal static class SolWriter
{
    /// <summary>The most empty routes to write so that route k is vehicle k.</summary>
    private const int MostIdleVehicles = 10_000;

    public static void Write(CheckedPlan plan, TextWriter output)
    {
        SolNumbers numbers = new(plan.Problem);
        CheckedRoute?[]? byVehicle = ByVehicle(plan, numbers);
        CheckedRoute?[] routes = byVehicle ?? [.. plan.Routes];
        foreach ((int index, CheckedRoute? route) in routes.Index())
        {
            IEnumerable<string> stops = (route?.Visits ?? []).Select(visit => $" {numbers.Of(visit.Stop)}");
            output.WriteLine($"Route #{index + 1}:{string.Concat(stops)}");
        }

        output.WriteLine($"Cost {Wording.Exact(plan.Cost.Total)}");
        WriteSettings(plan, output);
        bool namesVehicles = byVehicle is null;
        foreach ((int index, CheckedRoute? route) in routes.Index())
        {
            foreach ((string key, string value) in route is null ? [] : Details(plan, route, numbers, namesVehicles))
            {
                output.WriteLine($"{key} #{index + 1}: {value}");
            }
        }
    }

    /// <summary>Each vehicle's route, up to the last that drives; null if routes cannot be numbered so.</summary>
    private static CheckedRoute?[]? ByVehicle(CheckedPlan plan, SolNumbers numbers)
    {
        long[] vehicles =
            [.. plan.Routes.Select(route => numbers.Of(route.Indexed.Vehicle, route.Unit) ?? long.MaxValue)];
        long last = vehicles.DefaultIfEmpty().Max();
        bool anyDrivesTwice = vehicles.Distinct().Count() < vehicles.Length;
        if (!numbers.CanCountVehicles || anyDrivesTwice || last > vehicles.Length + MostIdleVehicles)
        {
            return null;
        }

        CheckedRoute?[] routes = new CheckedRoute?[last];
        foreach ((long vehicle, CheckedRoute route) in vehicles.Zip(plan.Routes))
        {
            routes[vehicle - 1] = route;
        }

        return routes;
    }

    private static void WriteSettings(CheckedPlan plan, TextWriter output)
    {
        output.WriteLine($"Credibility: {Wording.Exact(plan.Problem.Credibility)}");
        output.WriteLine($"Ranking: {Keywords.Rankings[plan.Problem.Ranking]}");
        output.WriteLine($"Beta: {Wording.Exact(plan.Problem.Beta)}");
        if (plan.Plan.Mode() != PlanMode.Credibility)
        {
            output.WriteLine($"Mode: {Keywords.Modes[plan.Plan.Mode()]}");
        }

        if (plan.Plan.ServiceLevel is { } level)
        {
            output.WriteLine($"ServiceLevel: {Wording.Exact(level)}");
        }

        if (plan.Plan.Correlation is { } correlation)
        {
            output.WriteLine($"Correlation: {Wording.Exact(correlation)}");
        }
    }

    /// <summary>What a reader could not tell about a route from its number and the problem.</summary>
    private static IEnumerable<(string Key, string Value)> Details(
        CheckedPlan plan, CheckedRoute route, SolNumbers numbers, bool namesVehicle)
    {
        IndexedRoute resolved = route.Indexed;
        DepotOptions depots = plan.Problem.DepotsOf(resolved.Vehicle);
        if (namesVehicle)
        {
            yield return ("Vehicle", $"{resolved.Vehicle + 1} {route.Unit}");
        }

        if (plan.Problem.PeriodCount > 1)
        {
            yield return ("Period", $"{resolved.Period + 1}");
        }

        if (!depots.StartsIn(resolved.Period).SequenceEqual([resolved.Start]))
        {
            yield return ("Start", $"{numbers.Of(route.Start)}");
        }

        if (route.End is { } end && !depots.Ends.DefaultIfEmpty(resolved.Start).All(depot => depot == resolved.End))
        {
            yield return ("End", $"{numbers.Of(end)}");
        }

        if (resolved.LeaveAt is { } minute)
        {
            yield return ("LeaveAt", Wording.Exact(minute));
        }

        if (resolved.WaitUntil is { Count: > 0 })
        {
            yield return ("WaitUntil", string.Join(' ', route.Visits
                .Where(visit => visit.WaitLimit is not null)
                .Select(visit => $"{numbers.Of(visit.Stop)} {Wording.Exact(visit.WaitLimit.GetValueOrDefault())}")));
        }
    }
}
