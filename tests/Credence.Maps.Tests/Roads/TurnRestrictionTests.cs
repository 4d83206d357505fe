namespace Credence.Maps.Tests.Roads;

/// <summary>A ladder: two streets at y = 0 and y = 100, with rungs at x = 0, 100 and 400.</summary>
public sealed class TurnRestrictionTests : MapTest
{
    private static readonly (double, double) Lower = (50, 0);
    private static readonly (double, double) Upper = (50, 100);

    private readonly long lowerWest;
    private readonly long lowerEast;
    private readonly long rungSouth;
    private readonly long rungNorth;
    private readonly long upperWest;

    /// <summary>The lower street is one-way east, and the upper one west.</summary>
    public TurnRestrictionTests()
    {
        const string OneWay = Street + "|oneway=yes";
        lowerWest = Map.Way(OneWay, (0, 0), (100, 0));
        lowerEast = Map.Way(OneWay, (100, 0), (400, 0), (400, 100));
        Map.Way(OneWay, (400, 100), (100, 100));
        upperWest = Map.Way(OneWay, (100, 100), (0, 100), (0, 0));
        rungSouth = Map.Way(Street, (100, 0), (100, 50));
        rungNorth = Map.Way(Street, (100, 100), (100, 50));
    }

    [Theory]
    [InlineData("restriction=no_left_turn", 800, 800, 800)]
    [InlineData("restriction=no_left_turn|except=psv;bicycle", 800, 800, 200)]
    [InlineData("restriction=no_left_turn|except=hgv", 800, 200, 800)]
    [InlineData("restriction:hgv=no_left_turn", 200, 800, 200)]
    [InlineData("restriction:conditional=no_left_turn @ (07:00-09:00)", 200, 200, 200)]
    [InlineData("restriction=no_right_turn_on_red", 200, 200, 200)]
    public void A_banned_turn_binds_those_whom_it_names(string tags, double car, double truck, double bike)
    {
        Restrict(tags, lowerWest, (0, Map.Node((100, 0)), "via"), rungSouth);

        Assert.Equal([car, truck, bike], RoadProfile.All.Select(profile => Metres(Lower, Upper, profile)));
    }

    [Fact]
    public void A_prescribed_turn_bans_the_others()
    {
        Restrict("restriction=only_straight_on", lowerWest, (0, Map.Node((100, 0)), "via"), lowerEast);

        Assert.Equal(800, Metres(Lower, Upper));
    }

    [Fact]
    public void A_ban_by_way_of_streets_binds_only_those_who_drive_all_of_it()
    {
        Map.Way(Street, (100, 0), (100, -100));
        Map.Way(Street, (100, 100), (100, 1100));
        Map.Relation(
            "type=restriction|restriction=no_u_turn",
            (1, lowerWest, "from"), (1, rungNorth, "via"), (1, rungSouth, "via"), (1, upperWest, "to"));

        Assert.Equal(250, Metres(Lower, (100, 200)));
        Assert.Equal(120, Metres(Lower, (100, 70)));
        Assert.Equal(250, Metres((100, -100), Upper));

        // Turning round at the end of the southern stub beats the way round the east.
        Assert.Equal(400, Metres(Lower, Upper));
    }

    [Fact]
    public void A_prescription_by_way_of_streets_is_followed_to_its_end()
    {
        Map.Way(Street + "|oneway=yes", (0, 100), (0, 150), (100, 150), (100, 100));
        Map.Relation(
            "type=restriction|restriction=only_u_turn",
            (1, lowerWest, "from"), (1, rungSouth, "via"), (1, rungNorth, "via"), (1, upperWest, "to"));

        Assert.Equal(200, Metres(Lower, Upper));

        // To go east, one must go up the rung, and back down it by way of the western loop.
        Assert.Equal(650, Metres(Lower, (200, 0)));
    }

    [Fact]
    public void A_restriction_with_a_member_beyond_the_extract_is_passed_over()
    {
        Restrict("restriction=only_straight_on", lowerWest, (0, Map.Node((100, 0)), "via"), 999);
        Restrict("restriction=no_left_turn", lowerWest, (0, 999, "via"), rungSouth);
        Restrict("restriction=no_left_turn", lowerWest, (1, 999, "via"), rungSouth);

        Assert.Equal(200, Metres(Lower, Upper));
    }

    private void Restrict(string tags, long from, (int, long, string) via, long to) =>
        Map.Relation($"type=restriction|{tags}", (1, from, "from"), via, (1, to, "to"));
}
