using static Credence.Tests.Line;

namespace Credence.Tests.Checking;

public class UnassignedReasonTests
{
    private static readonly Amount Heavy = Amount.Of(("kg", new Estimate(80, 90, 120)));
    private static readonly VehicleType Small = Van with { Capacity = Amount.Of(("kg", 100)) };

    private static readonly Dictionary<UnassignedReason, (Problem Problem, string Message)> Cases = new()
    {
        [UnassignedReason.Skills] =
            (With(At(1) with { Requires = ["cold"] }), "requires \"cold\", which no one vehicle has"),
        [UnassignedReason.Capacity] = (
            With(Small, At(1) with { Delivery = Heavy }) with { Credibility = 0.9 },
            "needs 114 kg at credibility 0.9; the largest vehicle takes 100"),
        [UnassignedReason.NoRoad] = (Ring(Van, roadHome: false).With(stops: [new Stop("a")]), "has no road"),
        [UnassignedReason.Window] = (With(At(50) with { Window = new(0, 30) }), "no vehicle can be there before 00:50"),
        [UnassignedReason.Hours] = (With(Van with { Shift = new(0, 60) }, At(40)), "cannot end before 01:20"),
        [UnassignedReason.Duration] = (With(Van with { MaxDuration = 60 }, At(40)), "takes 80 minutes"),
        [UnassignedReason.Distance] = (With(Van with { MaxDistance = 60 }, At(40)), "is 80 long"),
        [UnassignedReason.NoDirectTrip] =
            (Ring(Van with { Capacity = 1 }, roadHome: true), "only by way of other stops"),
        [UnassignedReason.FleetFull] = (
            With(Van with { Capacity = 10 }, At(1) with { Delivery = 6 }, At(2) with { Delivery = 6 }),
            "the fleet is full"),
        [UnassignedReason.Skipped] = (With(At(10) with { SkipPenalty = 19 }), "skip penalty of 19"),
    };

    public static TheoryData<UnassignedReason> Reasons => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Reasons))]
    public void A_stop_left_out_gets_its_reason_with_the_figures(UnassignedReason reason)
    {
        var entry = Cases[reason].Problem.Solve().Unassigned[0];

        Assert.Equal(reason, entry.Reason);
        Assert.Contains(Cases[reason].Message, entry.Message);
        Assert.Equal(reason < UnassignedReason.NoDirectTrip, entry.IsImpossible);
    }

    [Fact]
    public void A_stop_that_a_plan_merely_forgot_is_not_blamed_on_the_fleet() =>
        Assert.Equal(
            UnassignedReason.NotPlanned, Assert.Single(Checker.Check(With(At(1)), new Plan([])).Unassigned).Reason);

    /// <summary>One-way roads from home to a, on to b, and perhaps back home.</summary>
    private static Problem Ring(VehicleType vehicle, bool roadHome) => new(
        [Home],
        [vehicle],
        [new Stop("a") { Delivery = 1 }, new Stop("b") { Delivery = 1 }],
        new Travel
        {
            Locations = ["home", "a", "b"],
            Distance =
                new TravelMatrix(3, (from, to) => to == from + 1 || (roadHome && (from, to) == (2, 0)) ? 1 : null),
        });
}
