namespace Credence.Formats.Tests;

/// <summary>
/// Whole lists, with their addresses, phones and notes. The Finnish and Hungarian are mostly unknown.
/// </summary>
public class LanguageTests : SheetTest
{
    [Theory]
    [InlineData("german", "", "450013: 80 weight, 15 min, 08:00-12:00")]
    [InlineData("dutch", "", "26002: pickup 12 parcels, 20 min, 09:00-11:00")]
    [InlineData("french", "Hayon", "C-1001: 120 kg, 10 min, 08:00-12:00, needs hayon")]
    [InlineData("spanish", "", "Hotel Río: 5 parcels, 10 min, 08:00-11:00, 2026-04-07")]
    [InlineData("italian", "", "Bar Centrale: pickup 80 kg, 20 min, 09:00-11:00")]
    [InlineData("polish", "", "ZS/102/26: 800 kg, 2 pallets, 20 min, 09:00-11:00")]
    [InlineData("turkish", "Öncelik", "S-5002: 80 kg, 20 min, 09:00-11:00")]
    [InlineData("japanese", "温度帯", "10021: 120 kg, 10 min, 09:00-12:00, needs 冷蔵 | 10022: 80 kg, 20 min, 14:00-16:00")]
    [InlineData("erp", "", "row 2: 2000 kg, 2026-04-06 | row 3: 300 kg, 2026-04-06 | row 4: 500 kg, 2026-04-07")]
    [InlineData("erp-codes", "BTGEW|LFUHR", "row 2: 120.5 kg, -09:00")]
    [InlineData("finnish", "Aikaisintaan|Viimeistään|Purku", "row 3: 12 parcels, 20 min, 09:00-11:00")]
    [InlineData("hungarian", "Mennyiség|Nyit|Zár|Jelleg|Hűtött", "row 3: 120, 09:00-11:00")]
    [InlineData("mixed-units", "Zone", "Inn: 2 pallets, 15 min, -10:00 | Deli: 300 kg, 10 min, -12:00")]
    public void Only_what_may_matter_gets_a_warning_and_its_advice_reads_the_list(
        string list, string columns, string stops) =>
        Assert.Contains($"| {stops} |", $"| {Brief.Stops(Advised(options => Read(List(list), options), columns))} |");

    [Theory]
    [InlineData("dutch", "Laadklep", "VX-101-B: 1200 kg, 07:00-16:00, has laadklep")]
    [InlineData("turkish", "", "34 AB 101: 1500 kg, 08:00-17:00")]
    [InlineData("japanese", "", "1号車: 2000 kg, 08:00-17:00")]
    [InlineData("italian", "Ore max", "AB123CD: 1500 kg, 07:00-15:00, at most 480 min")]
    [InlineData("finnish", "Kantavuus|Alkaa|Päättyy|Käytössä|Kpl", "2 × Auto A: 1500 kg, 07:00-15:00")]
    public void A_fleet_loses_no_limit_and_no_vehicle_that_is_out_of_service_drives(
        string fleet, string columns, string vehicles)
    {
        ReadOptions given = Usual with { Sheets = Usual.Sheets with { FleetPath = List($"fleet-{fleet}") } };

        Assert.Equal(vehicles, Brief.Vehicles(Advised(options => Parse(List("kg", "5"), options), columns, given)));
    }

    [Fact]
    public void A_status_takes_a_vehicle_out_of_the_fleet()
    {
        ReadOptions given = Usual with { Sheets = Usual.Sheets with { FleetPath = List("fleet-polish") } };

        Problem problem = Advised(options => Parse(List("kg;pallets", "5;1"), options), null, given);

        Assert.Equal("WX 1001A: 3500 kg, 8 pallets, 06:00-14:00", Brief.Vehicles(problem));
    }

    [Fact]
    public void A_depot_keeps_its_hours()
    {
        ReadOptions given = new() { Sheets = new() { DepotsPath = List("depots-french") } };

        Problem problem = Advised(options => Parse(List("kg", "5"), options), "Quais", given);

        Assert.Equal("06:00-18:00", Brief.Of(Assert.Single(problem.Depots).Window));
    }

    private static string List(string name) => Sample("Lists", $"{name}.csv");
}
