using Credence.Crisp;
using Credence.Search.Schedules;

namespace Credence.Tests.Search;

public class EarliestScheduleTests
{
    private static readonly Stop Near = Line.At(10) with { Window = new(30, 40), LatePenalty = 1 };
    private static readonly Stop Far = Line.At(20) with { Window = new(0, 35), LatePenalty = 2 };

    // It waits until 30 at the near stop, and reaches the far one at 40: 5 minutes late, at 2 each.
    [Fact]
    public void With_no_way_to_be_early_it_prices_lateness() => Assert.Equal(10, CostOf(Line.With(Near, Far)));

    [Fact]
    public void It_gives_way_where_being_early_could_be_cheaper()
    {
        var problem = Line.With(Near with { EarlyPenalty = 0.5 }, Far);

        Assert.Null(CostOf(problem));

        // Five minutes early at the near stop, at 0.5 each.
        Assert.Equal(2.5, WorkingRoutes.InOrder(problem).Totals.TimeCost, precision: 6);
    }

    [Fact]
    public void It_is_sure_of_a_route_that_is_never_late() =>
        Assert.Equal(0, CostOf(Line.With(Near with { EarlyPenalty = 0.5 }, Far with { Window = new(0, 40) })));

    [Fact]
    public void It_gives_way_where_waiting_has_a_price() =>
        Assert.Null(CostOf(Line.With(Line.Van with { DurationCost = 1 }, Near, Far)));

    private static double? CostOf(Problem problem) =>
        EarliestSchedule.Cost(new CrispProblem(problem), WorkingRoutes.InOrder(problem));
}
