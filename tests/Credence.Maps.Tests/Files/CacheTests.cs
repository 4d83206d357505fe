namespace Credence.Maps.Tests.Files;

public sealed class CacheTests : MapTest
{
    public CacheTests()
    {
        Map.Way(Street + "|name=Mill Road|maxspeed=50", (0, 0), (500, 0), (1000, 0));
        Map.Way(Street, (90_000, 0), (91_000, 0));
        File.WriteAllBytes(MapPath, Map.ToBytes(isCompressed: false));
    }

    private string[] Entries => [.. Directory.GetFiles(PathOf("cache")).Order(StringComparer.Ordinal)];

    [Fact]
    public void The_next_day_with_other_stops_nearby_reads_nothing_of_the_map_but_its_header()
    {
        Assert.Equal(0.3, Day(300));
        string[] first = Entries;
        using StreetMap map = new(MapPath, PathOf("cache"));

        // Closed, it would throw if it were read.
        map.Dispose();

        Assert.Equal(0.9, Use(map, 900));
        Assert.Equal(first, Entries);
    }

    [Fact]
    public void A_changed_map_is_read_anew_even_at_the_same_size_and_time()
    {
        Day(900);
        (string[] before, DateTime time) = (Entries, File.GetLastWriteTimeUtc(MapPath));
        long size = new FileInfo(MapPath).Length;
        Map.Ways[0] = Map.Ways[0] with { Tags = [Street, "name=Mill Road", "maxspeed=25"] };
        File.WriteAllBytes(MapPath, Map.ToBytes(isCompressed: false));
        File.SetLastWriteTimeUtc(MapPath, time);
        using StreetMap map = new(MapPath, PathOf("cache"));

        Assert.Equal(size, new FileInfo(MapPath).Length);
        Assert.Equal(3, map.WithRoads(ProblemAt((0, 0), (1000, 0))).Travel.Duration[0, 1].Value.Likely, 0.01);
        Assert.Empty(before.Intersect(Entries));
    }

    [Fact]
    public void A_damaged_entry_is_made_again()
    {
        Day(300);
        Random random = new(1);
        foreach (string entry in Entries.SelectMany(entry => Enumerable.Repeat(entry, 12)))
        {
            byte[] bytes = File.ReadAllBytes(entry);
            bytes[random.Next(bytes.Length)] ^= (byte)(1 << random.Next(8));
            bytes = random.Next(4) == 0 ? bytes[..random.Next(bytes.Length)] : bytes;
            File.WriteAllBytes(entry, bytes);

            Assert.Equal(0.3, Day(300));
            Assert.False(File.Exists(entry) && bytes.SequenceEqual(File.ReadAllBytes(entry)));
        }
    }

    [Fact]
    public void Each_vehicle_has_entries_of_its_own()
    {
        Day(300);
        using StreetMap map = new(MapPath, PathOf("cache"));

        Travel travel = map.WithRoads(ProblemAt((0, 0), (800, 0)), RoadProfile.Bike).Travel;

        Assert.Equal(3, travel.Duration[0, 1].Value.Likely, 0.01);
    }

    [Fact]
    public void A_cache_that_cannot_be_written_is_done_without()
    {
        File.WriteAllText(PathOf("cache"), "a file is in the way");
        using StreetMap map = new(MapPath, PathOf("cache"));

        Assert.Equal(0.3, Use(map, 300));
        Assert.NotNull(map.CacheFailure);
    }

    private static double Use(StreetMap map, double stop)
    {
        Problem problem = map.WithRoads(ProblemAt((0, 0), (stop, 0)));
        Assert.Contains(map.Shapes(RoundTrip(problem)).Backdrop.Shapes, shape => shape.Name == "Mill Road");
        Assert.Equal(AddressGrade.Street, map.Locate(["Mill Road"])[0].Grade);
        return Math.Round(problem.Travel.Distance[0, 1].Value.Likely, 2);
    }

    private double Day(double stop)
    {
        using StreetMap map = new(MapPath, PathOf("cache"));
        return Use(map, stop);
    }
}
