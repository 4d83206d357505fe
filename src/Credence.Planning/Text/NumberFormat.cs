using System.Globalization;
using Credence.Formats;

namespace Credence.Planning;

/// <summary>Numbers as summaries and remarks spell them, rounded for the eye and the same in every locale.</summary>
internal static class NumberFormat
{
    /// <summary>Keeps 14.999999999 from being rounded down to 14.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>A quantity with about three digits or more: 1,250, 12.5, 0.125.</summary>
    public static string Number(double value) => Format(value, Math.Abs(value) switch
    {
        >= 100 => "#,0",
        >= 10 => "0.#",
        >= 1 => "0.##",
        _ => "G3",
    });

    public static string Cost(double value) => Format(value, "#,0.00");

    /// <summary>A mean cost with its standard error, where that shows.</summary>
    public static string Mean(SampleMean mean) =>
        Cost(mean.Value) + (mean.StandardError >= 0.005 ? $" ± {Cost(mean.StandardError)}" : "");

    /// <summary>A probability, never rounded to "never" or "always" unless it is so.</summary>
    public static string Chance(double probability) => probability switch
    {
        > 0 and < 0.001 => "<0.1%",
        > 0.999 and < 1 => ">99.9%",
        _ => Format(100 * probability, probability is < 0.1 or > 0.9 ? "0.#" : "0") + "%",
    };

    public static string Distance(double value) => Format(value, "#,0.0");

    /// <summary>"12.5 km", or "distance 12.5" where the unit is the user's own.</summary>
    public static string Distance(Problem problem, double value) =>
        Display.IsInKilometres(problem) ? $"{Distance(value)} km" : $"distance {Distance(value)}";

    public static string Seconds(TimeSpan time) => $"{Format(time.TotalSeconds, "0.0")} s";

    /// <summary>A count with its noun: "1 stop", "2 stops".</summary>
    public static string Count(long count, string noun) => $"{Format(count, "#,0")} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A time of day to the nearest minute. Past midnight the hours keep counting.</summary>
    public static string Clock(double minutes)
    {
        long whole = (long)Math.Round(minutes, MidpointRounding.AwayFromZero);
        return FormattableString.Invariant($"{whole / 60:00}:{whole % 60:00}");
    }

    public static string? Window(TimeWindow window) => (window.From, window.To) switch
    {
        ({ } from, { } to) => $"{Clock(from)}-{Clock(to)}",
        ({ } from, null) => $"from {Clock(from)}",
        (null, { } to) => $"by {Clock(to)}",
        _ => null,
    };

    /// <summary>Minutes to spare, rounded down so that they promise no more than there is.</summary>
    public static string? Slack(double? minutes) =>
        minutes is { } spare ? Format(Math.Floor(spare + Tolerance), "#,0") : null;

    /// <summary>Minutes outside a window, rounded up so that none is hidden; null if there are none.</summary>
    public static string? Missed(double minutes) =>
        minutes > Tolerance ? Format(Math.Ceiling(minutes - Tolerance), "#,0") : null;

    /// <summary>A credibility that the user chose, digit for digit.</summary>
    public static string Level(double level) => Format(level, "0.###############");

    /// <summary>A route's credibility, rounded down, but not to below a planned level that it meets.</summary>
    public static string Reached(double reached, double planned)
    {
        double rounded = Math.Floor((reached * 100) + Tolerance) / 100;
        return reached == 0 ? "none" : Format(reached >= planned ? Math.Max(rounded, planned) : rounded, "0.00##");
    }

    private static string Format(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);
}
