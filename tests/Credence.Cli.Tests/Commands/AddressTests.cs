using System.Text.Json;
using Credence.Fixtures.Maps;

namespace Credence.Cli.Tests;

/// <summary>One street runs east through Ashby, with number n at 100n metres. Farley has a Mill Road too.</summary>
public sealed class AddressTests : CommandTest
{
    private const string Depot = "Mill Road 1, Ashby";
    private const string Troubled = """
        id,address
        inn,"Mill Road 5, Ashby"
        twin,Mill Road 3
        lost,"Moon Way 4, Ashby"
        """;

    public AddressTests()
    {
        SmallMap map = new();
        map.Way("highway=residential|name=Mill Road", (0, 0), (500, 0), (1000, 0));
        map.Way("highway=residential", (1000, 0), (5000, 0));
        map.Node((5000, 10), "addr:street=Mill Road|addr:housenumber=3|addr:city=Farley|addr:postcode=5678");
        foreach (int number in new[] { 1, 3, 5, 9 })
        {
            map.Node(
                (100 * number, 10),
                $"addr:street=Mill Road|addr:housenumber={number}|addr:city=Ashby|addr:postcode=1234");
        }

        File.WriteAllBytes(PathOf("map.osm.pbf"), map.ToBytes());
    }

    [Theory]
    [InlineData("id,Address\na,\"Mill Road 3, Ashby\"\nb,5 mill rd ashby")]
    [InlineData("Address\n\"Mill Road 3, Ashby\"\n\"Mill Road 5, Ashby\"")]
    [InlineData("Address\nMill Road 3 Ashby\nMill Road 5 Ashby")]
    [InlineData("Street,No,Postcode,Town\nMill Road,3,1234,Ashby\nMill Road,5,,Ashby")]
    [InlineData("Nr;Kunde;Straße;Hausnr.;PLZ;Ort\n1;A;Mill Road;3;1234;Ashby\n2;B;Mill Road;5;1234;Ashby")]
    [InlineData("No,Street,City\n9,Mill Road 3,Ashby\n1,Mill Road 5,Ashby")]
    [InlineData("id,Street number,Street name,ZIP\na,3,Mill Road,1234\nb,5,Mill Road,1234")]
    [InlineData("id,Address 1,Address 2,City\na,3 Mill Road,Flat 9,Ashby\nb,5 Mill Road,,Ashby")]
    [InlineData("Billing address,Address,Email address\nMill Road 9,Mill Road 3 1234,a@b.c\n,Mill Road 5 1234,")]
    [InlineData("id,Location\na,Mill Road 3 Ashby\nb,Mill Road 5 Ashby")]
    [InlineData("id,lat,lon,address\na,,,Mill Road 3 Ashby\nb,47.0001,9.00659,Mill Road 9 Ashby")]
    [InlineData("id,lat,lon,address\na,0,0,Mill Road 3 Ashby\nb,,,Mill Road 5 Ashby")]
    [InlineData("Wohin,Wo\nMill Road 3,Ashby\nMill Road 5,Ashby", "--column", "street=Wohin", "--column", "town=Wo")]
    public void Addresses_are_read_from_one_cell_or_from_several(string orders, params string[] flags)
    {
        Outcome outcome = Plan(orders, ["--json", "--strict", .. flags]);

        // From number 1 to number 5, and back.
        Assert.True(outcome.Code == 0, outcome.Error);
        Assert.Equal(0.8, outcome.Cost, 0.005);
        Assert.Equal(2, outcome.Json.GetProperty("routes")[0].GetProperty("visits").GetArrayLength());
    }

    [Fact]
    public void Every_address_without_a_place_is_listed_with_its_candidates_and_nothing_is_planned()
    {
        Outcome outcome = Plan(Troubled);

        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Matches(
            "row 3: \"Mill Road 3\" is ambiguous.*\"Mill Road 3, 5678 Farley\" at 47.00009,9.06", outcome.Error);
        Assert.Contains("row 4: \"Moon Way 4, Ashby\" is not found", outcome.Error);
        Assert.Matches("no place is guessed for rows 3, 4;.*--skip-unlocated", outcome.Error);
    }

    [Fact]
    public void The_rest_can_be_planned_and_the_outputs_say_what_is_missing()
    {
        Outcome outcome = Plan(Troubled, "--skip-unlocated", "-o", PathOf("plan.html"));

        Assert.Equal(3, outcome.Code);
        Assert.Contains("Partial plan, 2 orders without a place. 1 stop on 1 route", outcome.Words);
        Assert.Contains("rows 3, 4: not in the plan", outcome.Words);
        Assert.Contains("Moon Way 4", File.ReadAllText(PathOf("plan.html")));
    }

    [Fact]
    public void A_match_below_the_house_is_warned_of_and_graded_in_the_outputs()
    {
        const string Orders = "id,address\ninn,Mill Road 7 Ashby\nmill,Mill Road 9 Ashby";

        Outcome outcome = Plan(Orders, "-o", PathOf("routes.csv"));

        Assert.Equal((0, 2), (outcome.Code, Plan(Orders, "--strict").Code));
        Assert.Contains("it is put between numbers 5 and 9", outcome.Words);
        Assert.Matches("inn.*47.00009,9.00923.*between numbers: Mill Road", File.ReadAllText(PathOf("routes.csv")));
    }

    [Theory]
    [InlineData("routes.xlsx")]
    [InlineData("routes.csv")]
    public void A_saved_plan_keeps_the_coordinates_and_reads_back_without_a_map(string name)
    {
        Plan("id,address\ninn,Mill Road 7 Ashby", "-o", PathOf(name));

        Outcome again = Run("convert", PathOf(name), "--json");

        JsonElement inn = again.Json.GetProperty("stops")[0];
        Assert.Equal(9.00923, inn.GetProperty("lon").GetDouble(), 1e-5);
        Assert.DoesNotMatch("warning.*Map note", again.Error);
    }

    [Fact]
    public void Depots_are_looked_up_too_and_are_never_skipped()
    {
        string orders = Save("id,address\ninn,Mill Road 5 Ashby", "orders.csv");
        string[] flags = ["--json", "--skip-unlocated", "--map", PathOf("map.osm.pbf"), "--map-cache", "none"];
        Outcome From(string address) =>
            Solve(orders, ["--depots", Save($"id,address\nyard,{address}", "depots.csv"), .. flags]);

        Assert.Equal(0.8, From("Mill Road 9 Ashby").Cost, 0.005);
        Assert.Contains("a depot is among the addresses without a place", From("Mill Road 3").Error);
        Assert.Matches("--depot: .* is ambiguous.*Farley", Solve(orders, ["--depot", "Mill Road 3", .. flags]).Error);
    }

    [Fact]
    public void Two_addresses_in_a_row_are_not_chosen_between()
    {
        const string Orders = "id,Home address,Work address\na,Mill Road 3 Ashby,Mill Road 5 Ashby";

        Assert.Contains("could each be the address; choose one", Plan(Orders).Error);
        Assert.Equal(0.8, Plan(Orders, "--json", "--column", "address=Work address").Cost, 0.005);
    }

    [Fact]
    public void Without_a_map_the_message_says_that_one_would_do() => Assert.Contains(
        "--map", Solve(Save("id,address\ninn,Mill Road 5", "orders.csv"), "--depot", "47,9").Error);

    private Outcome Plan(string orders, params string[] flags) => Solve(
        Save(orders, "orders.csv"),
        ["--depot", Depot, "--map", PathOf("map.osm.pbf"), "--map-cache", "none", .. flags]);
}
