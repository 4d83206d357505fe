namespace Credence.Formats.Tests;

public class ValueTests : SheetTest
{
    [Theory]
    [InlineData("12,5", "12.5")]
    [InlineData("1.234,5", "1234.5")]
    [InlineData("1,234.5", "1234.5")]
    [InlineData("1\u00A0234,5", "1234.5")]
    [InlineData("1'234.5", "1234.5")]
    [InlineData("1.234.567", "1234567")]
    [InlineData("0,125", "0.125")]
    [InlineData("1,2E+03", "1200")]
    [InlineData("１２．５", "12.5")]
    [InlineData("12 kg", "12 kg")]
    [InlineData("8/10/15", "[8, 10, 15]")]
    [InlineData("0,5 / 1 / 1,5 t", "[0.5, 1, 1.5] t")]
    public void A_load_is_read(string cell, string load) => Assert.Equal(load, $"{One("demand", cell).Delivery}");

    [Theory]
    [InlineData("1,234", "could be 1234 or 1.234")]
    [InlineData("1.234", "could be 1.234 or 1234")]
    [InlineData("12,34,5", "not a number")]
    [InlineData("about 5", "not a number")]
    [InlineData("8-10", "not a number")]
    [InlineData("1/2", "not a number")]
    [InlineData("#N/A", "gives #N/A")]
    [InlineData("-5", "negative")]
    [InlineData("1e999", "finite")]
    [InlineData("15/10/8", "out of order")]
    [InlineData("08/10/2015", "is a date")]
    [InlineData("5 boxen", "has a unit")]
    public void A_bad_load_is_refused_at_its_cell(string cell, string words) =>
        AssertFault(() => One("demand", cell), "row 2, column C \"demand\": ", words);

    [Theory]
    [InlineData("lat;lon;kg\n48.2;11.6;1.234\n48.2;11.6;2,5", 1234)]
    [InlineData("lat;lon;kg\n48.2;11.6;1.234\n48.2;11.6;2.5", 1.234)]
    [InlineData("lat;lon;kg\n48,213;11,625;1.234", 1234)]
    [InlineData("lat;lon;kg\n48,213;11,625;1,234", 1.234)]
    [InlineData("lat,lon,kg\n48.213,11.625,\"1,234\"", 1234)]
    [InlineData("lat,lon,kg\n48,11,1.234", 1.234)]
    public void The_other_numbers_show_the_decimal_mark(string list, double load) =>
        Assert.Equal(load, Parse(list).Stops[0].Delivery["kg"]);

    [Theory]
    [InlineData(',', 1.234)]
    [InlineData('.', 1234)]
    public void An_option_settles_the_decimal_mark(char mark, double load) => Assert.Equal(
        load, One("kg", "1,234", Usual with { Sheets = Usual.Sheets with { DecimalMark = mark } }).Delivery["kg"]);

    [Theory]
    [InlineData("delivery low;delivery;delivery high", "8;10;15", "[8, 10, 15]")]
    [InlineData("delivery low;delivery;delivery high", ";10;15", "[10, 10, 15]")]
    [InlineData("demand min;Weight (kg);Weight max (t)", "8;10;0.02", "[8, 10, 20] kg")]
    [InlineData("Qty;kg;m3", "3;500 g;20 l", "3 units, 0.5 kg, 0.02 m3")]
    public void Load_columns_combine(string headers, string cells, string load) =>
        Assert.Equal(load, $"{One(headers, cells).Delivery}");

    [Theory]
    [InlineData("service", "0:10", "10")]
    [InlineData("service", "00:07:30", "7.5")]
    [InlineData("service", "1.5 h", "90")]
    [InlineData("service", "0.0625", "90")]
    [InlineData("service (s)", "10:30", "10.5")]
    [InlineData("service (s)", "300/600/900", "[5, 10, 15]")]
    [InlineData("service min;service;service max", "5;10;20", "[5, 10, 20]")]
    public void A_duration_becomes_minutes(string headers, string cells, string minutes) =>
        Assert.Equal(minutes, $"{One(headers, cells).Service}");

    [Theory]
    [InlineData("from;to", "8:00;9:30:30", 480, 570.5)]
    [InlineData("from;to", "12:15 AM;12:30 p.m.", 15, 750)]
    [InlineData("from;to", "8h30;9.15 Uhr", 510, 555)]
    [InlineData("from;to", "480;570", 480, 570)]
    [InlineData("from;to", "0.3333;0.5", 480, 720)]
    [InlineData("from;to", "0800;1230", 480, 750)]
    [InlineData("from (hhmm);to", "800;1230", 480, 750)]
    [InlineData("from (h);to", "8;9,5", 480, 570)]
    [InlineData("from (s);to (s)", "28800;34200", 480, 570)]
    [InlineData("from;to", "2026-03-17T9:00:00;2026-03-17T10:00:00", 540, 600)]
    [InlineData("from;to", "17.03.2026 22:00;18.03.2026 01:30", 1320, 1530)]
    [InlineData("from;to", "3/4/2026 10:00 PM;3/5/2026 1:30 AM", 1320, 1530)]
    [InlineData("from;to", "18:00;00:00", 1080, 1440)]
    [InlineData("from;to", ";10:00", null, 600)]
    [InlineData("window", "04:00-05:00", 240, 300)]
    [InlineData("window", "1 – 3 pm", 780, 900)]
    [InlineData("window", "9-5pm", 540, 1020)]
    [InlineData("window", "8 bis 12 Uhr", 480, 720)]
    [InlineData("window", "8-12:30", 480, 750)]
    [InlineData("window", "2026-03-17 08:00-12:00", 480, 720)]
    [InlineData("window", "2026-03-17 08:00 - 2026-03-17 12:00", 480, 720)]
    [InlineData("window", "bis 10:00", null, 600)]
    [InlineData("window", "before 10:00", null, 600)]
    [InlineData("window", "de 8h à 12h30", 480, 750)]
    [InlineData("window", "8-12", 480, 720)]
    [InlineData("window", "8.30-12", 510, 720)]
    [InlineData("from;to", "8.00;12.30", 480, 750)]
    [InlineData("from;to", "0015;0130", 15, 90)]
    [InlineData("from (hhmm);to", "8.1;12.2", 490, 740)]
    [InlineData("from;to;Demand", "N/A;12:00;NULL", null, 720)]
    [InlineData("De;À", "8:00;12:00", 480, 720)]
    [InlineData("to;a", "12:00;3", null, 720)]
    [InlineData("from;to", "22:00;02:00", 1320, 1560)]
    [InlineData("from;to", "0.9167;0.0833", 1320, 1560)]
    [InlineData("from;to", "9:30;5:30", 570, 1050)]
    [InlineData("from (h);to", "9;5", 540, 1020)]
    [InlineData("window", "10pm-2am", 1320, 1560)]
    [InlineData("window", "2026-03-17 22:00-02:00", 1320, 1560)]
    [InlineData("window (24h)", "1-3", 60, 180)]
    [InlineData("window (12h)", "02:00-04:00", 840, 960)]
    [InlineData("window", "van 8u30 tot 12u", 510, 720)]
    [InlineData("window", "dalle 8 alle 12", 480, 720)]
    [InlineData("window", "午前9時半〜午後2時", 570, 840)]
    public void A_window_is_read(string headers, string cells, int? from, double to) =>
        Assert.Equal(new TimeWindow(from, to), One(headers, cells).Window);

    [Theory]
    [InlineData("after 2 pm", 840)]
    [InlineData("Any time", null)]
    public void A_window_may_have_no_end(string cell, int? from) =>
        Assert.Equal(new TimeWindow(from, null), One("window", cell).Window);

    [Theory]
    [InlineData("from;to", "8:00;10:60", "row 2, column D \"to\": \"10:60\" is not a time")]
    [InlineData("from;to", "8:00;13:00 PM", "is not a time")]
    [InlineData("from;to", "14:00;10:00", "keep counting")]
    [InlineData("from;to", "8;12", "8 could be minutes or hours")]
    [InlineData("from;to", "800;1230", "--column \"from (hhmm)=from\"")]
    [InlineData("from;to", "28800;34200", "minutes or seconds")]
    [InlineData("from;to", "910;1720", "a time without its colon")]
    [InlineData("from;to", "8.10;12.20", "(hhmm) if 8.30 is 08:30")]
    [InlineData("from;to", "46098.375;46098.5", "lost its format")]
    [InlineData("from;to", "2026-02-30 08:00;09:00", "is not a date")]
    [InlineData("window", "8:00-12:00, 14:00-18:00", "not one span")]
    [InlineData("window;to", "8:00-12:00;9:00", "also has times")]
    public void A_doubtful_window_is_refused(string headers, string cells, string words) =>
        AssertFault(() => One(headers, cells), words);

    [Theory]
    [InlineData("480;720|9;17", "17 could be minutes or hours")]
    [InlineData("0;1800|0;86400|0;3600", "86400 could be minutes or seconds")]
    public void One_likely_time_does_not_vouch_for_the_others(string rows, string words) =>
        AssertFault(() => Parse(List("from;to", rows.Split('|'))), words);

    [Theory]
    [InlineData("4:00-6:00|14:00-16:00", "04:00-06:00 | 14:00-16:00", "")]
    [InlineData("04:00-06:00|08:00-12:00", "04:00-06:00 | 08:00-12:00", "")]
    [InlineData("2:00-4:00|3:00-5:00", "02:00-04:00 | 03:00-05:00", "taken as night")]
    [InlineData("4:00-6:00|7:00-9:00", "04:00-06:00 | 07:00-09:00", "taken as night")]
    [InlineData("1-3|4-8|05:00-06:00", "13:00-15:00 | 16:00-20:00 | 05:00-06:00", "rows 2, 3: times such as 2:00")]
    [InlineData("09:00-05:00", "09:00-17:00", "taken as afternoon or evening")]
    [InlineData("18:00-08:00", "18:00-32:00", "on the next day")]
    public void Early_hours_are_judged_by_the_other_windows(string cells, string windows, string warning)
    {
        Assert.Equal(windows, Brief.Orders(Parse(List("window", cells.Split('|')))));
        Assert.Equal(warning == "" ? [] : [true], Warnings.Select(each => each.Contains(warning)));
    }

    [Theory]
    [InlineData("0:10|0:45", "10 min | 45 min", 0)]
    [InlineData("10:00|1:30", "10 min | 1.5 min", 0)]
    [InlineData("0:45|1:30", "45 min | 90 min", 1)]
    [InlineData("0:30|5:00", "0.5 min | 5 min", 1)]
    public void Colons_in_a_column_of_minutes_are_judged_together(string cells, string minutes, int warnings) =>
        Assert.Equal(
            (minutes, warnings), (Brief.Orders(Parse(List("service (min)", cells.Split('|')))), Warnings.Length));

    [Fact]
    public void The_time_in_a_delivery_date_makes_no_period_of_its_own()
    {
        Problem problem = Parse(List("Delivery date", "2026-03-17 09:00", "2026-03-17 14:00"));

        Assert.Equal(["2026-03-17"], problem.Periods);
        AssertOne(Warnings, "rows 2, 3", "only the date");
    }

    [Fact]
    public void On_a_plane_a_bare_time_is_just_a_number() => Assert.Equal(
        new TimeWindow(8, 12), Parse("x,y,from,to\n3,4,8,12").Stops[0].Window);

    [Theory]
    [InlineData("lon;lat\n11,5;48,25", 48.25, 11.5)]
    [InlineData("lat;lon\n48°15'N;11°30'0\"E", 48.25, 11.5)]
    [InlineData("lat;lon\n33.5 S;−70.25", -33.5, -70.25)]
    [InlineData("id;GPS\na;48.25, 11.5", 48.25, 11.5)]
    [InlineData("id;lng/lat\na;(11.5 48.25)", 48.25, 11.5)]
    [InlineData("id;Location\na;48.25,11.5", 48.25, 11.5)]
    public void A_place_is_read(string list, double latitude, double longitude) =>
        Assert.Equal(Place.LatLon(latitude, longitude), Parse(list).Stops[0].Place);
}
