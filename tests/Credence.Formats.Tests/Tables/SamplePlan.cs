namespace Credence.Formats.Tests;

/// <summary>One route whose figures are easy to follow, and a stop too heavy for it.</summary>
internal static class SamplePlan
{
    /// <summary>
    /// The van leaves at 23:30, is at "007" after 30 minutes, and stays for 10.6. It is at the second stop 40 minutes
    /// later, at 24:50.6, and home 50 minutes after that.
    /// </summary>
    public static CheckedPlan Plan(string second = "mill") => Checker.Check(
        new Problem(
            [new Depot("yard", Place.Xy(0, 0))],
            [new VehicleType("van") { Capacity = Amount.Of(("kg", 100)), Shift = new(1410, null) }],
            [
                new Stop("007", Place.Xy(-30, 0))
                {
                    Delivery = Amount.Of(("kg", new Estimate(8, 10, 15))),
                    Service = 10.6,
                    Details = new Dictionary<string, string> { ["Phone"] = "+44 113 496 0000", ["type"] = "Café, bar" },
                },
                new Stop(second, Place.Xy(-30, 40)) { Delivery = Amount.Of(("kg", 2.5)) },
                new Stop("anvil", Place.Xy(1, 1)) { Delivery = Amount.Of(("kg", 500)) },
            ]),
        new Plan([new Route("van", ["007", second])]) { Credibility = 1 });
}
