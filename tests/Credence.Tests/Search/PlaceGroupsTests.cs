using Credence.Crisp;
using Credence.Search.Preprocessing;

namespace Credence.Tests.Search;

public class PlaceGroupsTests
{
    [Fact]
    public void Evenly_spread_stops_form_no_groups() => Assert.Null(GroupsOf(Scatter.Of(500)));

    [Theory]
    [InlineData(0)]
    [InlineData(0.0001)]
    public void A_place_with_more_stops_than_a_list_holds_is_one_group_that_sees_past_itself(double step)
    {
        var mall = Enumerable.Range(0, 200).Select(shop => Line.At(50 + (shop * step), $"shop {shop}"));
        var groups = GroupsOf(Line.With([.. mall, Line.At(10), Line.At(45), Line.At(90)]));

        Assert.Equal(4, groups.Count);
        Assert.All(Enumerable.Range(0, 200), shop => Assert.Equal(201, groups.Neighbours.Of(shop)[2]));
    }

    private static PlaceGroups GroupsOf(Problem problem)
    {
        var crisp = new CrispProblem(problem);
        return PlaceGroups.Find(crisp, Neighbours.Find(crisp, threads: 1), threads: 1);
    }
}
