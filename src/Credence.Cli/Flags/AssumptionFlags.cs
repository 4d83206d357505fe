using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;
using Credence.Formats;

namespace Credence.Cli.Flags;

/// <summary>Figures that an order list seldom holds. They suit any other problem too.</summary>
internal sealed partial class AssumptionFlags : IFlagGroup
{
    private const string SpreadRemedy = "give factors for low, likely and high in rising order, such as 0.8,1,1.3";

    private readonly Option<Load?> capacity = Flag.Of(
        "--capacity",
        "amount",
        "What each vehicle holds: 700, or kg=700,m3=4",
        "give a number such as 700 or 1200.5, or one for each dimension as in kg=700,m3=4",
        ParseLoad);

    private readonly Option<TimeWindow?> shift = Flag.Of(
        "--shift",
        "from-to",
        "When the vehicles may drive: 7:00-16:30",
        "give two times such as 7:00-16:30, and past midnight keep counting, as in 22:00-30:00",
        ParseShift);

    private readonly Option<Estimate?> service = Flag.Of(
        "--service",
        "minutes",
        "How long a visit takes where the file does not say",
        "give minutes such as 10, or low, likely and high such as 5,10,20",
        ParseEstimate);

    private readonly Option<double?> speed = Flag.Number(
        "--speed", "km/h", "The driving speed", value => value is >= 0.001 and <= 1e6, "give km an hour, such as 30");

    private readonly Option<Estimate?> demandSpread = Flag.Of(
        "--demand-spread", "factors", "Make estimates of plain loads: 0.8,1,1.3", SpreadRemedy, ParseSpread);

    private readonly Option<Estimate?> travelSpread = Flag.Of(
        "--travel-spread", "factors", "Make estimates of travel times, likewise", SpreadRemedy, ParseSpread);

    public IEnumerable<Option> Options => [capacity, shift, service, speed, demandSpread, travelSpread];

    public ReadOptions Apply(ParseResult parsed, ReadOptions options) => options with
    {
        Capacity = parsed.GetValue(capacity)?.Amount,
        Shift = parsed.GetValue(shift),
        Service = parsed.GetValue(service),
        KmPerHour = parsed.GetValue(speed),
        DemandSpread = parsed.GetValue(demandSpread),
        TravelSpread = parsed.GetValue(travelSpread),
    };

    private static Estimate? ParseSpread(string text) =>
        text.AsSpan().ContainsAny(',', '/') ? ParseEstimate(text) : null;

    private static Estimate? ParseEstimate(string text) =>
        Array.ConvertAll(text.Split(text.Contains('/') ? '/' : ','), ParseNumber) switch
        {
            [double plain] => (Estimate)plain,
            [double low, double likely, double high] when low <= likely && likely <= high => new(low, likely, high),
            _ => default(Estimate?),
        };

    private static double? ParseNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && number >= 0 && number <= Limits.Number
            ? number
            : null;

    private static Load? ParseLoad(string text)
    {
        (string Dimension, Estimate? Value)[] parts =
        [
            .. text.Split(',', StringSplitOptions.TrimEntries).Select(part => LoadPart().Match(part).Groups)
                .Select(groups => (groups["dimension"].Value, ParseEstimate(groups["value"].Value))),
        ];
        return parts is [("", { } plain)] ? new Load(plain)
            : parts.Any(part => part.Dimension == "" || part.Value is null) ? null
            : parts.DistinctBy(part => part.Dimension).Count() < parts.Length ? null
            : new Load(Amount.Of(parts.Select(part => (part.Dimension, part.Value.GetValueOrDefault()))));
    }

    private static TimeWindow? ParseShift(string text) =>
        Array.ConvertAll(text.Split('-', StringSplitOptions.TrimEntries), ParseClock) is [long from, long to]
        && from <= to
            ? new TimeWindow(from, to)
            : null;

    private static long? ParseClock(string text) => text.Split(':') is [string hours, { Length: 2 } minutes]
        ? (Flag.ParseWhole(hours, 0, 9999) * 60) + Flag.ParseWhole(minutes, 0, 59)
        : null;

    /// <summary>"kg=700", "700" or "700 kg".</summary>
    [GeneratedRegex(
        @"^((?<dimension>[^=]+?)\s*=(?<value>.+)|(?<value>[0-9./]+([eE][0-9]+)?)\s*(?<dimension>\p{L}\w*)?)$")]
    private static partial Regex LoadPart();

    /// <summary>A flag's value must be a struct.</summary>
    private readonly record struct Load(Amount Amount);
}
