using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace Credence.Maps.Profiles;

/// <summary>Reads the values of tags that hold a measure. Each is null where the value says none.</summary>
internal static partial class Measures
{
    private const double KmPerMile = 1.609344;
    private const double MetresPerFoot = 0.3048;

    /// <summary>"50", "30 mph", "walk", or a country's default such as "DE:urban" or "FR:zone30".</summary>
    public static double? KmPerHour(string? value) => value?.Split(';')[0].Split(':')[^1] switch
    {
        null => null,
        "walk" or "living_street" => 7,
        "urban" => 50,
        "rural" or "nsl_single" => 90,
        var text => Split(text.Replace("zone", "", StringComparison.Ordinal)) switch
        {
            ( < 1 or > 300, _) or null => null,
            (double miles, "mph") => miles * KmPerMile,
            (double kilometres, _) => kilometres,
        },
    };

    /// <summary>"3.5", "3,5 m", "12 ft" or "11'6"".</summary>
    public static double? Metres(string? value) => Split(value) switch
    {
        null => null,
        (double feet, ['\'' or '′' or '’', .. string rest]) =>
            (feet + ((Split(rest)?.Number ?? 0) / 12)) * MetresPerFoot,
        (double feet, ['f', 't', .. string rest]) => (feet + ((Split(rest)?.Number ?? 0) / 12)) * MetresPerFoot,
        (double centimetres, "cm") => centimetres / 100,
        (double metres, _) => metres,
    };

    /// <summary>"7.5", "7.5 t", "3500 kg", "10 st" or "10000 lbs".</summary>
    public static double? Tonnes(string? value) => Split(value) switch
    {
        null => null,
        (double kilograms, "kg") => kilograms / 1000,
        (double pounds, "lbs" or "lb") => pounds * 0.00045359237,
        (double shortTons, "st") => shortTons * 0.90718474,
        (double tonnes, _) => tonnes,
    };

    /// <summary>"45" in minutes, "1:45", "01:45:00" or "PT1H45M".</summary>
    public static double? Seconds(string? value)
    {
        if (value is ['P', ..])
        {
            try
            {
                return XmlConvert.ToTimeSpan(value).TotalSeconds is > 0 and var seconds ? seconds : null;
            }
            catch (Exception error) when (error is FormatException or OverflowException)
            {
                return null;
            }
        }

        return value?.Split(':').Select(part => Split(part, least: 0)).ToArray() switch
        {
            [(double hours, ['h', ..])] => hours * 3600,
            [var (minutes, _)] => minutes * 60,
            [var (hours, _), var (minutes, _)] => (hours * 3600) + (minutes * 60),
            [var (hours, _), var (minutes, _), var (seconds, _)] => (hours * 3600) + (minutes * 60) + seconds,
            _ => 0,
        } is > 0 and var total ? total : null;
    }

    private static (double Number, string Unit)? Split(string? value, double least = 0.01) =>
        value is not null && NumberAndUnit().Match(value) is { Success: true } match
        && double.Parse(match.Groups[1].Value.Replace(',', '.'), CultureInfo.InvariantCulture) is var number
        && number >= least
            ? (number, match.Groups[2].Value.Trim())
            : null;

    [GeneratedRegex(@"^\s*([0-9]{1,9}(?:[.,][0-9]{1,2})?)([^;|]*)")]
    private static partial Regex NumberAndUnit();
}
