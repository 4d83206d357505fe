namespace Credence.Checking.Rules;

/// <summary>A stop needs a vehicle with its skills, in a period that it allows.</summary>
internal sealed class CompatibilityRule : RouteRule
{
    public override IEnumerable<Violation> Violations(RouteEvaluation route)
    {
        string? period = route.Problem.PeriodName(route.Route.Period);
        foreach (Stop stop in route.Stops)
        {
            if (!route.Vehicle.HasSkillsFor(stop))
            {
                string lacking = Wording.List(stop.Requires.Except(route.Vehicle.Skills));
                yield return At(stop, ViolationKind.Skills, $"requires {lacking}, which \"{route.Vehicle.Id}\" lacks");
            }

            if (!stop.AllowsPeriod(period))
            {
                yield return At(
                    stop,
                    ViolationKind.Period,
                    $"is visited in \"{period}\", but allows only {Wording.List(stop.Periods)}");
            }
        }
    }
}
