using System.Text;
using Credence.Formats;
using Credence.Maps.Extracts;
using Credence.Maps.Pbf;
using Credence.Maps.Spatial;

namespace Credence.Maps.Tests.Files;

public sealed class ReaderTests : MapTest
{
    private static readonly Problem Trip = ProblemAt((10, 10), (290, 210), (110, 300));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_order_of_a_file_and_repeats_in_it_change_nothing(int seed)
    {
        DrawEverything();

        Assert.Equal(UseInFull(Map.ToBytes()), UseInFull(Map.ToBytes(shuffle: new Random(seed))));
    }

    [Fact]
    public void A_street_cut_by_the_edge_of_the_extract_is_not_joined_across_the_gap()
    {
        Map.Way(Street, (0, 0), (100, 0), (150, -500), (200, 0), (300, 0));
        Map.Way(Street, (0, 0), (0, 100), (300, 100), (300, 0));
        Map.Nodes.RemoveAt(2);

        Assert.Equal(700, Metres((100, 0), (200, 0)));
    }

    [Fact]
    public void Only_the_area_around_the_stops_is_kept()
    {
        Map.Way(Street, (0, 0), (1000, 0), (30_000, 0));
        Map.Way(Street, (30_000, 0), (31_000, 0), (32_000, 0));
        Open().Dispose();
        using PbfFile file = new(MapPath);
        BoundingBox area = BoundingBox.Around([new Coordinate(470_000_000, 90_000_000)]).Widened(10_000);

        AreaExtract extract = AreaExtract.Read(file, area, default);

        Assert.Equal((area, 1, 3), (extract.Area, extract.Ways.Length, extract.Nodes.Count));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_way_round_a_long_lake_is_found_beyond_the_usual_margin(bool bankIsShort)
    {
        // The stops face each other, and the bridge is 40 km to the north. Either bank alone would be a mainland.
        foreach (int x in new[] { 0, 2000 })
        {
            for (int y = 0, step = bankIsShort && x > 0 ? 5000 : 20; y < 40_000; y += step)
            {
                Map.Way(Street, (x, y), (x, y + step));
            }
        }

        Map.Way(Street, (0, 40_000), (2000, 40_000));

        Assert.Equal(81_980, Metres((0, 0), (2000, 0)).Value, 20.0);
    }

    [Theory]
    [InlineData("", "it is empty")]
    [InlineData("<?xml version='1.0'?><osm/>", "map in XML; download the .osm.pbf")]
    [InlineData("BZh91AY", "map in XML")]
    [InlineData("PK\u0003\u0004", "an archive or a workbook")]
    [InlineData("id,lat,lon\n1,47,9", "not an OpenStreetMap extract; give an .osm.pbf")]
    public void A_file_of_another_kind_is_named_for_what_it_is(string content, string message) =>
        AssertRefused(Encoding.UTF8.GetBytes(content), message);

    [Fact]
    public void A_file_cut_off_anywhere_is_refused()
    {
        Map.Way(Street, (0, 0), (300, 300));
        byte[] whole = Map.ToBytes();

        // Cut between two blocks it is a sound file, which has no streets.
        for (int length = 20; length < whole.Length; length++)
        {
            AssertRefused(whole[..length], "cut off in the middle of a block; download it again|has no street");
        }
    }

    [Fact]
    public void A_changed_byte_in_a_packed_block_is_noticed()
    {
        DrawTown(side: 4, seed: 1);
        byte[] bytes = Map.ToBytes();
        bytes[bytes.Length / 2] ^= 0x10;

        AssertRefused(bytes, @"the block at byte [\d,]+ is damaged.*Download the extract again");
    }

    [Fact]
    public void A_block_that_claims_or_unpacks_to_too_much_is_refused_unread()
    {
        byte[] zeros = PbfWriter.Field(3, PbfWriter.Deflate(new byte[1 << 20]));

        AssertRefused(WithBlob([], claimedSize: 2_000_000_000), "claims 2,000,000,000 bytes, and the format allows");
        AssertRefused(WithBlob([.. PbfWriter.Number(2, 1L << 40), .. zeros]), "the format allows 33,554,432");
        AssertRefused(WithBlob([.. PbfWriter.Number(2, 100), .. zeros]), "does not unpack to the size that it claims");
    }

    [Fact]
    public void Other_packings_and_features_are_named()
    {
        AssertRefused(WithBlob(PbfWriter.Field(7, [1, 2, 3])), "not packed with zlib.*download an ordinary extract");
        AssertRefused(WithBlob([], null, "HistoricalInformation"), "holds the history of the map");
    }

    [Theory]
    [InlineData(true, 200)]
    [InlineData(false, 1500)]
    public void A_mutated_map_is_either_used_or_refused_as_bad_input(bool isCompressed, int runs)
    {
        DrawEverything();
        byte[] sound = Map.ToBytes(isCompressed);
        int refused = 0;
        for (int seed = 0; seed < runs; seed++)
        {
            Exception error = Record.Exception(() => UseInFull(Mutated(sound, new Random(seed))));
            Assert.True(error is null or InputException, $"Seed {seed}: {error}");
            refused += error is null ? 0 : 1;
        }

        // Unless many get past the decoder, the graph and the geocoder have not been tried.
        Assert.InRange(refused, runs / 10, isCompressed ? runs : runs * 9 / 10);
    }

    private static byte[] Mutated(byte[] sound, Random random)
    {
        List<byte> bytes = [.. sound];
        for (int left = random.Next(1, 3); left > 0; left--)
        {
            int at = random.Next(bytes.Count);
            switch (random.Next(12))
            {
                case 0: bytes.RemoveAt(at); break;
                case 1: bytes.InsertRange(at, Enumerable.Repeat((byte)0xFF, random.Next(1, 12))); break;
                case < 5: bytes[at] = (byte)random.Next(256); break;
                default: bytes[at] ^= (byte)(1 << random.Next(8)); break;
            }
        }

        return [.. bytes];
    }

    private static byte[] WithBlob(byte[] blob, long? claimedSize = null, params string[] features)
    {
        using MemoryStream file = new();
        PbfWriter writer = new(file);
        writer.Header(null, features);
        writer.Blob("OSMData", blob, claimedSize);
        return file.ToArray();
    }

    private void AssertRefused(byte[] bytes, string message)
    {
        InputException error = Assert.Throws<InputException>(() => UseInFull(bytes));

        Assert.Equal(MapPath, error.Place);
        Assert.Matches(message, error.Reason);
    }

    private string UseInFull(byte[] bytes)
    {
        using StreetMap map = Open(bytes);
        CheckedPlan plan = RoundTrip(map.WithRoads(Trip));
        AddressMatch match = map.Locate(["Mill Rd 5, Ashby"])[0];
        Backdrop backdrop = map.Shapes(plan).Backdrop;
        return $"{plan.Distance} {match.Grade} {match.Place} {backdrop.Shapes.Sum(shape => shape.Bytes)}";
    }

    private void DrawEverything()
    {
        DrawTown(side: 4, seed: 2);
        Map.Way(Street + "|name=Mill Road|maxspeed=30 mph|maxheight=3.5", (0, 0), (0, -100), (200, -100));
        Map.Way("route=ferry|duration=0:10", (200, -100), (300, 0));
        Map.Node((0, -100), "barrier=gate");
        Map.Node((50, -110), "addr:street=Mill Road|addr:housenumber=1-3|addr:postcode=1234");
        Map.Way("addr:street=Mill Road|addr:housenumber=7", (150, -110), (160, -110), (160, -120), (150, -110));
        Map.Node((100, 150), "place=village|name=Ashby");
        Map.Way("natural=coastline", (-900, -300), (100, -200), (900, -300));
        long ring = Map.Way("", (-500, -500), (900, -500), (900, 900), (-500, 900), (-500, -500));
        Map.Relation("boundary=administrative|admin_level=8|name=Ashby", (1, ring, "outer"));
        Map.Relation(
            "type=multipolygon|natural=water", (1, Map.Way("", (500, 0), (600, 0), (600, 90), (500, 0)), "outer"));
    }
}
