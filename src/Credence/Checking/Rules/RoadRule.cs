namespace Credence.Checking.Rules;

/// <summary>Every leg needs a road.</summary>
internal sealed class RoadRule : RouteRule
{
    public override IEnumerable<Violation> Violations(RouteEvaluation route)
    {
        for (int leg = 0; leg < route.Legs.Length; leg++)
        {
            if (!route.Legs[leg].Exists)
            {
                string from = leg == 0 ? route.Start.Id : route.Stops[leg - 1].Id;
                string? stop = route.Stops.ElementAtOrDefault(leg)?.Id;
                string message = $"there is no road from \"{from}\" to \"{stop ?? route.End?.Id}\"";
                yield return new Violation(ViolationKind.NoRoad, message) { Stop = stop };
            }
        }
    }
}
