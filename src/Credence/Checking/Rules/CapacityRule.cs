namespace Credence.Checking.Rules;

/// <summary>The load must fit on every leg, in every dimension.</summary>
internal sealed class CapacityRule : RouteRule
{
    public override IEnumerable<Violation> Violations(RouteEvaluation route)
    {
        foreach (string dimension in route.Problem.Dimensions)
        {
            double[] loads = route.Loads(dimension);
            double peak = loads.Max();
            if (route.Capacity(dimension) is { } capacity && Tolerance.Exceeds(peak, capacity))
            {
                int leg = Array.IndexOf(loads, peak);
                string? after = leg == 0 ? null : route.Stops[leg - 1].Id;
                yield return new Violation(
                    ViolationKind.Capacity,
                    $"the load on leaving \"{after ?? route.Start.Id}\" is {Wording.Quantity(peak, dimension)}; "
                    + $"\"{route.Vehicle.Id}\" takes {Wording.Figure(capacity)}")
                { Stop = after };
            }
        }
    }
}
