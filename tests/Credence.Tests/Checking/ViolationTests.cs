using static Credence.Tests.Line;

namespace Credence.Tests.Checking;

public class ViolationTests
{
    private static readonly Problem TwoDays = new(
        [Home, new Depot("far", Place.Xy(100, 0))],
        [Van with { Start = "home", End = "any" }],
        [At(10, "a") with { Periods = ["mon"] }, At(90, "b")],
        periods: ["mon", "tue"]);

    private static readonly Travel OneWay = new()
    {
        Locations = ["home", "a"],
        Distance = new TravelMatrix(2, (from, to) => from <= to ? 1 : null),
    };

    private static readonly Route Monday = new("van", ["a"]) { Period = "mon", Start = "home", End = "far" };
    private static readonly Route Tuesday = new("van", ["b"]) { Period = "tue", Start = "far", End = "far" };

    private static readonly Dictionary<string, (Func<CheckedPlan> Check, ViolationKind Kind, string Text)> Cases = new()
    {
        ["unknown stop"] =
            (() => Days(Monday with { Stops = ["a", "z"] }), ViolationKind.UnknownName, "\"z\" is not a stop"),
        ["unknown vehicle"] =
            (() => Days(Monday with { Vehicle = "bus" }), ViolationKind.UnknownName, "\"bus\" is not a vehicle"),
        ["unknown depot"] =
            (() => Days(Monday with { End = "moon" }), ViolationKind.UnknownName, "\"moon\" is not a depot"),
        ["no period"] = (() => Days(Monday with { Period = null }), ViolationKind.UnknownName, "names no period"),
        ["twice"] = (
            () => Days(Monday with { Stops = ["a", "b"] }, Tuesday),
            ViolationKind.RepeatedStop, "\"b\" is visited more"),
        ["no such unit"] = (() => Days(Monday with { Unit = 2 }), ViolationKind.Fleet, "the fleet has 1"),
        ["two routes a day"] =
            (() => Days(Monday, Monday with { Stops = ["b"] }), ViolationKind.Fleet, "already drives"),
        ["wrong first start"] = (() => Days(Tuesday), ViolationKind.Depot, "it must be \"home\""),
        ["not where it slept"] =
            (() => Days(Tuesday with { Start = "home" }, Monday), ViolationKind.Depot, "it must be \"far\""),
        ["end not chosen"] =
            (() => Days(Monday with { End = null }), ViolationKind.Depot, "the end depot is not given"),
        ["wrong day"] = (() => Days(Monday with { Period = "tue" }), ViolationKind.Period, "allows only \"mon\""),
        ["skill"] =
            (() => With(At(1) with { Requires = ["cold"] }).InOrder(), ViolationKind.Skills, "requires \"cold\""),
        ["no road back"] = (
            () => new Problem([Home], [Van], [new Stop("a")], OneWay).InOrder(),
            ViolationKind.NoRoad, "from \"a\" to \"home\""),

        // 50 is still aboard for the second stop when 70 is picked up at the first.
        ["load on the way"] = (
            () => With(Van with { Capacity = 100 }, At(1) with { Pickup = 70 }, At(2) with { Delivery = 50 }).InOrder(),
            ViolationKind.Capacity, "the load on leaving \"s1\" is 120"),

        // At credibility 0.8 the van can be trusted with At(0.2) = 90 + 0.4 × 10.
        ["estimated capacity"] = (
            () => With(Van with { Capacity = new Estimate(90, 100, 110) }, At(1) with { Delivery = 95 }).InOrder(),
            ViolationKind.Capacity, "takes 94"),
        ["window"] = (() => With(At(31) with { Window = new(0, 30) }).InOrder(), ViolationKind.Window, "(minute 31)"),
        ["past maxLate"] = (
            () => With(At(41) with { Window = new(0, 30), LatePenalty = 1, MaxLate = 10 }).InOrder(),
            ViolationKind.Window, "(minute 40)"),
        ["shift"] = (
            () => With(Van with { Shift = new(5, 24) }, At(10)).InOrder(),
            ViolationKind.Hours, "cannot end before 00:25"),

        // The first window forces a departure by 5, and the second a return at 120.
        ["waiting counts"] = (
            () => With(
                Van with { MaxDuration = 114 },
                At(10) with { Window = new(0, 15) },
                At(20) with { Window = new(100, null) }).InOrder(),
            ViolationKind.Duration, "takes 115 minutes"),
        ["distance"] =
            (() => With(Van with { MaxDistance = 19 }, At(10)).InOrder(), ViolationKind.Distance, "is 20 long"),
    };

    public static TheoryData<string> BreachNames => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(BreachNames))]
    public void Each_kind_of_broken_plan_is_caught_and_nothing_else(string breach)
    {
        var violation = Assert.Single(Cases[breach].Check().Violations);

        Assert.Equal(Cases[breach].Kind, violation.Kind);
        Assert.Contains(Cases[breach].Text, violation.Message);
    }

    [Fact]
    public void Every_kind_has_a_case() =>
        Assert.Equal(Enum.GetValues<ViolationKind>(), Cases.Values.Select(breach => breach.Kind).Distinct().Order());

    [Fact]
    public void The_plan_that_the_cases_spoil_is_valid()
    {
        var plan = Days(Monday, Tuesday);

        Assert.True(plan is { IsValid: true, IsComplete: true });
        Assert.Equal(100 + 20, plan.Cost.Total);
    }

    [Theory]
    [InlineData(0.1, 0.2, 0.3, true)]
    [InlineData(0.1, 0.200001, 0.3, false)]
    [InlineData(2e9, 1, 2e9, false)]
    public void Only_the_error_of_binary_fractions_is_forgiven(
        double first, double second, double capacity, bool fits) =>
        Assert.Equal(fits, With(
            Van with { Capacity = capacity },
            At(1) with { Delivery = first },
            At(2) with { Delivery = second }).InOrder().IsValid);

    private static CheckedPlan Days(params Route[] routes) => Checker.Check(TwoDays, new Plan(routes));
}
